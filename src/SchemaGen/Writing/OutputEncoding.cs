using SchemaGen.Diagnostics;
using SchemaGen.Encodings;

namespace SchemaGen.Writing;

/// <summary>The encoding of one output, and what a reader needs in order to recognise it.</summary>
internal readonly record struct OutputEncoding(EncodingHandler Handler, bool ByteOrderMark)
{
    public static OutputEncoding Utf8 => new(UnicodeHandler.Utf8, false);

    /// <summary>The name for the declaration. With a mark it gives no byte order (RFC 2781, 3.3).</summary>
    public string DeclaredName => Handler switch
    {
        UnicodeHandler unicode when ByteOrderMark => unicode.Family.Name,
        UnicodeHandler { IsMarked: true } => Handler.Name + "LE",
        _ => Handler.Name,
    };

    public bool NeedsDeclaration =>
        Handler != UnicodeHandler.Utf8
        && Handler.Name != "US-ASCII"
        && !(ByteOrderMark && Handler is UnicodeHandler { UnitSize: 2 });

    /// <summary>Settles what the options leave open by what was loaded.</summary>
    public static OutputEncoding Choose(WriteOptions options, EncodingHandler? loaded = null, bool loadedBom = false)
    {
        var handler = options.Encoding is { } name
            ? (options.Encodings ?? EncodingRegistry.Default).Get(name)
            : loaded ?? UnicodeHandler.Utf8;
        bool mark = options.ByteOrderMark
            ?? (options.Encoding is null ? loadedBom : handler is UnicodeHandler { IsMarked: true });
        if (mark && handler is not UnicodeHandler)
            throw WritingErrors.NoByteOrderMark(handler.Name).ToException();

        var chosen = new OutputEncoding(handler, mark);
        return options.XmlDeclaration == false && chosen.NeedsDeclaration
            ? throw WritingErrors.DeclarationNeeded(handler.Name).ToException()
            : chosen;
    }
}
