using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using SchemaGen.Encodings.Tables;

namespace SchemaGen.Encodings;

/// <summary>
/// The framework's code pages as handlers, made on first use.
/// The provider is asked directly, so nothing is registered process-wide.
/// </summary>
internal static class BuiltInEncodings
{
    private const int Ascii = 20127, Latin1 = 28591, Utf8 = 65001;

    // The framework takes "UTF-16" and "UTF-32" as little-endian, and so has no number for the forms with a mark.
    private const int MarkedUtf16 = -16, MarkedUtf32 = -32;

    private static readonly string[] NumberPrefixes =
        ["cp", "cp-", "ibm", "ibm-", "windows-", "windows", "win", "win-", "ms", "ms-"];

    // The encodings that need no code page. The names of the others are in Charsets, or known to the provider.
    private static readonly (int CodePage, string Names)[] Spellings =
    [
        (Utf8, "UTF-8 UTF8 UTF_8 unicode-1-1-utf-8"),
        (MarkedUtf16, "UTF-16 UTF16 UTF_16 UCS-2 UCS2 ISO-10646-UCS-2 unicode csUnicode"),
        (1200, "UTF-16LE UTF16LE UCS-2LE"),
        (1201, "UTF-16BE UTF16BE UCS-2BE unicodeFFFE"),
        (MarkedUtf32, "UTF-32 UTF32 UCS-4 UCS4 ISO-10646-UCS-4"),
        (12000, "UTF-32LE UTF32LE UCS-4LE"),
        (12001, "UTF-32BE UTF32BE UCS-4BE"),
        (Ascii, "US-ASCII ASCII us ANSI_X3.4-1968 ANSI_X3.4-1986 ISO646-US ISO_646.irv iso-ir-6 IBM367 cp367 csASCII"),
        (Latin1, "ISO-8859-1 ISO_8859-1 ISO8859-1 ISO-Latin-1 latin1 latin-1 l1 iso-ir-100 IBM819 cp819 csISOLatin1"),
    ];

    // Where the provider's code pages lie; not all builds of it can list them.
    private static readonly (int First, int Last)[] Ranges =
    [
        (37, 37), (437, 437), (500, 500), (708, 950), (1026, 1047), (1140, 1149), (1200, 1201), (1250, 1258),
        (1361, 1361), (10000, 10082), (12000, 12001),
        (20000, 20005), (20105, 20127), (20261, 20297), (20420, 20424), (20833, 20949), (21025, 21025), (21866, 21866),
        (28591, 28605), (29001, 29001),
        (38598, 38598), (50220, 50227), (51932, 51949), (52936, 52936), (54936, 54936), (57002, 57011),
    ];

    private static readonly Dictionary<string, int> CodePagesByName = IndexSpellings();
    private static readonly ConcurrentDictionary<string, EncodingHandler> Made = new();

    public static IEnumerable<string> Names =>
        CodePages.AreIncluded ? CodePagesByName.Keys.Concat(Charsets.Names) : CodePagesByName.Keys;

    public static IEnumerable<EncodingHandler> All => Ranges
        .SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1))
        .Select(ByCodePage)
        .Concat(Names.Select(ByName))
        .OfType<EncodingHandler>();

    public static EncodingHandler? ByName(string name)
    {
        if ((ByListedName(name) ?? ByListedName(UsualSpelling(name)) ?? ByNumberedName(name)) is { } handler)
            return handler;

        // IANA gives each encoding an alias that is "cs" and its name without punctuation.
        bool isAlias = name.StartsWith("cs", StringComparison.OrdinalIgnoreCase);
        return isAlias ? ByListedName(UsualSpelling(name.Substring(2))) ?? ByNumberedName(name.Substring(2)) : null;
    }

    public static EncodingHandler? ByCodePage(int codePage)
    {
        if (codePage == Ascii)
            return Made.GetOrAdd("US-ASCII", name => FirstOfUnicode(name, 0x80));
        if (codePage == Latin1)
            return Made.GetOrAdd("ISO-8859-1", name => FirstOfUnicode(name, 0x100));
        if (Unicode(codePage) is { } unicode)
            return unicode;
        if (!CodePages.AreIncluded || CodePages.Find(codePage) is not { } encoding)
            return null;

        // By its number a code page is the vendor's own, although the framework gives it the name of a standard.
        return HandlerOf(Charsets.Find(FormattableString.Invariant($"cp{codePage}")) ?? CharsetOf(encoding));
    }

    public static EncodingHandler Wrap(Encoding encoding)
    {
        if (Unicode(encoding.CodePage) is { } unicode)
            return unicode;
        return encoding.IsSingleByte
            ? new SingleByteHandler(CanonicalName(encoding), new string(CharsetHandlers.CharactersOf(encoding)))
            : new MultiByteHandler(CanonicalName(encoding), encoding);
    }

    private static EncodingHandler? ByListedName(string name)
    {
        if (CodePagesByName.TryGetValue(name, out int codePage))
            return ByCodePage(codePage);
        if (!CodePages.AreIncluded)
            return null;
        if (Charsets.Find(name) is { } charset)
            return HandlerOf(charset);
        return CodePages.Find(name) is { } encoding ? HandlerOf(CharsetOf(encoding)) : null;
    }

    private static EncodingHandler? ByNumberedName(string name)
    {
        foreach (string prefix in NumberPrefixes)
        {
            if (!name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
                || !ushort.TryParse(
                    name.Substring(prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out ushort number))
            {
                continue;
            }

            // Code page 0 would be the machine's own. IBM's Japanese, Korean and Chinese ones are not those of Windows.
            if (number < 37 || (prefix[0] == 'i' && number is 932 or 949 or 950))
                return null;
            return ByCodePage(number) ?? ByListedName(FormattableString.Invariant($"IBM{number}"));
        }

        return null;
    }

    // IANA adds a year to some names, as in ISO_8859-16:2001.
    private static string UsualSpelling(string name)
    {
        if (name.Length > 5 && name[name.Length - 5] == ':')
            name = name.Substring(0, name.Length - 5);
        foreach (string start in (string[])["ISO8859", "ISO_8859"])
        {
            if (name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
                return "ISO-8859-" + name.Substring(start.Length).TrimStart('-', '_');
        }

        return name;
    }

    private static Charset CharsetOf(Encoding encoding)
    {
        string name = CanonicalName(encoding);
        return Charsets.Find(name) ?? new Charset(name, encoding.CodePage);
    }

    private static EncodingHandler HandlerOf(Charset charset) =>
        Made.GetOrAdd(charset.Name, _ => CharsetHandlers.Create(charset));

    private static SingleByteHandler FirstOfUnicode(string name, int count)
    {
        char[] characters = new char[256];
        for (int b = 0; b < characters.Length; b++)
            characters[b] = b < count ? (char)b : SingleByteHandler.Undefined;
        return new SingleByteHandler(name, new string(characters));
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
