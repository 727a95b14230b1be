namespace SchemaGen.Diagnostics;

/// <summary>Whether a diagnostic makes its document or schema unacceptable.</summary>
public enum XmlDiagnosticSeverity
{
    /// <summary>Worth a look, but the verdict is unchanged.</summary>
    Warning,

    /// <summary>The input is ill-formed, invalid or refused.</summary>
    Error,
}
