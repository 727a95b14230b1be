using System.Collections;
using System.Collections.Immutable;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.Generators.Tests.Analyzers;

/// <summary>What all analyzers owe to someone who is typing.</summary>
public class EditorTests
{
    private const string Program = """"
        var order = Order.Parse("""
            <order xmlns="urn:example:orders" number="0"/>
            """ + "\t" + $@"{""}");
        order.Line.Add(new Line { Sku = "abc", Quantity = args.Length > 0 ? 0 : 1 });
        order = new() { PickUp = "Dock", ShipTo = new() { City = "" }, Customer = { Name = "" }, Line = [new() { }] };
        order?.Validate();
        """";

    [Fact]
    public void No_state_of_a_program_that_is_being_typed_crashes_an_analyzer()
    {
        var cuts = Analysis.Parse(Program).GetRoot().DescendantTokens().Select(token => token.Span).ToList();
        var drafts = cuts.Select(token => Program.Remove(token.Start, token.Length)).Concat(cuts.Select(token => Program[..(token.End - (token.Length / 2))]));

        var codes = drafts.SelectMany(draft => Analysis.Orders.Diagnostics(draft, mustCompile: false)).Select(diagnostic => diagnostic.Id).ToHashSet();

        Assert.Superset(new HashSet<string> { "SG3003", "SG3011", "SG6001", "SG6002", "SG6003" }, codes);
    }

    [Fact]
    public void Typing_compiles_no_schema_and_reads_no_file_again()
    {
        var schema = new CountedFile("orders.xsd", File.ReadAllText(Analysis.OrdersSchema));
        var document = new CountedFile("batch.xml", "<batch xmlns='urn:example:orders' day='2026-03-14'/>");
        var project = new TestProject().Add(schema.Path, "").Add(document.Path, "");
        var driver = project.NewDriver().ReplaceAdditionalTexts([schema, document]).WithUpdatedParseOptions(Analysis.Language);
        var compiled = new HashSet<object>();

        Type(0);
        int reads = schema.Reads + document.Reads;
        for (int keystroke = 1; keystroke <= 5; keystroke++)
            Type(keystroke);

        Assert.Equal((1, reads), (compiled.Count, schema.Reads + document.Reads));

        driver = driver.ReplaceAdditionalText(schema, schema = new CountedFile("orders.xsd", schema.GetText().ToString().Replace("999", "99", StringComparison.Ordinal)));
        Type(6);
        Assert.Equal(2, compiled.Count);

        // As an IDE does it: a new compilation, new options and new analyzers each time.
        void Type(int keystroke)
        {
            var code = Analysis.Parse($"new App.Orders.Line().Quantity = -{keystroke};");
            driver = driver.RunGeneratorsAndUpdateCompilation(Analysis.Orders.Generated.RemoveAllSyntaxTrees().AddSyntaxTrees(code), out var compilation, out _);
            var options = new AnalyzerOptions([schema, document], project);

            Assert.Empty(Analysis.Run(compilation, options, run => DiagnosticsOf(run, document)));
            Assert.Equal("SG3012", Analysis.Run(compilation, options, run => run.GetAnalyzerSemanticDiagnosticsAsync(compilation.GetSemanticModel(code), null, default)).Single().Id);
            compiled.Add(driver.GetRunResult().Results[0].TrackedSteps["CompiledSets"].Single().Outputs.Single().Value);
            compiled.UnionWith(CompiledSetsOf(compilation, options));
        }
    }

    [Theory]
    [InlineData("Orders", "Shop")]
    [InlineData("RuntimeSchema", "Shop")]
    [InlineData("Streaming", "Shop")]
    [InlineData("Recipes", "Kitchen")]
    public void A_sample_raises_no_alarm(string sample, string rootNamespace)
    {
        string folder = Path.Combine(Corpus.Checkout, "samples", sample);
        var analysis = sample == "Recipes" ? new Analysis(new TestProject().AddFiles(Directory.GetFiles(Path.Combine(folder, "Schemas")))) : Analysis.Orders;

        Assert.Empty(analysis.Findings(File.ReadAllText(Path.Combine(folder, "Program.cs")).Replace($"using {rootNamespace}.", "using App.", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("SchemaGen.Generators")]
    [InlineData("SchemaGen.CodeFixes")]
    public void Nothing_newer_than_the_oldest_supported_compiler_is_needed(string name)
    {
        var assembly = AssemblyLoadContext.GetLoadContext(GeneratorHost.Assembly).LoadFromAssemblyName(new(name));

        var versions = assembly.GetReferencedAssemblies().Where(other => other.Name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal));

        Assert.Equal(new Version(4, 8, 0, 0), versions.Max(other => other.Version));
    }

    private static async Task<ImmutableArray<Diagnostic>> DiagnosticsOf(CompilationWithAnalyzers run, AdditionalText file) =>
        (await run.GetAnalysisResultAsync(file, default)).GetAllDiagnostics();

    // The cache keeps one result for each set, so another compilation by anyone would show here as another object.
    private static IEnumerable<object> CompiledSetsOf(Compilation compilation, AnalyzerOptions options) =>
        ((IEnumerable)GeneratorHost.Assembly.GetType("SchemaGen.Generators.Hosting.SetCache").GetMethod("Of").Invoke(null, [compilation, options, CancellationToken.None])).Cast<object>();

    /// <summary>Makes its text anew each time, as an IDE may that has dropped it from memory.</summary>
    private sealed class CountedFile(string name, string text) : AdditionalText
    {
        public int Reads { get; private set; }

        public override string Path { get; } = System.IO.Path.GetFullPath(name, TestProject.Folder);

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            Reads++;
            return SourceText.From(text);
        }
    }
}
