using SchemaGen.Diagnostics;
using SchemaGen.Generators.Emit;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators;

/// <summary>
/// The generator without a compiler: files and metadata in, C# out. Nothing here, nor in Inputs, Model or Emit, uses
/// Roslyn. The tool calls it by reflection, in a load context of its own.
/// </summary>
internal static class SchemaProject
{
    /// <summary>Makes the same files as a build does. Nothing is thrown for a faulty schema.</summary>
    /// <param name="files">
    /// The full path, the bytes, and the item metadata by name (such as <c>SchemaGenSet</c>) of each file.
    /// A <c>.dll</c> is a referenced assembly.
    /// </param>
    /// <param name="rootNamespace">What the sets' namespaces begin with; null for nothing.</param>
    /// <param name="report">Takes each diagnostic in MSBuild's format, and whether it is an error.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The text of each file, by its name.</returns>
    public static IReadOnlyDictionary<string, string> Generate(
        IEnumerable<(string Path, byte[] Bytes, IReadOnlyDictionary<string, string> Metadata)> files,
        string? rootNamespace,
        Action<string, bool> report,
        CancellationToken cancellationToken = default)
    {
        var byKind = files.ToLookup(file => file.Path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase));
        var libraries = new EquatableArray<string>(
            byKind[true].SelectMany(file => AssemblyManifests.Read(file.Bytes))
                .OrderBy(text => text, StringComparer.Ordinal));
        var inputs = byKind[false].Select(
            file => new InputFile(
                new FileContent(file.Path, file.Bytes), FileMetadata.From(file.Metadata.GetValueOrDefault)));
        var sets = SetPlanner.Plan(inputs, rootNamespace, libraries, cancellationToken)
            .ConvertAll(input => new CompiledSet(input, cancellationToken));
        var diagnostics = sets.SelectMany(set => set.Diagnostics).Concat(ProjectFaults.Of(sets));
        var lines = diagnostics.Where(diagnostic => diagnostic.Severity != XmlDiagnosticSeverity.Information)
            .Select(
                diagnostic =>
                    (Text: diagnostic.ToString(), IsError: diagnostic.Severity == XmlDiagnosticSeverity.Error));
        foreach (var (text, isError) in lines.Distinct())
            report(text, isError);
        return sets.SelectMany(set => SetEmitter.Emit(set, cancellationToken))
            .ToDictionary(file => file.Name, file => file.Text);
    }
}
