using System.Globalization;
using SchemaGen.Diagnostics;

namespace SchemaGen.Text.Conversion;

/// <summary>Reads values as the framework's converters are expected to.</summary>
internal static class TextValues
{
    /// <exception cref="FormatException">The text is no such value.</exception>
    public static T Parse<T>(string text)
        where T : struct, ITextValue<T>
    {
        if (default(T).TryParse(text ?? throw new ArgumentNullException(nameof(text)), out var value))
            return value;
        throw new FormatException($"{Wording.Quote(text)} is not a valid {typeof(T).Name}.");
    }

    /// <summary>
    /// Whether a converter takes this type as text. Newtonsoft.Json hands over numbers and times parsed.
    /// </summary>
    public static bool IsText(Type type) => type == typeof(string) || type == typeof(bool) || type == typeof(long)
        || type == typeof(double) || type == typeof(decimal) || type == typeof(DateTime)
        || type == typeof(DateTimeOffset);

    /// <summary>The XML spelling of a value whose type <see cref="IsText"/>; null for any other.</summary>
    public static string? TextOf(object? value) => value switch
    {
        string text => text,
        bool flag => flag ? "true" : "false",
        long or double or decimal => Convert.ToString(value, CultureInfo.InvariantCulture),
        DateTime or DateTimeOffset =>
            ((IFormattable)value).ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
        _ => null,
    };
}
