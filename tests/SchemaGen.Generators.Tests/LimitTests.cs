using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests;

public class LimitTests
{
    public static TheoryData<string> Deep => ["simple types", "unions", "extensions", "substitutions", "nested groups", "nested elements", "nested pattern", "nested counts", "DTD groups"];

    [Theory]
    [MemberData(nameof(LimitSchemas.Names), MemberType = typeof(LimitSchemas))]
    public void A_schema_past_a_limit_gives_the_loaders_diagnostic(string name)
    {
        var schema = LimitSchemas.All[name];
        int most = name == "elements" ? 600_000 : schema.Most;

        var generation = Bounded.Run(new TestProject().Add(schema.File, schema.Text(most + 1)).Generate);

        Assert.Equal(schema.Code, Assert.Single(generation.GeneratorDiagnostics).Id);
        Assert.Empty(generation.Sources);
    }

    [Theory]
    [MemberData(nameof(Deep))]
    public void The_deepest_schema_that_loads_gives_code_that_compiles_and_judges(string name)
    {
        var schema = LimitSchemas.All[name];

        var generation = Bounded.Run(new TestProject().Add(schema.File, schema.Text(schema.Most)).Generate);

        Assert.Equal(SchemaSet.Parse(schema.Text(schema.Most)).CodesIn("<r>a<r/></r>"), Bounded.Run(() => generation.Schema().CodesIn("<r>a<r/></r>")));
    }

    [Fact]
    public void Automata_that_would_explode_are_generated_as_they_are_written()
    {
        var generation = Bounded.Run(new TestProject()
            .Add("pattern.xsd", LimitSchemas.Matching("(a|b)*a(a|b){40}"))
            .Add("model.dtd", $"<!ELEMENT a EMPTY><!ELEMENT b EMPTY><!ELEMENT r ((a|b)*,a{Bounded.Repeat(",(a|b)", 40)})>").Generate);

        generation.Schema("Pattern").AssertValid($"<r>ba{new string('b', 40)}</r>");
        generation.Schema("Model").AssertValid($"<r><b/><a/>{Bounded.Repeat("<b/>", 40)}</r>");
    }

    [Fact]
    public void Thousands_of_names_that_give_one_identifier_are_numbered()
    {
        static string Name(int i) => "a" + i.ToString("b12", provider: null).Replace('0', '-').Replace('1', '.');

        var generation = Bounded.Run(new TestProject().Add("test.xsd", LimitSchemas.Root(Bounded.Numbered(4096, i => $"<xs:attribute name='{Name(i)}'/>"))).Generate);

        Assert.Contains(generation.Sources.Values, source => source.Contains(" A4096"));
    }

    [Fact]
    public void Groups_that_multiply_into_millions_of_members_give_a_diagnostic()
    {
        var project = TestProject.Of(
            $"<xs:attributeGroup name='G'>{Bounded.Numbered(1000, i => $"<xs:attribute name='a{i}'/>")}</xs:attributeGroup>"
            + Bounded.Numbered(1100, i => $"<xs:complexType name='T{i}'><xs:attributeGroup ref='G'/></xs:complexType>"));

        Assert.Equal("SG5008", Assert.Single(Bounded.Run(project.Generate).GeneratorDiagnostics).Id);
    }
}
