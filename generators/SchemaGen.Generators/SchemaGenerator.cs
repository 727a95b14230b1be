using Microsoft.CodeAnalysis;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Files;
using SchemaGen.Generators.Emit;
using SchemaGen.Generators.Hosting;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators;

/// <summary>Generates a validator and typed classes for each set of schemas among a project's AdditionalFiles.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SchemaGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context.AdditionalTextsProvider
            .Select(AdditionalFiles.Read)
            .Where(content => content is not null)
            .WithTrackingName("Contents")
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, _) => pair.Left!.WithMetadata(pair.Right))
            .WithTrackingName("Files");

        var rootNamespace = context.AnalyzerConfigOptionsProvider.Select((options, _) => AdditionalFiles.RootNamespace(options));

        var sets = files.Collect()
            .Combine(rootNamespace)
            .SelectMany((project, token) => SetPlanner.Plan(project.Left, project.Right, token))
            .WithTrackingName("Sets")
            .Select(SetCache.Compile)
            .WithTrackingName("CompiledSets");

        context.RegisterSourceOutput(sets, static (output, set) =>
        {
            foreach (var file in SetEmitter.Emit(set, output.CancellationToken))
                output.AddSource(file.Name, file.Text);
        });

        // Without its classes a project has errors of its own, after which the compiler drops what analyzers say. So the errors
        // that cause it are reported here as well; the compiler then stops before the analyzer could repeat them.
        context.RegisterSourceOutput(sets.Collect(), static (output, all) =>
        {
            var diagnostics = all.SelectMany(set => set.Diagnostics).Concat(CompiledSet.Clashes(all));
            var errors = diagnostics.Where(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error);
            foreach (var error in FileDiagnostics.Convert(errors, all.SelectMany(set => set.Input.Files.Items)).Where(error => error.Severity == DiagnosticSeverity.Error))
                output.ReportDiagnostic(error);
        });
    }
}
