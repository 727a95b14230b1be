namespace SchemaGen.Datatypes.Patterns;

/// <summary>The sets that a pattern names with a dot or a backslash (Datatypes F.1.1).</summary>
internal static class ClassEscapes
{
    public static CharSet Dot => CharSet.OfRanges('\n', '\n', '\r', '\r').Complement();

    // NameStartChar of XML 1.0 fifth edition, so that \i\c* and xs:Name agree.
    private static CharSet NameStart => CharSet.OfRanges(
        ':',
        ':',
        'A',
        'Z',
        '_',
        '_',
        'a',
        'z',
        0xC0,
        0xD6,
        0xD8,
        0xF6,
        0xF8,
        0x2FF,
        0x370,
        0x37D,
        0x37F,
        0x1FFF,
        0x200C,
        0x200D,
        0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF);

    /// <summary>The set of <c>\s</c>, <c>\D</c> and the like, or null for any other letter.</summary>
    public static CharSet? ForLetter(int letter) => letter switch
    {
        's' => CharSet.OfRanges('\t', '\n', '\r', '\r', ' ', ' '),
        'i' => NameStart,
        'c' => CharSet.Union(
            [NameStart, CharSet.OfRanges('-', '.', '0', '9', 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040)]),
        'd' => CharSet.OfCategories(UnicodeCategories.MaskOf("Nd")),
        'w' => CharSet.OfCategories(
            ~(UnicodeCategories.MaskOf("P") | UnicodeCategories.MaskOf("Z") | UnicodeCategories.MaskOf("C"))),
        'S' or 'I' or 'C' or 'D' or 'W' => ForLetter(letter | 0x20)!.Complement(),
        _ => null,
    };

    /// <summary>The set of <c>\p{name}</c>, or null for a name that is neither a category nor a block.</summary>
    public static CharSet? ForProperty(string name) => name.StartsWith("Is", StringComparison.Ordinal)
        ? UnicodeBlocks.Find(name.Substring(2))
        : UnicodeCategories.MaskOf(name) is not 0 and int mask ? CharSet.OfCategories(mask) : null;
}
