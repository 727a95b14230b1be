using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// A DOCTYPE. It never changes:
/// to alter a document's DTD, edit <see cref="CopyDefinition"/> and replace the node with a new one.
/// </summary>
public sealed class DomDocumentType : DomNode
{
    private readonly byte[]? _markup;

    /// <summary>
    /// Makes a DOCTYPE without an internal subset. A public identifier needs a system identifier beside it.
    /// </summary>
    public DomDocumentType(string name, string? publicId = null, string? systemId = null)
        : this(CheckedContent.DocumentType(name, publicId, systemId, ""), null)
    {
    }

    /// <summary>
    /// Makes a DOCTYPE from a copy of a definition. The declarations that are not external become its internal subset.
    /// </summary>
    public DomDocumentType(DocumentTypeDefinition definition)
        : this(MarkupOf(definition ?? throw new ArgumentNullException(nameof(definition))), definition.Clone())
    {
    }

    internal DomDocumentType(Row row)
        : base(row.Table, row.Index) => Definition = row.Table.Dtd!;

    private DomDocumentType(string markup, DocumentTypeDefinition? definition)
    {
        // Reading it back proves it well-formed.
        var read = DomDocument.Parse(markup + "<r/>").Dtd!;
        _markup = Encoding.UTF8.GetBytes(markup);
        Definition = definition ?? read;
    }

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.DocumentType;

    /// <summary>The name that the root element should have.</summary>
    public string Name => Definition.Name ?? "";

    /// <summary>The public identifier of the external subset, or null.</summary>
    public string? PublicId => Definition.PublicId;

    /// <summary>The address of the external subset as it is written, or null.</summary>
    public string? SystemId => Definition.SystemId;

    /// <summary>Always empty, and it cannot be set; <see cref="DomNode.ToXml"/> gives the markup.</summary>
    public override string Value
    {
        get => "";
        set => throw TreeErrors.FixedValue(nameof(DomNodeKind.DocumentType)).ToException();
    }

    internal DocumentTypeDefinition Definition { get; }

    internal ReadOnlySpan<byte> Markup => _markup is null ? Table!.Slice(Row.Start, Row.End) : _markup;

    internal override ReadOnlySpan<byte> ValueUtf8 => default;

    /// <summary>
    /// The declarations of the internal subset, and of the external one if it was read, as a copy
    /// that is yours to query or edit.
    /// </summary>
    public DocumentTypeDefinition CopyDefinition() => Definition.Clone();

    private static string MarkupOf(DocumentTypeDefinition definition)
    {
        var own = definition.Declarations.Where(declaration => definition.SystemId is null || !declaration.IsExternal);
        return CheckedContent.DocumentType(
            definition.Name ?? "", definition.PublicId, definition.SystemId, string.Join("\n", own));
    }
}
