using System.ComponentModel;
using System.Globalization;
using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Binding;

/// <summary>Converts generated enums by the values that they have in XML. Only generated code calls it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class EnumValues
{
    private const NumberStyles XmlDecimal = NumberStyles.Integer | NumberStyles.AllowDecimalPoint;

    /// <summary>
    /// The constant that XML spells this way. With <c>ToXml()</c> of another enum's constant, it converts between the
    /// two by value.
    /// </summary>
    /// <exception cref="SchemaGenException">The enum has no such value.</exception>
    /// <exception cref="ArgumentException"><typeparamref name="T"/> is no enum of this set.</exception>
    public static T Parse<T>(ElementBinding? type, string text)
        where T : struct, Enum
    {
        var datatype = DatatypeOf<T>(type);
        if (type!.TryParse(text ?? throw new ArgumentNullException(nameof(text)), out T value))
            return value;
        var fault = datatype.Explain(Encoding.UTF8.GetBytes(text), PrefixBindings.None, out _);
        throw (fault ?? NotListed(datatype, text)).ToException();
    }

    /// <summary>
    /// The constant that is this number in XML. A cast would take the number for a position in the schema.
    /// </summary>
    /// <exception cref="SchemaGenException">The enum has no such value.</exception>
    /// <exception cref="ArgumentException"><typeparamref name="T"/> is no enum of this set.</exception>
    public static T FromNumber<T>(ElementBinding? type, decimal number)
        where T : struct, Enum
    {
        // A code list of strings may spell 1 as "01".
        var datatype = DatatypeOf<T>(type);
        var facet = datatype.Effective.Enumeration!.FirstOrDefault(each => NumberOf(each.Value) == number);
        return facet is not null
            ? Parse<T>(type, facet.Value)
            : throw NotListed(datatype, number.ToString(CultureInfo.InvariantCulture)).ToException();
    }

    /// <summary>The number that the spelling of a constant stands for.</summary>
    public static decimal ToNumber(string text) => decimal.Parse(text, XmlDecimal, CultureInfo.InvariantCulture);

    /// <summary>
    /// Null for a text that is no decimal number, or that has more digits than a decimal is sure to keep.
    /// </summary>
    internal static decimal? NumberOf(string text)
    {
        const int MostDigits = 28;
        bool isNumber = decimal.TryParse(text, XmlDecimal, CultureInfo.InvariantCulture, out decimal number);
        return isNumber && text.Count(char.IsDigit) <= MostDigits ? number : null;
    }

    private static Datatype DatatypeOf<T>(ElementBinding? type) => type?.Type is SimpleTypeDefinition simple
        ? simple.Datatype
        : throw new ArgumentException($"{typeof(T).Name} is no enum of this schema set.");

    private static Fault NotListed(Datatype type, string text)
    {
        string[] listed = [.. type.Effective.Enumeration!.Select(facet => facet.Value)];
        return ValueErrors.NotEnumerated(Wording.Quote(text), listed, type.DisplayName, meant: null);
    }
}
