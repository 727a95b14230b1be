using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Diagnostics;

namespace SchemaGen.Generators.Hosting;

/// <summary>Shows the library's diagnostics as the compiler's, with the same code and wording.</summary>
internal static class HostDiagnostics
{
    /// <summary>A descriptor for each kind of fault that the library knows.</summary>
    public static ImmutableArray<DiagnosticDescriptor> Descriptors { get; } = ImmutableArray.CreateRange(
        typeof(FaultKind).Assembly.DefinedTypes
            .Where(type => type.Namespace == typeof(FaultKind).Namespace)
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(FaultKind))
            .Select(field => (FaultKind)field.GetValue(null))
            .OrderBy(kind => kind.Code, StringComparer.Ordinal)
            .Select(kind => Describe(kind, XmlDiagnosticSeverity.Error)));

    /// <summary>Converts a diagnostic. With the <paramref name="text"/> of its file, the span covers the word at its place.</summary>
    public static Diagnostic Create(XmlDiagnostic diagnostic, SourceText? text = null) =>
        Diagnostic.Create(Describe(diagnostic.Fault.Kind, diagnostic.Severity), Locate(diagnostic.Location, text), diagnostic.Message);

    // One kind may be an error in one place and a warning in another. The compiler goes by the descriptor's severity to tell what stops a build.
    private static DiagnosticDescriptor Describe(FaultKind kind, XmlDiagnosticSeverity severity) => new(
        kind.Code, kind.Title, "{0}", "SchemaGen", severity == XmlDiagnosticSeverity.Error ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, isEnabledByDefault: true);

    private static Location Locate(XmlLocation location, SourceText? text)
    {
        if (location.File is null)
            return Location.None;

        var start = new LinePosition(Math.Max(location.Line - 1, 0), Math.Max(location.Column - 1, 0));
        var span = default(TextSpan);
        if (text is not null && start.Line < text.Lines.Count)
        {
            var line = text.Lines[start.Line];
            int first = Math.Min(line.Start + start.Character, line.End), end = Math.Min(first + 1, line.End);
            while (end < line.End && !char.IsWhiteSpace(text[end]) && text[end] is not ('>' or '<'))
                end++;
            span = TextSpan.FromBounds(first, end);
        }

        return Location.Create(location.File, span, new LinePositionSpan(start, new LinePosition(start.Line, start.Character + span.Length)));
    }
}
