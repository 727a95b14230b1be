using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Conditions;

namespace SchemaGen.Validation.Engine;

/// <summary>
/// What the parts of the driver share while they judge one document: where they are, and what they have found.
/// </summary>
internal sealed class ValidationRun(SchemaScope schemas, ValidationOptions options, EventSource source)
{
    // What one error may cost on average, in names searched for its message.
    // Four characters of its text count as one name.
    private const long EffortPerError = 300;

    private List<XmlDiagnostic>? _diagnostics;
    private long _effort;
    private bool _isIllFormed;

    public SchemaScope Schemas { get; set; } = schemas;

    public ValidationOptions Options => options;

    public EventSource Source => source;

    public IPrefixResolver Prefixes { get; } = source.Prefixes;

    public ElementStack Elements { get; } = new(source.NamesHaveIds);

    /// <summary>
    /// The document's DTD, if it has one or was given one. An XML Schema needs it too, for ENTITY values.
    /// </summary>
    public DocumentTypeDefinition? Dtd { get; set; }

    /// <summary>Whether a DTD, and not an XML Schema, judges this document.</summary>
    public bool IsDtd { get; set; }

    /// <summary>
    /// False when the document is read without namespaces, so that a colon is a letter like any other.
    /// </summary>
    public bool HasNamespaces { get; init; } = options.Read?.Namespaces ?? true;

    /// <summary>A DTD judges the document, and it says that it stands alone.</summary>
    public bool IsStandalone { get; set; }

    /// <summary>Set when one attribute is validated: the other faults of its element are then left out.</summary>
    public string? OnlyAttribute { get; set; }

    public int ErrorCount { get; private set; }

    /// <summary>Enough errors were found.</summary>
    public bool IsFull { get; private set; }

    public TypeSelector Alternatives => field ??= new TypeSelector(this);

    public NodePath? Path => Elements.PathOf(Elements.Top);

    /// <summary>The name of a rule that both kinds of schema have.</summary>
    public string Rule(string xsd, string dtd) => IsDtd ? dtd : xsd;

    /// <summary>Reports a fault in the innermost element, or in one of its attributes.</summary>
    public void Report(Fault fault, Bookmark mark, SchemaComponent? broken, string? attribute = null) =>
        Report(fault, mark, broken, Path, attribute);

    public void Report(Fault fault, Bookmark mark, SchemaComponent? broken, NodePath? path, string? attribute) =>
        Report(fault, mark, broken?.Location ?? default, path, attribute);

    public void Report(Fault fault, Bookmark mark, XmlLocation inSchema, NodePath? path, string? attribute)
    {
        if (!IsFull && (OnlyAttribute is null || OnlyAttribute == attribute || Elements.Top.Depth == 0))
            Report(fault.At(mark.Resolve(), path?.ToString(attribute), inSchema));
    }

    public void Report(XmlDiagnostic diagnostic)
    {
        if (IsFull)
            return;
        if (diagnostic.Severity == XmlDiagnosticSeverity.Error)
            IsFull = ++ErrorCount >= options.MaxErrors;
        Add(diagnostic);
        Spend((diagnostic.Message.Length + (diagnostic.Path?.Length ?? 0)) / 4);
    }

    /// <summary>
    /// Accounts for the work that an error caused, after it is reported. Errors against a huge schema, or with huge
    /// paths, end the list before <see cref="ValidationOptions.MaxErrors"/> would, so that this option bounds time and
    /// memory too.
    /// </summary>
    public void Spend(long effort)
    {
        _effort += effort;
        IsFull |= ErrorCount > 0
            && _effort > EffortPerError * Math.Max(options.MaxErrors, ValidationOptions.Default.MaxErrors);
    }

    /// <summary>Reports a limit past which nothing more can be judged.</summary>
    public void Abandon(Fault fault, SchemaComponent cause)
    {
        Report(fault, source.Mark, cause);
        IsFull = true;
    }

    /// <summary>
    /// Records why the document could not be read to its end. That is told however many errors came before.
    /// </summary>
    public void ReportIllFormed(SchemaGenException failure)
    {
        _isIllFormed = true;
        foreach (var diagnostic in failure.Diagnostics)
            Add(diagnostic);
    }

    public ValidationResult ToResult() =>
        _diagnostics is null
            ? ValidationResult.Valid
            : new([.. _diagnostics], ErrorCount == 0 && !_isIllFormed, !_isIllFormed, IsFull);

    private void Add(XmlDiagnostic diagnostic)
    {
        (_diagnostics ??= []).Add(diagnostic);
        options.OnDiagnostic?.Invoke(diagnostic);
    }
}
