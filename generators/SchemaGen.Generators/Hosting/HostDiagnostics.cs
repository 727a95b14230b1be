using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using SchemaGen.Diagnostics;

namespace SchemaGen.Generators.Hosting;

/// <summary>Shows the library's diagnostics as the compiler's, with the same code and wording.</summary>
internal static class HostDiagnostics
{
    public const string Category = "SchemaGen";

    /// <summary>
    /// The codes that no build can meet (writing, editing trees, interop, hints, XInclude, the tool), and those that
    /// have analyzers of their own.
    /// </summary>
    private static readonly string[] Others =
        ["SG14", "SG15", "SG17", "SG3044", "SG4", "SG504", "SG505", "SG6", "SG7004", "SG7005"];

    /// <summary>The codes that are never errors by default.</summary>
    private static readonly string[] Warnings =
        ["SG2008", "SG2012", "SG2109", "SG2110", "SG2215", "SG24", "SG5002", "SG5007", "SG6", "SG7"];

    /// <summary>The codes that only make a suggestion.</summary>
    private static readonly string[] Suggestions = ["SG5070", "SG5072", "SG5073"];

    /// <summary>
    /// A descriptor for each kind of fault that a schema, a document, a value or the generator's set-up can have.
    /// </summary>
    public static ImmutableArray<DiagnosticDescriptor> OfLibrary { get; } = ImmutableArray.CreateRange(
        typeof(FaultKind).Assembly.DefinedTypes
            .Where(type => type.Namespace == typeof(FaultKind).Namespace)
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(FaultKind))
            .Select(field => (FaultKind)field.GetValue(null))
            .Where(kind => !IsAmong(kind, Others))
            .OrderBy(kind => kind.Code, StringComparer.Ordinal)
            .Select(Describe));

    public static DiagnosticDescriptor Describe(FaultKind kind) => Describe(kind, DefaultSeverityOf(kind));

    /// <summary>A fault in C# is a warning, since the code may never run, or may be meant to fail.</summary>
    public static Diagnostic Create(
        Fault fault,
        Location location,
        DiagnosticSeverity severity = DiagnosticSeverity.Warning,
        ImmutableDictionary<string, string?>? properties = null) =>
        Diagnostic.Create(Describe(fault.Kind, severity), location, properties, fault.Message);

    private static DiagnosticSeverity DefaultSeverityOf(FaultKind kind) =>
        IsAmong(kind, Suggestions) ? DiagnosticSeverity.Info
            : IsAmong(kind, Warnings) ? DiagnosticSeverity.Warning
            : DiagnosticSeverity.Error;

    private static bool IsAmong(FaultKind kind, string[] prefixes) =>
        Array.Exists(prefixes, prefix => kind.Code.StartsWith(prefix, StringComparison.Ordinal));

    // One kind may be an error in one place and a warning in another.
    // The compiler goes by the descriptor's severity to tell what stops a build.
    private static DiagnosticDescriptor Describe(FaultKind kind, DiagnosticSeverity severity) =>
        new(
            kind.Code,
            kind.Title,
            "{0}",
            Category,
            severity,
            isEnabledByDefault: true,
            description: $"{kind.Title}. SchemaGen's docs/diagnostics.md says what to do about {kind.Code}.");
}
