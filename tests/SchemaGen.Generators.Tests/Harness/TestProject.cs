using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.Generators.Tests.Harness;

/// <summary>A project as the compiler shows it to a generator. Metadata is written as "Set=Shop", for SchemaGenSet.</summary>
public sealed class TestProject : AnalyzerConfigOptionsProvider
{
    private readonly List<ProjectFile> _files = [];

    /// <summary>Generated code may need no later version.</summary>
    public static CSharpParseOptions Language { get; } =
        new(LanguageVersion.CSharp11, DocumentationMode.Diagnose, preprocessorSymbols: ["NET7_0_OR_GREATER", "NET8_0_OR_GREATER"]);

    /// <summary>Where the files that exist only in memory pretend to be.</summary>
    public static string Folder { get; } = Path.GetFullPath("/project");

    public List<string> Code { get; } = [];

    /// <summary>The projects that it references.</summary>
    public List<Generation> Libraries { get; } = [];

    public ImmutableArray<AdditionalText> Files => [.. _files];

    public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(new() { ["build_property.RootNamespace"] = "App" });

    /// <summary>A project with one schema, "test.xsd", which has these definitions.</summary>
    public static TestProject Of(string definitions, params string[] metadata) => new TestProject().Add("test.xsd", TestSchemas.Wrap(definitions), metadata);

    /// <summary>Adds a file that exists only in memory.</summary>
    public TestProject Add(string name, string text, params string[] metadata) => Add(Path.GetFullPath(name, Folder), SourceText.From(text), metadata);

    /// <summary>Adds files from the disk, decoded as the compiler does it, without regard to their declarations.</summary>
    public TestProject AddFiles(IEnumerable<string> paths, params string[] metadata)
    {
        foreach (string path in paths)
            Add(path, SourceText.From(File.ReadAllText(path)), metadata);
        return this;
    }

    public GeneratorDriver NewDriver() => CSharpGeneratorDriver.Create(
        [GeneratorHost.NewGenerator()], Files, Language, this, new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    public Generation Generate() => new(this);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options([]);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => _files.Last(file => file.Path == textFile.Path).Metadata;

    private TestProject Add(string path, SourceText text, string[] metadata)
    {
        var pairs = metadata.Select(entry => entry.Split('=', 2));
        _files.Add(new ProjectFile(path, text, new Options(pairs.ToDictionary(pair => "build_metadata.AdditionalFiles.SchemaGen" + pair[0], pair => pair[1]))));
        return this;
    }

    private sealed class ProjectFile(string path, SourceText text, Options metadata) : AdditionalText
    {
        public override string Path => path;

        public Options Metadata => metadata;

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }

    private sealed class Options(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => values.TryGetValue(key, out value);
    }
}
