using SchemaGen.Diagnostics;

namespace SchemaGen.AspNetCore.Requests;

/// <summary>A diagnostic as a client sees it. It has no file names, since those are the server's.</summary>
internal sealed record DiagnosticEntry(
    string Code, string Severity, string Message, int? Line, int? Column, string? Path, string? Rule)
{
    public static DiagnosticEntry Of(XmlDiagnostic diagnostic)
    {
        bool hasPlace = diagnostic.Line > 0;
        return new(
            diagnostic.Code,
            diagnostic.Severity.ToString().ToLowerInvariant(),
            diagnostic.Message,
            hasPlace ? diagnostic.Line : null,
            hasPlace ? diagnostic.Column : null,
            diagnostic.Path,
            diagnostic.Rule);
    }
}
