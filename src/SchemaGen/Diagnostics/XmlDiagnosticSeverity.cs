namespace SchemaGen.Diagnostics;

/// <summary>Whether a diagnostic makes its document or schema unacceptable.</summary>
public enum XmlDiagnosticSeverity
{
    /// <summary>Worth a look, but the verdict is unchanged.</summary>
    Warning,

    /// <summary>The input is ill-formed, invalid or refused.</summary>
    Error,

    /// <summary>A note from a Schematron rule whose flag or role says so. The verdict is unchanged.</summary>
    Information,
}
