using System.IO.Compression;
using SchemaGen.Encodings;

namespace SchemaGen.Writing;

/// <summary>
/// How XML is written. What is left null stays as the document was loaded;
/// for new XML it means plain UTF-8 with a declaration.
/// </summary>
public sealed record WriteOptions
{
    private static readonly WriteOptions Indented = new() { Indent = true };

    private readonly bool? _indent;

    internal static WriteOptions Default { get; } = new();

    /// <summary>
    /// The name of the encoding. A character that it lacks becomes a character reference, or an
    /// error where XML allows none.
    /// </summary>
    public string? Encoding { get; init; }

    /// <summary>Where <see cref="Encoding"/> is looked up; null for <see cref="EncodingRegistry.Default"/>.</summary>
    public EncodingRegistry? Encodings { get; init; }

    /// <summary>
    /// Whether a byte order mark comes first.
    /// Unless it is set, "UTF-16" and "UTF-32" get one, and other encodings do not.
    /// </summary>
    public bool? ByteOrderMark { get; init; }

    /// <summary>
    /// Whether the XML declaration is written. False is refused for an encoding that cannot be recognised without it.
    /// </summary>
    public bool? XmlDeclaration { get; init; }

    /// <summary>
    /// Puts each element on a line of its own, but adds nothing inside mixed content, a signature or
    /// <c>xml:space="preserve"</c>. Unless it is set, only a typed document that was made in code is indented.
    /// </summary>
    public bool Indent
    {
        get => _indent == true;
        init => _indent = value;
    }

    /// <summary>One level of indentation, made of spaces and tabs; two spaces unless it is set.</summary>
    public string IndentText
    {
        get;
        init => field = value?.Trim(' ', '\t') is ""
            ? value
            : throw new ArgumentException("Only spaces and tabs can indent.", nameof(value));
    } = "  ";

    /// <summary>The line end that indenting adds: "\n", "\r\n" or "\r". New XML gets "\n" on every platform.</summary>
    public string? NewLine
    {
        get;
        init => field = value is null or "\n" or "\r\n" or "\r"
            ? value
            : throw new ArgumentException("A line ends in LF, CR LF or CR.", nameof(value));
    }

    /// <summary>Whether the output is compressed with gzip.</summary>
    public bool? Gzip { get; init; }

    /// <summary>How hard gzip tries, when it is used.</summary>
    public CompressionLevel GzipLevel { get; init; } = CompressionLevel.Optimal;

    /// <summary>
    /// Writes empty elements so that HTML parsers read them too: <c>&lt;br /&gt;</c> but <c>&lt;p&gt;&lt;/p&gt;</c>.
    /// Unless it is set, this is done under an XHTML DOCTYPE.
    /// </summary>
    public bool? XhtmlEmptyTags { get; init; }

    /// <summary>The caller's options, with indenting on unless they turn it off.</summary>
    internal static WriteOptions IndentedByDefault(WriteOptions? options) => options switch
    {
        null => Indented,
        { _indent: null } => options with { Indent = true },
        _ => options,
    };
}
