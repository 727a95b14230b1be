namespace SchemaGen.Diagnostics;

/// <summary>
/// A kind of fault. Each is a static field of one of the <c>…Errors</c> classes in this folder, which also hold all
/// wording, so that the library, the build and the tool say the same.
/// </summary>
/// <param name="Code">Never reused for another kind once released.</param>
/// <param name="Title">Names the kind in the IDE and in docs/diagnostics.md.</param>
internal sealed record FaultKind(string Code, string Title)
{
    public Fault With(string message, string? rule = null) => new(this, message, rule);
}

/// <summary>A worded fault that has no place yet.</summary>
internal sealed record Fault(FaultKind Kind, string Message, string? Rule)
{
    public XmlDiagnostic At(
        XmlLocation location,
        string? path = null,
        XmlLocation schemaLocation = default,
        XmlDiagnosticSeverity severity = XmlDiagnosticSeverity.Error) =>
        new(this, location, path, schemaLocation, severity);

    public SchemaGenException ToException(
        XmlLocation location = default, string? path = null, Exception? cause = null) =>
        new([At(location, path)], cause);
}
