using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Files;
using SchemaGen.Generators.Emit;
using SchemaGen.Generators.Hosting;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators;

/// <summary>
/// Generates a validator and typed classes for each set of schemas among a project's AdditionalFiles.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class SchemaGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var contents = context.AdditionalTextsProvider
            .Select(AdditionalFiles.Read)
            .Where(content => content is not null)
            .WithTrackingName("Contents");

        var namedByRules = context.AdditionalTextsProvider
            .Combine(contents.Where(file => file!.Content.Kind == FileKind.Rules).Collect())
            .Select((pair, token) => AdditionalFiles.ReadIfNamed(pair.Left, pair.Right!, token))
            .Where(content => content is not null)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, _) => pair.Left!.WithMetadata(pair.Right));

        var files = contents
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, _) => pair.Left!.WithMetadata(pair.Right))
            .WithTrackingName("Files");

        var rootNamespace = context.AnalyzerConfigOptionsProvider.Select(
            (options, _) => AdditionalFiles.RootNamespace(options));

        var libraries = context.MetadataReferencesProvider
            .Select((reference, _) => ReferencedManifests.Of(reference))
            .Collect()
            .Select((manifests, _) => ReferencedManifests.Join(manifests));

        var sets = files.Collect()
            .Combine(namedByRules.Collect())
            .Select((both, _) => both.Left.AddRange(both.Right))
            .Combine(rootNamespace.Combine(libraries))
            .SelectMany(
                (project, token) => SetPlanner.Plan(project.Left, project.Right.Left, project.Right.Right, token))
            .WithTrackingName("Sets")
            .Select(SetCache.Compile)
            .WithTrackingName("CompiledSets");

        var language =
            context.ParseOptionsProvider.Select((options, _) => ((CSharpParseOptions)options).LanguageVersion);
        context.RegisterSourceOutput(
            sets.Combine(language), static (output, set) => AddSources(output, set.Left, set.Right));
        context.RegisterSourceOutput(sets.Collect().Combine(language), static (output, all) =>
        {
            ReportSetUp(output, all.Left, all.Right);
            ReportFailures(output, all.Left);
        });
    }

    private static void AddSources(SourceProductionContext output, CompiledSet set, LanguageVersion language)
    {
        if (language < LanguageVersion.CSharp11)
            return;
        foreach (var file in SetEmitter.Emit(set, output.CancellationToken))
            output.AddSource(file.Name, file.Text);
    }

    private static void ReportSetUp(
        SourceProductionContext output, ImmutableArray<CompiledSet> sets, LanguageVersion language)
    {
        // The package also serves projects that only read and validate at run time.
        if (sets.IsEmpty)
        {
            output.ReportDiagnostic(
                HostDiagnostics.Create(SetErrors.NoSchemas(), Location.None, DiagnosticSeverity.Info));
        }

        var generating = sets.Where(set => set.Plan is not null).ToList();
        if (language >= LanguageVersion.CSharp11 || generating.Count == 0)
            return;
        bool isNeeded = generating.Exists(set => set.Input.Settings.Origin != SetOrigin.Wsdl);
        var fault = SetErrors.OldLanguage(language.ToDisplayString());
        output.ReportDiagnostic(
            HostDiagnostics.Create(
                fault, Location.None, isNeeded ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning));
    }

    // Without its classes a project has errors of its own, after which the compiler drops what analyzers say. So the
    // errors that cause it are reported here as well; the compiler then stops before the analyzer could repeat them.
    private static void ReportFailures(SourceProductionContext output, ImmutableArray<CompiledSet> sets)
    {
        var files = sets.SelectMany(set => set.Input.Files.Items);
        var errors = sets.SelectMany(set => set.Diagnostics)
            .Where(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error);
        var onlyHere = sets.Where(set => set.FailsSoftly)
            .SelectMany(set => set.Diagnostics)
            .Concat(ProjectFaults.Of(sets));
        var shown = FileDiagnostics.Convert(errors, files).Where(error => error.Severity == DiagnosticSeverity.Error);
        foreach (var diagnostic in shown.Concat(FileDiagnostics.Convert(onlyHere, files)))
            output.ReportDiagnostic(diagnostic);
    }
}
