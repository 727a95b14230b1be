using System.Globalization;
using System.Text;

namespace SchemaGen.Diagnostics;

/// <summary>
/// Puts users' text and numbers into messages, which must stay short, on one line and free of the machine's culture.
/// </summary>
internal static class Wording
{
    private const int LongestQuote = 100;
    private const int MostAlternatives = 10;

    /// <summary>
    /// The text in single quotes, shortened, with characters spelled out that are invisible,
    /// break a line or steer a terminal.
    /// </summary>
    public static string Quote(string text)
    {
        int length = Math.Min(text.Length, LongestQuote);
        if (length < text.Length && char.IsHighSurrogate(text[length - 1]))
            length--;
        return $"'{Spell(text.Substring(0, length), showsInvisible: true)}{(length < text.Length ? "..." : "")}'";
    }

    public static string Quote(ReadOnlySpan<byte> utf8) => Quote(Head(utf8));

    /// <summary>The whole text, with control and direction characters spelled out.</summary>
    public static string Printable(string text) => Spell(text, showsInvisible: false);

    /// <summary>Names the first character that looks like a space, or like nothing; null if there is none.</summary>
    public static string? FirstInvisible(ReadOnlySpan<byte> utf8) => Head(utf8).FirstOrDefault(IsInvisible) switch
    {
        '\0' => null,
        '\u00A0' => "a no-break space (U+00A0)",
        '\u00AD' => "a soft hyphen (U+00AD)",
        '\u200B' => "a zero-width space (U+200B)",
        '\uFEFF' => "a byte order mark (U+FEFF)",
        char c => $"the invisible character U+{Hex(c)}",
    };

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Joins phrases as "a, b or c", and counts the rest of a long list.</summary>
    public static string Alternatives(IReadOnlyList<string> phrases) => phrases.Count switch
    {
        0 => "",
        1 => phrases[0],
        <= MostAlternatives => $"{string.Join(", ", phrases.Take(phrases.Count - 1))} or {phrases[phrases.Count - 1]}",
        _ => $"{string.Join(", ", phrases.Take(MostAlternatives - 1))} or one of "
            + $"{Number(phrases.Count - MostAlternatives + 1)} more",
    };

    private static string Head(ReadOnlySpan<byte> utf8) =>
        Encoding.UTF8.GetString(utf8.Slice(0, Math.Min(utf8.Length, (LongestQuote + 2) * 4)).ToArray());

    private static string Hex(char c) => ((int)c).ToString("X4", CultureInfo.InvariantCulture);

    private static bool IsInvisible(char c) =>
        c != ' ' && char.GetUnicodeCategory(c) is UnicodeCategory.SpaceSeparator or UnicodeCategory.Format;

    private static string Spell(string text, bool showsInvisible)
    {
        var result = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            _ = c switch
            {
                '\n' => result.Append("\\n"),
                '\r' => result.Append("\\r"),
                '\t' => result.Append("\\t"),
                < ' ' or (>= '\u007F' and <= '\u009F') or (>= '\u2028' and <= '\u202E')
                    or (>= '\u2066' and <= '\u2069') =>
                    result.Append("\\u").Append(Hex(c)),
                _ when showsInvisible && IsInvisible(c) => result.Append("\\u").Append(Hex(c)),
                _ => result.Append(c),
            };
        }

        return result.ToString();
    }
}
