using System.Text;
using Microsoft.CodeAnalysis;
using SchemaGen.Generators.Hosting;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Analyzers.Files;

/// <summary>
/// What .editorconfig says about the diagnostics of a schema or document. The compiler applies those sections to C#
/// files only, and does not show them to analyzers, so they are read again here, with the compiler's own parser. NoWarn
/// and global configs need no help.
/// </summary>
internal sealed class FileSeverities
{
    private readonly AnalyzerConfigOptionsResult? _options;

    public FileSeverities(string path)
    {
        var configs = new List<AnalyzerConfig>();
        for (string? folder = Path.IsPathRooted(path) ? Path.GetDirectoryName(path) : null;
            folder is not null;
            folder = Path.GetDirectoryName(folder))
        {
            string file = Path.Combine(folder, ".editorconfig");
            if (DiskFiles.TryRead(file) is { } bytes)
            {
                using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8);
                configs.Add(AnalyzerConfig.Parse(reader.ReadToEnd(), file));
            }
        }

        _options = configs.Count == 0 ? null : AnalyzerConfigSet.Create(configs).GetOptionsForSourcePath(path);
    }

    /// <summary>The severity that a code is to have; null when it is switched off.</summary>
    public DiagnosticSeverity? Of(string code, DiagnosticSeverity own) => Configured(code) switch
    {
        ReportDiagnostic.Suppress => null,
        ReportDiagnostic.Hidden => DiagnosticSeverity.Hidden,
        ReportDiagnostic.Info => DiagnosticSeverity.Info,
        ReportDiagnostic.Warn => DiagnosticSeverity.Warning,
        ReportDiagnostic.Error => DiagnosticSeverity.Error,
        _ => own,
    };

    private ReportDiagnostic Configured(string code)
    {
        if (_options is not { } options)
            return ReportDiagnostic.Default;
        if (options.TreeOptions.TryGetValue(code, out var stated))
            return stated;

        return options.AnalyzerOptions.GetValueOrDefault(
            $"dotnet_analyzer_diagnostic.category-{HostDiagnostics.Category}.severity")?.ToUpperInvariant() switch
        {
            "NONE" => ReportDiagnostic.Suppress,
            "SILENT" => ReportDiagnostic.Hidden,
            "SUGGESTION" => ReportDiagnostic.Info,
            "WARNING" => ReportDiagnostic.Warn,
            "ERROR" => ReportDiagnostic.Error,
            _ => ReportDiagnostic.Default,
        };
    }
}
