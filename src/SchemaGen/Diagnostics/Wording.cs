using System.Globalization;
using System.Text;

namespace SchemaGen.Diagnostics;

/// <summary>Puts users' text and numbers into messages, which must stay short, on one line and free of the machine's culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 100;
    private const int MostAlternatives = 10;

    /// <summary>The text in single quotes, shortened, with characters that could break a line or steer a terminal spelled out.</summary>
    public static string Quote(string text)
    {
        int length = Math.Min(text.Length, LongestQuote);
        if (length < text.Length && char.IsHighSurrogate(text[length - 1]))
            length--;
        return $"'{Printable(text.Substring(0, length))}{(length < text.Length ? "..." : "")}'";
    }

    public static string Quote(ReadOnlySpan<byte> utf8) =>
        Quote(Encoding.UTF8.GetString(utf8.Slice(0, Math.Min(utf8.Length, (LongestQuote + 2) * 4)).ToArray()));

    /// <summary>The whole text, with control and direction characters spelled out.</summary>
    public static string Printable(string text)
    {
        var result = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            _ = c switch
            {
                '\n' => result.Append("\\n"),
                '\r' => result.Append("\\r"),
                '\t' => result.Append("\\t"),
                < ' ' or (>= '\u007F' and <= '\u009F') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') =>
                    result.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture)),
                _ => result.Append(c),
            };
        }

        return result.ToString();
    }

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Joins phrases as "a, b or c", and counts the rest of a long list.</summary>
    public static string Alternatives(IReadOnlyList<string> phrases) => phrases.Count switch
    {
        0 => "",
        1 => phrases[0],
        <= MostAlternatives => $"{string.Join(", ", phrases.Take(phrases.Count - 1))} or {phrases[phrases.Count - 1]}",
        _ => $"{string.Join(", ", phrases.Take(MostAlternatives - 1))} or one of {Number(phrases.Count - MostAlternatives + 1)} more",
    };
}
