using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>What Schematron rules find in a document, and what keeps them from running.</summary>
internal static class BusinessRuleErrors
{
    public static readonly FaultKind FailedAssertKind = new("SG7001", "A business rule's assertion fails");
    public static readonly FaultKind FiredReportKind = new("SG7002", "A business rule reports a finding");
    public static readonly FaultKind NotEvaluatedKind =
        new("SG7003", "A business rule cannot be evaluated on this document");
    public static readonly FaultKind NeedsTreeKind =
        new("SG7004", "Business rules cannot run on a stream of tokens or records");
    public static readonly FaultKind NotAppliedKind =
        new("SG7005", "Business rules are not applied, because they have errors");

    public static Fault Assertion(bool isReport, string text, string? id) =>
        (isReport ? FiredReportKind : FailedAssertKind).With(Printable(text), id);

    /// <param name="what">Such as "The assertion 'BR-01'".</param>
    /// <param name="cause">The XPath error, whose W3C code is kept.</param>
    public static Fault NotEvaluated(string what, Fault cause) =>
        NotEvaluatedKind.With($"{what} cannot be evaluated: {cause.Message}", cause.Rule);

    public static string TestOf(string? id) => id is null ? "The assertion" : $"The assertion {Quote(id)}";

    public static string MessageOf(string? id) =>
        $"A text or the subject of the assertion{(id is null ? "" : " " + Quote(id))}";

    public static string ContextOf(string context) =>
        $"The node is taken not to match, because the context {Quote(context)}";

    public static string DocumentsOf(string? id) =>
        $"The 'documents' of the pattern{(id is null ? "" : " " + Quote(id))}";

    /// <summary>For a file that the rules have opened.</summary>
    public static Fault IllFormed(XmlDiagnostic fault) =>
        fault.Fault with { Message = $"{Printable(fault.Location.ToString())}: {fault.Message}" };

    public static Fault NeedsTree() => NeedsTreeKind.With(
        "This set has Schematron rules, which need the whole document as a tree; use Load, Validate or Save, "
        + "or set ValidationOptions.SkipRules to check the grammar alone");

    public static Fault NotApplied(string file) => NotAppliedKind.With(
        $"The rules in {Quote(file)} are not applied, because they have errors; the build's warnings list them");
}
