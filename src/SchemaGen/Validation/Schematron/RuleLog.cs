using SchemaGen.Diagnostics;

namespace SchemaGen.Validation.Schematron;

/// <summary>Adds what business rules find to the grammar's verdict, within the same limit on errors.</summary>
internal sealed class RuleLog(ValidationResult grammar, ValidationOptions options)
{
    private List<XmlDiagnostic>? _found;
    private int _errors = grammar.Diagnostics.Count(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error);

    public ValidationOptions Options => options;

    /// <summary>Enough errors were found, or a limit ended the run.</summary>
    public bool IsFull { get; private set; } = grammar.IsTruncated;

    public void Report(XmlDiagnostic diagnostic)
    {
        if (IsFull)
            return;
        if (diagnostic.Severity == XmlDiagnosticSeverity.Error)
            IsFull = ++_errors >= options.MaxErrors;
        (_found ??= []).Add(diagnostic);
        options.OnDiagnostic?.Invoke(diagnostic);
    }

    public ValidationResult ToResult() => _found is null
        ? grammar
        : new([.. grammar.Diagnostics, .. _found], grammar.IsValid && _errors == 0, isWellFormed: true, IsFull);
}
