using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Hosting;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Analyzers.Files;

/// <summary>
/// Shows the library's diagnostics in files that are not C#, with their spans and their configured severities.
/// </summary>
internal static class FileDiagnostics
{
    /// <summary>Reports what was found in, or through, the file that is being analyzed.</summary>
    public static void Report(AdditionalFileAnalysisContext context, IEnumerable<XmlDiagnostic> diagnostics)
    {
        string path = FileContent.Normalize(context.AdditionalFile.Path);
        foreach (var diagnostic in Convert(
            diagnostics,
            file => file == path ? context.AdditionalFile.GetText(context.CancellationToken)?.ToString() : null))
        {
            context.ReportDiagnostic(diagnostic);
        }
    }

    /// <summary>
    /// For the generator, which has the bytes of its <paramref name="files"/> and no longer their texts.
    /// </summary>
    public static IEnumerable<Diagnostic> Convert(
        IEnumerable<XmlDiagnostic> diagnostics, IEnumerable<InputFile> files) => Convert(
            diagnostics,
            path => files.FirstOrDefault(file => file.Path == path)?.Content.Bytes is { } bytes
                ? SourceText.From(bytes, bytes.Length).ToString()
                : null);

    // Those that are switched off are left out. In a file that has no text here, the span is a point.
    private static IEnumerable<Diagnostic> Convert(IEnumerable<XmlDiagnostic> diagnostics, Func<string, string?> textOf)
    {
        foreach (var inFile in diagnostics.GroupBy(diagnostic => diagnostic.File))
        {
            var severities = new FileSeverities(inFile.Key ?? "");
            var text = inFile.Key is not null && textOf(inFile.Key) is { } source ? new MarkupText(source) : null;

            // Sets that share a file meet its faults once each.
            foreach (var diagnostic in inFile.GroupBy(each => (each.Location, each.Message), (_, same) => same.First()))
            {
                var own = diagnostic.Severity switch
                {
                    XmlDiagnosticSeverity.Error => DiagnosticSeverity.Error,
                    XmlDiagnosticSeverity.Warning => DiagnosticSeverity.Warning,
                    _ => DiagnosticSeverity.Info,
                };
                if (severities.Of(diagnostic.Code, own) is { } severity)
                    yield return HostDiagnostics.Create(diagnostic.Fault, Locate(diagnostic.Location, text), severity);
            }
        }
    }

    private static Location Locate(XmlLocation location, MarkupText? text)
    {
        if (location.File is null)
            return Location.None;

        var span = text?.SpanAt(location) ?? default;
        var start = new LinePosition(Math.Max(location.Line - 1, 0), Math.Max(location.Column - 1, 0));
        return Location.Create(
            location.File,
            span,
            new LinePositionSpan(start, new LinePosition(start.Line, start.Character + span.Length)));
    }
}
