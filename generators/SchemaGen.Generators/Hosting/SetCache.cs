using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Hosting;

/// <summary>
/// Lets the generator and the analyzers compile a set once between them, and not again on each keystroke.
/// A result is found only by an equal input, and lives as long as the host keeps its first file.
/// </summary>
internal static class SetCache
{
    private static readonly ConditionalWeakTable<FileContent, StrongBox<CompiledSet?>> Sets = new();
    private static readonly ConditionalWeakTable<FileContent, StrongBox<Project?>> Projects = new();

    public static CompiledSet Compile(SetInput input, CancellationToken cancellationToken)
    {
        if (input.EntryFiles.FirstOrDefault() is not { } first)
            return new CompiledSet(input, cancellationToken);

        var slot = Sets.GetOrCreateValue(first.Content);
        lock (slot)
            return slot.Value is { } known && known.Input == input
                ? known
                : slot.Value = new CompiledSet(input, cancellationToken);
    }

    /// <summary>All sets of the project that an analyzer is looking at.</summary>
    public static IReadOnlyList<CompiledSet> Of(
        Compilation compilation, AnalyzerOptions options, CancellationToken cancellationToken)
    {
        var provider = options.AnalyzerConfigOptionsProvider;
        var files = new EquatableArray<InputFile>(AdditionalFiles.Of(options, cancellationToken));
        if (files.Items.Count == 0)
            return [];

        string? rootNamespace = AdditionalFiles.RootNamespace(provider);
        var libraries = ReferencedManifests.Join(compilation.ExternalReferences.Select(ReferencedManifests.Of));
        var slot = Projects.GetOrCreateValue(files.Items[0].Content);
        if (slot.Value is not { } project
            || !project.Files.Equals(files)
            || project.RootNamespace != rootNamespace
            || !project.Libraries.Equals(libraries))
        {
            slot.Value = project = new Project(
                files,
                rootNamespace,
                libraries,
                SetPlanner.Plan(files.Items, rootNamespace, libraries, cancellationToken));
        }

        return project.Sets.ConvertAll(input => Compile(input, cancellationToken));
    }

    private sealed record Project(
        EquatableArray<InputFile> Files, string? RootNamespace, EquatableArray<string> Libraries, List<SetInput> Sets);
}
