using Microsoft.CodeAnalysis;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Schematron;

public class GeneratedSuiteTests
{
    [CorpusTheory]
    [InlineData("en16931-ubl")]
    [InlineData("peppol-ubl")]
    [InlineData("cda-directives")]
    [InlineData("eas-eac")]
    public void A_published_folder_gives_rules_that_find_what_the_loaded_ones_do(string name)
    {
        var published = PublishedRules.Named(name);
        string[] files = Directory.GetFiles(Path.Combine(published.Folder, "rules"), "*.sch", SearchOption.AllDirectories);
        var loaded = SchemaSet.Load(published.Entry, new SchemaOptions { Phase = published.Phase });

        var generation = new TestProject().AddFiles(files, $"Phase={published.Phase}").Generate();

        Assert.Empty(published.Misses(generation.Schema()));
        Assert.DoesNotContain(generation.Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        Assert.All(published.Documents, document => Assert.Equal(
            loaded.ValidateFile(document.Path).Diagnostics.Select(Describe), generation.Schema().ValidateFile(document.Path).Diagnostics.Select(Describe)));
    }

    [CorpusFact]
    public void Every_case_of_the_conformance_suite_gives_the_report_of_the_loaded_rules()
    {
        var cases = SchematronCase.All();
        var project = new TestProject();
        foreach (var (i, test) in cases.Index())
            project.AddFiles([test.Schema], $"Set=Case{i}", $"Phase={test.Phase}");

        var generation = project.Generate();

        Assert.All(cases.Index(), each =>
        {
            var result = each.Item.Run(generation.Schema($"Case{each.Index}"));
            if (each.Item.Expected == "error")
                Assert.Equal("SG7005", result.Diagnostics.Single().Code);
            else
                Assert.Equal(each.Item.Run(SchemaSet.Load(each.Item.Schema, new SchemaOptions { Phase = each.Item.Phase })).ToSvrl().ToXml(), result.ToSvrl().ToXml());
        });
    }

    private static string Describe(XmlDiagnostic finding) =>
        $"{finding} {finding.Rule} {finding.SchemaLocation with { File = Path.GetFileName(finding.SchemaLocation.File) }}";
}
