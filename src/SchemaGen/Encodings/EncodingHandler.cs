using System.Text;

namespace SchemaGen.Encodings;

/// <summary>
/// A character encoding. Get one from an <see cref="EncodingRegistry"/>, or make your own and add it to one.
/// A handler is shared between threads; the state of a conversion lives in its <see cref="Transcoder"/>.
/// </summary>
public abstract class EncodingHandler
{
    /// <summary>
    /// Sets the canonical name, which must be fit for an XML declaration:
    /// a letter, then letters, digits, '.', '_' and '-'.
    /// </summary>
    protected EncodingHandler(string name) =>
        Name = EncodingDeclaration.IsEncodingName(name)
            ? name
            : throw new ArgumentException("An XML declaration cannot hold this name.", nameof(name));

    /// <summary>
    /// The canonical name, as an XML declaration gives it: <c>UTF-8</c>, <c>ISO-8859-2</c>, <c>Shift_JIS</c>.
    /// </summary>
    public string Name { get; }

    /// <summary>
    /// Files under this name may have codes for which we have no table, so an unknown one need not be their fault.
    /// </summary>
    internal bool IsPartial { get; init; }

    /// <summary>
    /// Wraps an encoding of the framework.
    /// Its fallbacks are ignored: no character is ever replaced by a similar one or by '?'.
    /// </summary>
    public static EncodingHandler FromEncoding(Encoding encoding) =>
        BuiltInEncodings.Wrap(encoding ?? throw new ArgumentNullException(nameof(encoding)));

    /// <summary>Makes an encoding with one byte for each character.</summary>
    /// <param name="name">The canonical name.</param>
    /// <param name="characters">The characters of the bytes 0 to 255, with U+FFFD for a byte that has none.</param>
    public static EncodingHandler FromTable(string name, string characters) =>
        characters is { Length: 256 } && !characters.Any(char.IsSurrogate)
            ? new SingleByteHandler(name, characters)
            : throw new ArgumentException(
                "The table must have 256 characters, none of them a surrogate.", nameof(characters));

    /// <summary>
    /// The encoding that a byte order mark, or the way in which the first '&lt;' is written, shows (XML 1.0, appendix
    /// F); IBM037 stands for all of EBCDIC. Null when the bytes fit UTF-8 and every other encoding that extends ASCII.
    /// </summary>
    /// <param name="head">The first four bytes of a document, or more.</param>
    /// <param name="byteOrderMarkLength">The length of the mark, or 0.</param>
    public static EncodingHandler? Detect(ReadOnlySpan<byte> head, out int byteOrderMarkLength)
    {
        (EncodingHandler? handler, byteOrderMarkLength) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (UnicodeHandler.Utf8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (UnicodeHandler.Utf32LE, 4),
            [0, 0, 0xFE, 0xFF, ..] => (UnicodeHandler.Utf32BE, 4),
            [0xFF, 0xFE, ..] => (UnicodeHandler.Utf16LE, 2),
            [0xFE, 0xFF, ..] => (UnicodeHandler.Utf16BE, 2),
            [0x3C, 0, 0, 0, ..] => (UnicodeHandler.Utf32LE, 0),
            [0, 0, 0, 0x3C, ..] => (UnicodeHandler.Utf32BE, 0),
            [0x3C, 0, _, _, ..] => (UnicodeHandler.Utf16LE, 0),
            [0, 0x3C, _, _, ..] => (UnicodeHandler.Utf16BE, 0),
            [0x4C, 0x6F, 0xA7, 0x94, ..] => (BuiltInEncodings.ByCodePage(37), 0),
            _ => (null, 0),
        };
        return handler;
    }

    /// <summary>Begins a conversion from this encoding to UTF-8.</summary>
    public abstract Transcoder CreateDecoder();

    /// <summary>Begins a conversion from UTF-8 to this encoding.</summary>
    public abstract Transcoder CreateEncoder();

    /// <summary>The canonical name.</summary>
    public override string ToString() => Name;
}
