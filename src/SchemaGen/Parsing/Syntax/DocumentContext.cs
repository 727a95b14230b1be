using SchemaGen.Diagnostics;
using SchemaGen.Dtd;

namespace SchemaGen.Parsing.Syntax;

/// <summary>What the prolog has said about a document, and what its entities and defaults have cost so far.</summary>
internal sealed class DocumentContext(ReadOptions options)
{
    private long _expanded;

    public ReadOptions Options => options;

    public ReadLimits Limits { get; } = options.Limits;

    /// <summary>The option that a refusal to open a file names.</summary>
    public string ResolverOption { get; init; } = "ReadOptions.Resolver";

    public XmlDeclaration Declaration { get; set; }

    public bool IsStandalone => Declaration.Standalone == true;

    public DocumentTypeDefinition? Dtd { get; set; }

    /// <summary>
    /// The DTD has an external subset or uses a parameter entity, so an undeclared entity may be
    /// a mere validity error (section 4.1).
    /// </summary>
    public bool HasExternalMarkup { get; set; }

    public IExternalSubset? ExternalSubset { get; set; }

    public Action<XmlDiagnostic>? OnValidityFault { get; set; }

    /// <summary>
    /// The bytes of the document up to the end of the current token; the same however it is cut into chunks.
    /// </summary>
    public long DocumentBytes { get; set; }

    /// <summary>The bytes of the other files that were read, each counted once.</summary>
    public long ExternalBytes { get; set; }

    /// <summary>The items of the DTD so far, in both subsets.</summary>
    public int DtdItems { get; set; }

    public EntityExpander Entities => field ??= new EntityExpander(this);

    public void ReportInvalid(Fault fault, Cursor cursor, int offset) =>
        OnValidityFault?.Invoke(fault.At(cursor.MarkAt(offset).Resolve()));

    /// <summary>Counts bytes that the input does not hold at this place, and refuses too many.</summary>
    public void Charge(string what, int bytes, Cursor cursor, int offset)
    {
        _expanded += bytes;
        if (!Limits.AllowsExpansion(_expanded, DocumentBytes + ExternalBytes))
            throw cursor.Fail(LimitErrors.Expansion(what, Limits.MaxExpansion, Limits.MaxExpansionRatio), offset);
    }

    /// <summary>Refuses a value that has outgrown the limit by expansion.</summary>
    public void CheckLength(int length, Cursor cursor, int offset)
    {
        if (length > Limits.MaxTokenLength)
            throw cursor.Fail(LimitErrors.TokenLength(Limits.MaxTokenLength), offset);
    }
}
