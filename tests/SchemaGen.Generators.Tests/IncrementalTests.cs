using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.Generators.Tests;

public class IncrementalTests
{
    private static readonly CSharpCompilation Empty = CSharpCompilation.Create("App");

    private readonly TestProject _project = new TestProject()
        .Add("left.xsd", Schema("left"))
        .Add("right.xsd", Schema("right"))
        .Add("data.xml", "<data/>");

    [Fact]
    public void Editing_a_source_file_runs_no_step_again()
    {
        var driver = _project.NewDriver().RunGenerators(Empty);

        var result = Run(driver, Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Added { }", TestProject.Language)));

        Assert.Equal(["CompiledSets", "Contents", "Files", "Sets"], result.TrackedSteps.Keys.Intersect(["Contents", "Files", "Sets", "CompiledSets"]).Order());
        Assert.All(Reasons(result.TrackedSteps.Where(step => step.Key != "Compilation").SelectMany(step => step.Value)), reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
    }

    [Fact]
    public void Changing_one_set_generates_only_that_set_again()
    {
        var driver = _project.NewDriver().RunGenerators(Empty);
        var before = driver.GetRunResult().Results[0].GeneratedSources;

        var result = Run(driver.ReplaceAdditionalText(_project.Files[1], new Edited(_project.Files[1].Path, Schema("other"))), Empty);

        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified], Reasons(result.TrackedSteps["CompiledSets"]));
        Assert.All(result.GeneratedSources, source => Assert.Equal(
            source.HintName.StartsWith("Left.", StringComparison.Ordinal), before.Any(old => ReferenceEquals(old.SourceText, source.SourceText))));
    }

    [Fact]
    public void Editing_a_data_file_generates_nothing_again()
    {
        var driver = _project.NewDriver().RunGenerators(Empty);

        var result = Run(driver.ReplaceAdditionalText(_project.Files[2], new Edited(_project.Files[2].Path, "<other/>")), Empty);

        Assert.All(Reasons(result.TrackedOutputSteps.SelectMany(step => step.Value)), reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
    }

    [Fact]
    public void The_order_of_the_files_changes_nothing()
    {
        var reversed = new TestProject().Add("right.xsd", Schema("right")).Add("left.xsd", Schema("left"));

        Assert.Equal(_project.Generate().Sources, reversed.Generate().Sources);
    }

    [Fact]
    public void Without_a_compiler_the_same_files_come_out()
    {
        IReadOnlyDictionary<string, string> none = new Dictionary<string, string>();
        var files = _project.Files.Select(file => (file.Path, System.Text.Encoding.UTF8.GetBytes(file.GetText().ToString()), none));
        var generate = GeneratorHost.Assembly.GetType("SchemaGen.Generators.SchemaProject").GetMethod("Generate");

        var made = generate.Invoke(null, [files, "App", new Action<string, bool>((text, _) => Assert.Fail(text)), CancellationToken.None]);

        Assert.Equal(_project.Generate().Sources, (IReadOnlyDictionary<string, string>)made);
    }

    [Fact]
    public void A_generated_validator_judges_documents()
    {
        var schema = _project.Generate().Schema("Left");

        schema.AssertValid("<left>1</left>");
        Assert.Equal("SG3001", schema.OnlyErrorIn("<right>1</right>").Code);
    }

    private static string Schema(string element) => TestSchemas.Wrap($"""<xs:element name="{element}" type="xs:int"/>""");

    private static GeneratorRunResult Run(GeneratorDriver driver, Compilation compilation) => driver.RunGenerators(compilation).GetRunResult().Results[0];

    private static IncrementalStepRunReason[] Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) => [.. steps.SelectMany(step => step.Outputs).Select(output => output.Reason)];

    private sealed class Edited(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
