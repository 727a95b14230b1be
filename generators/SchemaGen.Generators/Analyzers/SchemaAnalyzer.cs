using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SchemaGen.Generators.Analyzers.Files;
using SchemaGen.Generators.Hosting;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Analyzers;

/// <summary>
/// Shows the faults of a project's schemas, and of the generator's set-up, at their places in those files.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SchemaAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => HostDiagnostics.OfLibrary;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            var listed = start.Options.AdditionalFiles.Select(file => FileContent.Normalize(file.Path)).ToHashSet();

            // A fault in a file that the project does not list is reported along with its set's first entry.
            var byFile = SetCache.Of(start.Compilation, start.Options, start.CancellationToken)
                .Where(set => !set.FailsSoftly)
                .SelectMany(set => set.Diagnostics.Select(diagnostic => (set.Input, Diagnostic: diagnostic)))
                .ToLookup(
                    entry =>
                        entry.Diagnostic.File is { } file && listed.Contains(file)
                            ? file
                            : entry.Input.Entries.Items.ElementAtOrDefault(0),
                    entry => entry.Diagnostic);

            start.RegisterAdditionalFileAction(file =>
                FileDiagnostics.Report(file, byFile[FileContent.Normalize(file.AdditionalFile.Path)]));
        });
    }
}
