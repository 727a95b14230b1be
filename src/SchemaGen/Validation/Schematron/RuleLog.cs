using SchemaGen.Diagnostics;
using SchemaGen.Validation.Schematron.Reports;

namespace SchemaGen.Validation.Schematron;

/// <summary>Adds what business rules find to the grammar's verdict, within the same limit on errors.</summary>
internal sealed class RuleLog(ValidationResult grammar, ValidationOptions options)
{
    private List<XmlDiagnostic>? _found;
    private int _errors = grammar.Diagnostics.Count(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error);

    public ValidationOptions Options => options;

    /// <summary>What each schema's rules did, for SVRL.</summary>
    public List<RuleRecord> Records { get; } = [];

    /// <summary>Enough errors were found.</summary>
    public bool IsFull { get; private set; } = grammar.IsTruncated;

    /// <summary>What is thrown meanwhile is the caller's own exception, and no fault of a rule.</summary>
    public bool IsInCallback { get; private set; }

    public void Report(XmlDiagnostic diagnostic)
    {
        if (IsFull)
            return;
        if (diagnostic.Severity == XmlDiagnosticSeverity.Error)
            IsFull = ++_errors >= options.MaxErrors;
        (_found ??= []).Add(diagnostic);
        IsInCallback = true;
        options.OnDiagnostic?.Invoke(diagnostic);
        IsInCallback = false;
    }

    public ValidationResult ToResult()
    {
        var diagnostics = _found is null ? grammar.Diagnostics : [.. grammar.Diagnostics, .. _found];
        return new(diagnostics, grammar.IsValid && _errors == 0, isWellFormed: true, IsFull) { RuleRecords = Records };
    }
}
