using SchemaGen.Dtd;
using SchemaGen.Tree.Rows;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>What one save does to the markup, settled from the options and the node.</summary>
internal sealed class SaveStyle
{
    private readonly DomNode _top;
    private readonly DocumentTypeDefinition? _dtd;

    public SaveStyle(DomNode top, WriteOptions options)
    {
        _top = top;
        Options = options;
        _dtd = (top as DomDocument)?.Dtd;
        IsXhtml = options.XhtmlEmptyTags
            ?? (top.Document?.Dtd is { } dtd && XhtmlTags.IsXhtmlDocumentType(dtd.PublicId, dtd.SystemId));
        RespellsEmptyTags = IsXhtml && (options.XhtmlEmptyTags == true || options.Indent);
    }

    public WriteOptions Options { get; }

    public bool IsXhtml { get; }

    /// <summary>Loaded empty tags get the XHTML form too, not only new ones.</summary>
    public bool RespellsEmptyTags { get; }

    /// <summary>Only a whole document has the DTD with it that gives them back.</summary>
    public bool OmitsDefaults => _top is DomDocument;

    /// <summary>Unless the options name one, the line end that the document uses.</summary>
    public string NewLine => field ??= Options.NewLine
        ?? ((_top.Document ?? _top).Table is { IsExcerpt: false } table ? LineEnds.Detect(table.From(0)) : "\n");

    /// <summary>
    /// Whether markup from this source means the same in the output:
    /// its entities, defaults and attribute types hold there too.
    /// </summary>
    public bool HasDtdOf(RowTable table) => table.Dtd is null || table.Dtd == _dtd;
}
