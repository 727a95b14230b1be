using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using SchemaGen.Diagnostics;
using SchemaGen.Tool.Reports;

namespace SchemaGen.Tool.Generation;

/// <summary>
/// Runs the very generator that a build runs. It is built against the netstandard2.0 runtime, so the two are loaded
/// apart from the tool's own, and only the framework's types pass between them.
/// </summary>
internal sealed partial class Generator : AssemblyLoadContext
{
    // It asks for a file to be listed in the project, so that a change to it is noticed.
    // The tool reads every file each time.
    private const string UnlistedFile = "SG5002";

    private delegate IReadOnlyDictionary<string, string> Entry(
        IEnumerable<(string Path, byte[] Bytes, IReadOnlyDictionary<string, string> Metadata)> files,
        string? rootNamespace,
        Action<string, bool> report,
        CancellationToken cancellation);

    /// <summary>The text of each file by its name.</summary>
    public IReadOnlyDictionary<string, string> Generate(
        IEnumerable<(string Path, byte[] Bytes, IReadOnlyDictionary<string, string> Metadata)> files,
        string? rootNamespace,
        List<Finding> findings,
        CancellationToken cancellation)
    {
        var project = LoadFromAssemblyName(new AssemblyName("SchemaGen.Generators"))
            .GetType("SchemaGen.Generators.SchemaProject", throwOnError: true)!;
        var sources = project.GetMethod("Generate")!.CreateDelegate<Entry>()(
            files, rootNamespace, (line, isError) => findings.Add(Parse(line, isError)), cancellation);
        findings.RemoveAll(finding => finding.Code == UnlistedFile);
        return sources;
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Path.Combine(AppContext.BaseDirectory, "generator", assemblyName.Name + ".dll") is var path && File.Exists(path)
            ? LoadFromAssemblyPath(path)
            : null;

    private static Finding Parse(string line, bool isError)
    {
        var parts = BuildLine().Match(line).Groups;
        int Number(string name) =>
            parts[name].Success ? int.Parse(parts[name].ValueSpan, CultureInfo.InvariantCulture) : 0;

        string code = parts["code"].Value;
        string message = parts["message"].Value;
        var place = new XmlLocation(
            parts["file"].Success ? parts["file"].Value : null, Number("line"), Number("column"));
        return new Finding(code, isError, FlagWording.OfGenerator(code, message), place);
    }

    [GeneratedRegex(
        @"\A((?<file>.*?)(\((?<line>[0-9]+),(?<column>[0-9]+)\))?: )??(error|warning) (?<code>SG[0-9]{4}): (?<message>.*)\z",
        RegexOptions.Singleline)]
    private static partial Regex BuildLine();
}
