using System.ComponentModel;
using System.Globalization;

namespace SchemaGen.Text.Conversion;

/// <summary>
/// Converts a value from and to its XML spelling, for configuration, model binding and Newtonsoft.Json. These then also
/// treat the value as one thing, and do not walk its properties.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TextConverter<T> : TypeConverter
    where T : struct, ITextValue<T>
{
    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        TextValues.IsText(sourceType);

    /// <inheritdoc/>
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        TextValues.Parse<T>(TextValues.TextOf(value) ?? throw GetConvertFromException(value));
}
