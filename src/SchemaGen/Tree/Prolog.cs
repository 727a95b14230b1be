using SchemaGen.Encodings;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Writing;

namespace SchemaGen.Tree;

/// <summary>How a document began, and so how it is saved unless the options say otherwise.</summary>
/// <param name="Encoding">The encoding to save in.</param>
/// <param name="DeclarationEnd">The offset after the XML declaration; 0 without one.</param>
/// <param name="IsStandalone">What the declaration said.</param>
/// <param name="FitsEncoding">False when the declaration names an encoding that is not <paramref name="Encoding"/>, and was never obeyed.</param>
internal sealed record Prolog(OutputEncoding Encoding, int DeclarationEnd, bool? IsStandalone, bool FitsEncoding)
{
    public static Prolog None { get; } = new(OutputEncoding.Utf8, 0, null, true);

    public static Prolog OfBytes(SourceText source, XmlDeclaration declaration, int end) =>
        new(new OutputEncoding(source.Encoding, source.HasByteOrderMark), end, declaration.Standalone, true);

    /// <summary>A string has no encoding of its own, so the one that it declares is taken: its text then stays as it is.</summary>
    public static Prolog OfString(SourceText source, XmlDeclaration declaration, int end, EncodingRegistry? encodings)
    {
        var prolog = OfBytes(source, declaration, end);
        if (declaration.EncodingName is not { } name)
            return prolog;
        if ((encodings ?? EncodingRegistry.Default).Find(name) is not { } handler)
            return prolog with { FitsEncoding = false };
        return handler == source.Encoding ? prolog : prolog with { Encoding = new OutputEncoding(handler, handler is UnicodeHandler { IsMarked: true }) };
    }
}
