using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.Validation.Schematron.Reports;

namespace SchemaGen.Validation;

/// <summary>The verdict on a document, with the reasons for it.</summary>
public sealed class ValidationResult
{
    internal ValidationResult(
        IReadOnlyList<XmlDiagnostic> diagnostics, bool isValid, bool isWellFormed, bool isTruncated)
    {
        Diagnostics = diagnostics;
        IsValid = isValid;
        IsWellFormed = isWellFormed;
        IsTruncated = isTruncated;
    }

    /// <summary>Whether the document is well-formed and has no error. It may have warnings.</summary>
    public bool IsValid { get; }

    /// <summary>Whether the document could be read to its end. If not, the last diagnostic says why.</summary>
    public bool IsWellFormed { get; }

    /// <summary>
    /// Whether <see cref="ValidationOptions.MaxErrors"/> was reached, so that there may be more errors than are listed.
    /// </summary>
    public bool IsTruncated { get; }

    /// <summary>The errors and warnings, in the order in which they were found.</summary>
    public IReadOnlyList<XmlDiagnostic> Diagnostics { get; }

    internal static ValidationResult Valid { get; } = new([], isValid: true, isWellFormed: true, isTruncated: false);

    /// <summary>What the rules of each Schematron schema did; null where none ran.</summary>
    internal IReadOnlyList<RuleRecord>? RuleRecords { get; init; }

    /// <summary>
    /// The result in SVRL, the report language of Schematron, with the diagnostics and properties of each assertion.
    /// Faults that no assertion found, such as those against an XML Schema, come first as failed asserts whose
    /// <c>id</c> is their code.
    /// </summary>
    /// <remarks>
    /// A rule that fired and found nothing is listed only with <see cref="ValidationOptions.RecordFiredRules"/>.
    /// </remarks>
    public DomDocument ToSvrl() => SvrlBuilder.Build(this);

    /// <summary>Turns a bad verdict into an exception that has all the diagnostics.</summary>
    /// <exception cref="SchemaGenException">The document is not valid.</exception>
    public void ThrowIfInvalid()
    {
        if (!IsValid)
            throw new SchemaGenException(Diagnostics);
    }

    /// <summary>"valid", or the diagnostics, one on each line.</summary>
    public override string ToString() => Diagnostics.Count == 0 ? "valid" : string.Join("\n", Diagnostics);
}
