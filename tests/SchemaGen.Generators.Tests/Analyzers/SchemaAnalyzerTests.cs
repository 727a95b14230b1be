using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SchemaGen.Generators.Tests.Analyzers;

public class SchemaAnalyzerTests
{
    private const string Misspelt = """<xs:element name="r" type="xs:strin"/>""";

    [Theory]
    [InlineData(Misspelt, "SG2010 type=\"xs:strin\"")]
    [InlineData("""<xs:element name="r" nillable = 'may be'/>""", "SG2005 nillable = 'may be'")]
    [InlineData("""<xs:elemnt name="r"/>""", "SG2002 <xs:elemnt")]
    [InlineData("""<xs:element name="r"></xs:elemnt>""", "SG1004 </xs:elemnt")]
    [InlineData("""<xs:include schemaLocation="absent.xsd"/><xs:element name="r" type="Absent"/>""", "SG2011 schemaLocation=\"absent.xsd\"")]
    public void A_fault_of_a_schema_covers_its_tag_or_attribute(string definition, string finding) =>
        Assert.Equal([$"test.xsd(3) {finding}"], Analysis.FindingsIn(TestProject.Of($"\r\n<!-- \u2028 -->\n  {definition}")));

    [Fact]
    public void A_fault_of_a_DTD_is_shown_in_its_module() => Assert.Equal(
        ["parts.mod(2) SG3202 <!ELEMENT a"],
        Analysis.FindingsIn(new TestProject().Add("a.dtd", "<!ELEMENT a EMPTY><!ENTITY % parts SYSTEM 'parts.mod'>%parts;").Add("parts.mod", "\n<!ELEMENT a ANY>")));

    [Fact]
    public void A_sound_schema_has_no_finding() => Assert.Empty(Analysis.FindingsIn(new TestProject().AddFiles([Analysis.OrdersSchema])));

    [Fact]
    public void The_generator_gives_an_error_the_same_place_as_the_analyzer()
    {
        var project = TestProject.Of(Misspelt);

        Assert.Equal(Analysis.OfFiles(project).Single().Location, project.Generate().GeneratorDiagnostics.Single().Location);
    }

    [Theory]
    [InlineData("[*.xsd]\ndotnet_diagnostic.SG2010.severity = warning", DiagnosticSeverity.Warning)]
    [InlineData("[schemas/**]\ndotnet_diagnostic.sg2010.severity = suggestion", DiagnosticSeverity.Info)]
    [InlineData("[*]\ndotnet_diagnostic.SG2010.severity = none", null)]
    [InlineData("[*]\ndotnet_analyzer_diagnostic.category-SchemaGen.severity = none", null)]
    [InlineData("[*.cs]\ndotnet_diagnostic.SG2010.severity = none", DiagnosticSeverity.Error)]
    [InlineData("[*\n= not a config", DiagnosticSeverity.Error)]
    public void The_editorconfig_section_of_the_file_sets_the_severity(string config, DiagnosticSeverity? severity)
    {
        using var folder = new TempFolder();
        folder.Write(".editorconfig", "root = true\n" + config);
        var project = new TestProject().AddFiles([folder.Write("schemas/a.xsd", TestSchemas.Wrap(Misspelt))]);

        Assert.Equal(severity, Analysis.OfFiles(project).SingleOrDefault()?.Severity);
        Assert.Equal(severity == DiagnosticSeverity.Error, project.Generate().GeneratorDiagnostics.Any());
    }

    [Fact]
    public void NoWarn_switches_a_code_off()
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary).WithSpecificDiagnosticOptions([new("SG2010", ReportDiagnostic.Suppress)]);

        Assert.Empty(Analysis.OfFiles(TestProject.Of(Misspelt), options));
    }
}
