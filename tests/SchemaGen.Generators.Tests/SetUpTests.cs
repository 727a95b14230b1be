using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SchemaGen.Generators.Tests;

public class SetUpTests
{
    [Fact]
    public void A_project_that_lists_no_schema_is_told_how_to()
    {
        var note = Assert.Single(new TestProject().Generate().GeneratorDiagnostics);

        Assert.Equal(("SG5070", DiagnosticSeverity.Info), (note.Id, note.Severity));
        Assert.Contains("<AdditionalFiles", note.GetMessage(null));
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "C# 7.3")]
    [InlineData(LanguageVersion.CSharp10, "C# 10")]
    public void An_old_language_version_is_one_error_and_gets_no_code(LanguageVersion version, string name)
    {
        var driver = TestProject.Of("<xs:element name='r'/>").NewDriver().WithUpdatedParseOptions(new CSharpParseOptions(version));

        var result = driver.RunGenerators(CSharpCompilation.Create("App")).GetRunResult();

        var error = Assert.Single(result.Diagnostics);
        Assert.Equal(("SG5071", DiagnosticSeverity.Error), (error.Id, error.Severity));
        Assert.Contains($"uses {name}", error.GetMessage(null));
        Assert.Empty(result.GeneratedTrees);
    }
}
