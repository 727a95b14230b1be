using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Files;
using SchemaGen.Generators.Analyzers.Sets;
using SchemaGen.Generators.Hosting;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Analyzers;

/// <summary>
/// Validates the AdditionalFiles whose root belongs to one of the project's sets:
/// the .xml files, and any other that names its set.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DocumentAnalyzer : DiagnosticAnalyzer
{
    // A host hands out the same file object until the file changes, so typing in C# validates nothing again.
    private static readonly ConditionalWeakTable<AdditionalText, StrongBox<Verdict?>> Verdicts = new();
    private static readonly ConditionalWeakTable<AdditionalText, StrongBox<RuleVerdict?>> RuleVerdicts = new();

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => HostDiagnostics.OfLibrary;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (BoundSet.Of(start.Compilation, start.Options, start.CancellationToken) is { Count: > 0 } sets)
                start.RegisterAdditionalFileAction(file => Analyze(file, sets));
            foreach (var rules in SetCache.Of(start.Compilation, start.Options, start.CancellationToken)
                .Where(set => set.Input.Settings.Origin == SetOrigin.Rules))
            {
                start.RegisterAdditionalFileAction(file => AnalyzeByRules(file, rules));
            }
        });
    }

    private static void Analyze(AdditionalFileAnalysisContext context, List<BoundSet> all)
    {
        var metadata = AdditionalFiles.MetadataOf(
            context.AdditionalFile, context.Options.AnalyzerConfigOptionsProvider);
        var sets = metadata.Set is null
            ? all.FindAll(set => set.Compiled.Input.Settings.Origin != SetOrigin.Wsdl)
            : all.FindAll(set => set.Compiled.Input.Settings.Name == SetNames.Stated(metadata.Set));
        if (metadata.Generate == "none" || sets.Count == 0 || (metadata.Set is null && !IsXml(context.AdditionalFile)))
            return;

        var slot = Verdicts.GetOrCreateValue(context.AdditionalFile);
        if (slot.Value is not { } verdict || !verdict.Sets.SequenceEqual(sets))
        {
            slot.Value = verdict = new Verdict(
                sets, Judge(context.AdditionalFile, sets, context.Options, context.CancellationToken));
        }

        FileDiagnostics.Report(context, verdict.Faults);
    }

    // Rules alone do not tell which roots are theirs, so they check only the files that name their set.
    private static void AnalyzeByRules(AdditionalFileAnalysisContext context, CompiledSet rules)
    {
        var file = context.AdditionalFile;
        var metadata = AdditionalFiles.MetadataOf(file, context.Options.AnalyzerConfigOptionsProvider);
        if (metadata is not { Set: { } set, Generate: not "none" }
            || SetNames.Stated(set) != rules.Input.Settings.Name
            || !IsXml(file))
        {
            return;
        }

        var slot = RuleVerdicts.GetOrCreateValue(file);
        if (slot.Value is not { } verdict || verdict.Rules != rules)
        {
            var text = AdditionalFiles.Read(file, context.CancellationToken) is null
                ? file.GetText(context.CancellationToken)
                : null;
            slot.Value = verdict = new RuleVerdict(
                rules, text is null ? [] : DocumentRules.Check(AdditionalFiles.ContentOf(file.Path, text), [rules]));
        }

        FileDiagnostics.Report(context, verdict.Findings);
    }

    private static bool IsXml(AdditionalText file) => file.Path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    private static IReadOnlyList<XmlDiagnostic> Judge(
        AdditionalText file, List<BoundSet> sets, AnalyzerOptions options, CancellationToken cancellationToken)
    {
        if (AdditionalFiles.Read(file, cancellationToken) is not null)
            return [];

        // Asking the compiler for the text of a binary file is an error of the build.
        bool isText = IsXml(file)
            || (DiskFiles.TryRead(file.Path) is { } bytes && DocumentHead.Read(bytes) is not null);
        if (!isText || file.GetText(cancellationToken) is not { } text)
            return [];

        var finder = new Lazy<FileFinder>(() =>
            new(
                [
                    .. AdditionalFiles.Of(options, cancellationToken)
                        .GroupBy(input => input.Path, (_, same) => same.Last()),
                ],
                []));
        return new DocumentJudge(sets, finder).Judge(AdditionalFiles.ContentOf(file.Path, text), cancellationToken);
    }

    private sealed record Verdict(List<BoundSet> Sets, IReadOnlyList<XmlDiagnostic> Faults);

    private sealed record RuleVerdict(CompiledSet Rules, IReadOnlyList<XmlDiagnostic> Findings);
}
