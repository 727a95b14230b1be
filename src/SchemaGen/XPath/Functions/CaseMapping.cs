using SchemaGen.Text;

namespace SchemaGen.XPath.Functions;

/// <summary>Unicode's case mappings that depend on no language.</summary>
internal static class CaseMapping
{
    // .NET's invariant culture leaves out the Turkish letters and the long s, which Unicode maps.
    public static int ToUpper(int c) => c switch
    {
        < 0x80 => c is >= 'a' and <= 'z' ? c - 0x20 : c,
        0x131 => 'I',
        0x17F => 'S',
        <= char.MaxValue => char.ToUpperInvariant((char)c),
        _ => char.ConvertToUtf32(char.ConvertFromUtf32(c).ToUpperInvariant(), 0),
    };

    public static int ToLower(int c) => c switch
    {
        < 0x80 => c is >= 'A' and <= 'Z' ? c + 0x20 : c,
        <= char.MaxValue => char.ToLowerInvariant((char)c),
        _ => char.ConvertToUtf32(char.ConvertFromUtf32(c).ToLowerInvariant(), 0),
    };

    public static void AppendUpper(TextBuilder text, int c) =>
        Append(text, c < 0x80 ? null : LongerUpper(c), ToUpper(c));

    public static void AppendLower(TextBuilder text, int c) => Append(text, c == 0x130 ? "i\u0307" : null, ToLower(c));

    private static void Append(TextBuilder text, string? longer, int single)
    {
        if (longer is null)
            text.Append(single);
        for (int i = 0; i < longer?.Length;)
            text.Append(CodePoints.Next(longer.AsSpan(), ref i));
    }

    /// <summary>The letters whose upper case is several (SpecialCasing.txt), but for some of polytonic Greek.</summary>
    private static string? LongerUpper(int c) => c switch
    {
        'ß' => "SS",
        0x149 => "\u02BCN",
        0x1F0 => "J\u030C",
        0x390 => "\u0399\u0308\u0301",
        0x3B0 => "\u03A5\u0308\u0301",
        0x587 => "\u0535\u0552",
        >= 0x1E96 and <= 0x1E9A => "H\u0331T\u0308W\u030AY\u030AA\u02BE".Substring(2 * (c - 0x1E96), 2),
        >= 0x1F80 and <= 0x1FAF => (char)("\u1F08\u1F28\u1F68"[(c - 0x1F80) / 16] + (c % 8)) + "\u0399",
        >= 0xFB00 and <= 0xFB06 => "FF FI FL FFI FFL ST ST".Split(' ')[c - 0xFB00],
        >= 0xFB13 and <= 0xFB17 =>
            "\u0544\u0546\u0544\u0535\u0544\u053B\u054E\u0546\u0544\u053D".Substring(2 * (c - 0xFB13), 2),
        _ => null,
    };
}
