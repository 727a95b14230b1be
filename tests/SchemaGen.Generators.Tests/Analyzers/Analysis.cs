using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Analyzers;

/// <summary>Runs all analyzers on a user's code, beside classes that are generated once. A finding is a code and the text that it covers.</summary>
public sealed class Analysis
{
    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using Xunit;
        global using SchemaGen.Binding; global using SchemaGen.Diagnostics; global using SchemaGen.Tree; global using SchemaGen.Validation;
        """;

    private static readonly MetadataReference[] References =
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(SchemaSet).Assembly.Location), MetadataReference.CreateFromFile(typeof(Assert).Assembly.Location)];

    public Analysis(TestProject project, params string[] namespaces)
    {
        Options = new AnalyzerOptions(project.Files, project);
        var empty = CSharpCompilation.Create(
            "App",
            [Parse(Usings + string.Concat(namespaces.Select(name => $"global using {name};")))],
            References,
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        project.NewDriver().WithUpdatedParseOptions(Language).RunGeneratorsAndUpdateCompilation(empty, out var generated, out var faults);
        Assert.Equal(project.Files.Length == 0 ? ["SG5070"] : [], faults.Select(fault => fault.Id).ToArray());
        Generated = generated;
    }

    /// <summary>C# 12, for its collection expressions.</summary>
    public static CSharpParseOptions Language { get; } = TestProject.Language.WithLanguageVersion(LanguageVersion.CSharp12);

    /// <summary>The schema of the Orders sample.</summary>
    public static Analysis Orders => field ??= new(new TestProject().AddFiles([OrdersSchema]), "App.Orders");

    public static string OrdersSchema { get; } = Path.Combine(Corpus.Checkout, "samples", "Orders", "Schemas", "orders.xsd");

    public Compilation Generated { get; }

    public AnalyzerOptions Options { get; }

    public static Analysis Of(string definitions, params string[] metadata) => new(TestProject.Of(definitions, metadata), "App.Test");

    public static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, Language, "Program.cs");

    public static string MessageOf(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    /// <summary>What the analyzers say about a project's AdditionalFiles.</summary>
    public static Diagnostic[] OfFiles(TestProject project, CSharpCompilationOptions options = null) => Run(
        CSharpCompilation.Create("App", options: options), new AnalyzerOptions(project.Files, project), run => run.GetAnalyzerDiagnosticsAsync());

    /// <summary>The findings in AdditionalFiles, each with its file and line.</summary>
    public static string[] FindingsIn(TestProject project) =>
    [
        .. from diagnostic in OfFiles(project)
           let place = diagnostic.Location.GetLineSpan()
           let text = project.Files.Single(file => file.Path == place.Path).GetText()
           select $"{Path.GetFileName(place.Path)}({place.StartLinePosition.Line + 1}) {diagnostic.Id} {text.ToString(diagnostic.Location.SourceSpan)}",
    ];

    /// <summary>The findings in a program, which must compile.</summary>
    public string[] Findings(string program) =>
        [.. Diagnostics(program).Select(diagnostic => $"{diagnostic.Id} {diagnostic.Location.SourceTree.GetText().ToString(diagnostic.Location.SourceSpan)}")];

    public string OnlyMessage(string program) => MessageOf(Assert.Single(Diagnostics(program)));

    public Diagnostic[] Diagnostics(string program, bool mustCompile = true)
    {
        var tree = Parse(program);
        var model = Generated.AddSyntaxTrees(tree).GetSemanticModel(tree);
        if (mustCompile)
            Assert.Equal("", string.Join("\n", model.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)));
        return Run(model.Compilation, Options, run => run.GetAnalyzerSemanticDiagnosticsAsync(model, null, default));
    }

    public static Diagnostic[] Run(
        Compilation compilation, AnalyzerOptions options, Func<CompilationWithAnalyzers, Task<ImmutableArray<Diagnostic>>> ask)
    {
        var crashes = new ConcurrentQueue<Exception>();
        var settings = new CompilationWithAnalyzersOptions(options, (crash, _, _) => crashes.Enqueue(crash), concurrentAnalysis: false, logAnalyzerExecutionTime: false);
        var found = Task.Run(() => ask(compilation.WithAnalyzers([.. GeneratorHost.NewAnalyzers()], settings))).GetAwaiter().GetResult();
        Assert.True(crashes.IsEmpty, crashes.FirstOrDefault()?.ToString());
        return [.. found.OrderBy(diagnostic => diagnostic.Location.GetLineSpan().Path, StringComparer.Ordinal).ThenBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }
}
