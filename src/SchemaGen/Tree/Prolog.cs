using SchemaGen.Encodings;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Writing;

namespace SchemaGen.Tree;

/// <summary>How a document began, and so how it is saved unless the options say otherwise.</summary>
/// <param name="Encoding">The encoding to save in.</param>
/// <param name="DeclarationEnd">The offset after the XML declaration; 0 without one.</param>
/// <param name="IsStandalone">What the declaration said.</param>
/// <param name="FitsEncoding">
/// False when the declaration, or the lack of one, means another encoding than <paramref name="Encoding"/>.
/// </param>
/// <param name="Version">The version of XML that was declared.</param>
internal sealed record Prolog(
    OutputEncoding Encoding, int DeclarationEnd, bool? IsStandalone, bool FitsEncoding, string Version)
{
    public static Prolog None { get; } = new(OutputEncoding.Utf8, 0, null, true, "1.0");

    public bool IsXml11 => Version == "1.1";

    public static Prolog OfBytes(SourceText source, XmlDeclaration declaration, int end)
    {
        var encoding = new OutputEncoding(source.Encoding, source.HasByteOrderMark);
        bool fits = !source.Decoder.IsOverridden
            || (declaration.EncodingName is { } name ? source.Decoder.IsCalled(name) : !encoding.NeedsDeclaration);
        return new(encoding, end, declaration.Standalone, fits, declaration.Version ?? None.Version);
    }

    /// <summary>
    /// A string has no encoding of its own, so the one that it declares is taken: its text then stays as it is.
    /// </summary>
    public static Prolog OfString(SourceText source, XmlDeclaration declaration, int end, EncodingRegistry? encodings)
    {
        var prolog = OfBytes(source, declaration, end);
        if (prolog.FitsEncoding
            || (encodings ?? EncodingRegistry.Default).Find(declaration.EncodingName!) is not { } handler)
        {
            return prolog;
        }

        var encoding = new OutputEncoding(handler, handler is UnicodeHandler { IsMarked: true });
        return prolog with { Encoding = encoding, FitsEncoding = true };
    }
}
