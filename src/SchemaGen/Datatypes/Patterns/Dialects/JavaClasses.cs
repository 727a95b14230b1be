namespace SchemaGen.Datatypes.Patterns.Dialects;

/// <summary>
/// The names that Java allows in <c>\p{…}</c> beyond those of XML Schema. Its POSIX classes hold only ASCII.
/// </summary>
internal static class JavaClasses
{
    public static CharSet? Find(string name) => name switch
    {
        "Lower" => CharSet.OfRanges('a', 'z'),
        "Upper" => CharSet.OfRanges('A', 'Z'),
        "Alpha" => CharSet.OfRanges('A', 'Z', 'a', 'z'),
        "Digit" => CharSet.OfRanges('0', '9'),
        "Alnum" => CharSet.OfRanges('0', '9', 'A', 'Z', 'a', 'z'),
        "XDigit" => CharSet.OfRanges('0', '9', 'A', 'F', 'a', 'f'),
        "Punct" => CharSet.OfRanges('!', '/', ':', '@', '[', '`', '{', '~'),
        "Graph" => CharSet.OfRanges('!', '~'),
        "Print" => CharSet.OfRanges(' ', '~'),
        "Blank" => CharSet.OfRanges('\t', '\t', ' ', ' '),
        "Space" => CharSet.OfRanges('\t', '\r', ' ', ' '),
        "Cntrl" => CharSet.OfRanges(0, 0x1F, 0x7F, 0x7F),
        "ASCII" => CharSet.OfRanges(0, 0x7F),
        ['I', 'n', _, ..] => UnicodeBlocks.Find(name.Substring(2)),
        ['I', 's', _, ..] => ClassEscapes.ForProperty(name.Substring(2)),
        _ => null,
    };
}
