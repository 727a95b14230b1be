using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace SchemaGen.Encodings;

/// <summary>The framework's code pages as handlers, made on first use. The provider is asked directly, so nothing is registered process-wide.</summary>
internal static class BuiltInEncodings
{
    private const int Ascii = 20127, Latin1 = 28591, Utf8 = 65001;

    // The framework takes "UTF-16" and "UTF-32" as little-endian, and so has no number for the forms with a mark.
    private const int MarkedUtf16 = -16, MarkedUtf32 = -32;

    private static readonly string[] NumberPrefixes = ["cp", "cp-", "ibm", "ibm-", "windows-", "windows", "win", "win-", "ms"];

    // Names that the provider does not know: those of the encodings that are not its own, and common spellings of others.
    private static readonly (int CodePage, string Names)[] Spellings =
    [
        (Utf8, "UTF-8 UTF8 unicode-1-1-utf-8"),
        (MarkedUtf16, "UTF-16 UTF16 UCS-2 UCS2 ISO-10646-UCS-2 unicode csUnicode"),
        (1200, "UTF-16LE UTF16LE UCS-2LE"),
        (1201, "UTF-16BE UTF16BE UCS-2BE unicodeFFFE"),
        (MarkedUtf32, "UTF-32 UTF32 UCS-4 UCS4 ISO-10646-UCS-4"),
        (12000, "UTF-32LE UTF32LE UCS-4LE"),
        (12001, "UTF-32BE UTF32BE UCS-4BE"),
        (Ascii, "US-ASCII ASCII us ANSI_X3.4-1968 ANSI_X3.4-1986 ISO646-US iso-ir-6 IBM367 cp367 csASCII"),
        (Latin1, "ISO-8859-1 ISO_8859-1 ISO8859-1 ISO-Latin-1 latin1 latin-1 l1 iso-ir-100 IBM819 cp819 csISOLatin1"),
        (28592, "ISO-Latin-2 latin-2"),
        (28603, "latin7"),
        (28605, "latin-9"),
        (932, "SJIS windows-31j"),
        (51932, "EUCJP"),
        (51949, "EUCKR"),
        (37, "EBCDIC"),
        (10000, "MacRoman mac"),
    ];

    // Where the provider's code pages lie; not all builds of it can list them.
    private static readonly (int First, int Last)[] Ranges =
    [
        (37, 37), (437, 437), (500, 500), (708, 950), (1026, 1047), (1140, 1149), (1200, 1201), (1250, 1258), (1361, 1361), (10000, 10082), (12000, 12001),
        (20000, 20005), (20105, 20127), (20261, 20297), (20420, 20424), (20833, 20949), (21025, 21025), (21866, 21866), (28591, 28605), (29001, 29001),
        (38598, 38598), (50220, 50227), (51932, 51949), (52936, 52936), (54936, 54936), (57002, 57011),
    ];

    private static readonly Dictionary<string, int> CodePagesByName = IndexSpellings();
    private static readonly ConcurrentDictionary<int, EncodingHandler> Made = new();

    public static IEnumerable<string> Names => CodePagesByName.Keys;

    public static IEnumerable<EncodingHandler> All => Ranges
        .SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1))
        .Concat([Utf8, MarkedUtf16, MarkedUtf32])
        .Select(ByCodePage)
        .OfType<EncodingHandler>();

    public static EncodingHandler? ByName(string name)
    {
        if (CodePagesByName.TryGetValue(name, out int codePage))
            return ByCodePage(codePage);
        string usual = name.StartsWith("ISO8859", StringComparison.OrdinalIgnoreCase) ? "ISO-8859-" + name.Substring(7).TrimStart('-', '_') : name;
        if (CodePagesByName.TryGetValue(usual, out codePage))
            return ByCodePage(codePage);
        if (CodePages.Find(usual) is { } encoding)
            return ByCodePage(encoding.CodePage);

        foreach (string prefix in NumberPrefixes)
        {
            // Code page 0 would be the machine's own.
            if (name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
                && ushort.TryParse(name.Substring(prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out ushort number) && number >= 37)
                return ByCodePage(number);
        }

        return null;
    }

    public static EncodingHandler? ByCodePage(int codePage)
    {
        if (Unicode(codePage) is { } unicode)
            return unicode;
        if (Made.TryGetValue(codePage, out var made))
            return made;
        made = codePage switch
        {
            Ascii => new SingleByteHandler("US-ASCII", Table(b => b < 0x80 ? (char)b : SingleByteHandler.Undefined)),
            Latin1 => new SingleByteHandler("ISO-8859-1", Table(b => (char)b)),
            _ => CodePages.Find(codePage) is { } encoding ? Wrap(encoding) : null,
        };
        return made is null ? null : Made.GetOrAdd(codePage, made);
    }

    public static EncodingHandler Wrap(Encoding encoding)
    {
        if (Unicode(encoding.CodePage) is { } unicode)
            return unicode;
        if (!encoding.IsSingleByte)
            return new MultiByteHandler(CanonicalName(encoding), encoding);

        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = new DecoderReplacementFallback(SingleByteHandler.Undefined.ToString());

        // Windows fills the gaps of a code page with private-use characters. Only the last of that area, Apple's logo, is meant.
        return new SingleByteHandler(
            CanonicalName(encoding),
            Table(b => strict.GetChars([(byte)b]) is [< '\uD800' or >= '\uF8FF'] and [char c] ? c : SingleByteHandler.Undefined));
    }

    private static UnicodeHandler? Unicode(int codePage) => codePage switch
    {
        Utf8 => UnicodeHandler.Utf8,
        MarkedUtf16 => UnicodeHandler.Utf16,
        1200 => UnicodeHandler.Utf16LE,
        1201 => UnicodeHandler.Utf16BE,
        MarkedUtf32 => UnicodeHandler.Utf32,
        12000 => UnicodeHandler.Utf32LE,
        12001 => UnicodeHandler.Utf32BE,
        _ => null,
    };

    // As IANA spells them. Two code pages share their name with another, to which that name leads.
    private static string CanonicalName(Encoding encoding) => (encoding.CodePage, encoding.WebName) switch
    {
        (932, _) => "Shift_JIS",
        (950, _) => "Big5",
        (20932, _) => "cp20932",
        (50222, _) => "cp50222",
        (_, ['w', ..] or ['x', '-', ..] or ['c', 'p' or 's', ..] or "macintosh") => encoding.WebName,
        (_, var name) => name.ToUpperInvariant(),
    };

    private static string Table(Func<int, char> character) => new([.. Enumerable.Range(0, 256).Select(character)]);

    private static Dictionary<string, int> IndexSpellings()
    {
        var index = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var (codePage, names) in Spellings)
        {
            foreach (string name in names.Split(' '))
                index.Add(name, codePage);
        }

        return index;
    }
}
