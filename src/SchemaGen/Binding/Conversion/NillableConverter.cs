using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Binding.Conversion;

/// <summary>
/// Converts a <see cref="Nillable{T}"/> from and to the text of its value, or <c>xsi:nil</c>.
/// This also keeps MVC's model validation and Newtonsoft.Json from reading the <c>Value</c> of one that is nil.
/// </summary>
internal sealed class NillableConverter(Type type) : TypeConverter
{
    private const string Nil = "xsi:nil";

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "A struct needs no constructor.")]
    public static INillable NilOf(Type type) => (INillable)Activator.CreateInstance(type)!;

    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        TextValues.IsText(sourceType);

    public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value)
    {
        string text = TextValues.TextOf(value) ?? throw GetConvertFromException(value);
        var nil = NilOf(type);
        return text == Nil ? nil : nil.With(Parse(text, nil.ValueType));
    }

    public override object? ConvertTo(
        ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        value is INillable nillable && destinationType == typeof(string)
            ? Format(nillable.BoxedValue)
            : base.ConvertTo(context, culture, value, destinationType);

    private static string Format(object? value) => value switch
    {
        null => Nil,
        string text => text,
        byte[] bytes => Convert.ToBase64String(bytes),
        IEnumerable items => string.Join(" ", items.Cast<object>().Select(Format)),
        _ => TextValues.TextOf(value) ?? Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    [UnconditionalSuppressMessage(
        "Trimming", "IL2026", Justification = "Only TypeDescriptor leads here, and it warns.")]
    [UnconditionalSuppressMessage(
        "Trimming", "IL2067", Justification = "Only TypeDescriptor leads here, and it warns.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Only TypeDescriptor leads here, and it warns.")]
    private static object Parse(string text, Type valueType)
    {
        if (valueType == typeof(byte[]))
            return Convert.FromBase64String(text);
        if (valueType == typeof(System.Numerics.BigInteger))
            return System.Numerics.BigInteger.Parse(text, CultureInfo.InvariantCulture);
        if (valueType.GenericTypeArguments is not [var itemType])
            return TypeDescriptor.GetConverter(valueType).ConvertFromInvariantString(text)!;

        string[] words = text.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var items = Array.CreateInstance(itemType, words.Length);
        for (int i = 0; i < words.Length; i++)
            items.SetValue(Parse(words[i], itemType), i);
        return items;
    }
}
