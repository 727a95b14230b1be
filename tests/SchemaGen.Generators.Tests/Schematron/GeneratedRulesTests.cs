using Microsoft.CodeAnalysis;
using SchemaGen.Generators.Tests.Analyzers;
using static SchemaGen.Testing.TestRules;

namespace SchemaGen.Generators.Tests.Schematron;

public class GeneratedRulesTests
{
    private const string Grammar = """
        <xs:element name="r"><xs:complexType><xs:sequence><xs:element name="n" type="Item" minOccurs="0" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>
        <xs:complexType name="Item"><xs:attribute name="v" type="xs:int" use="required"/></xs:complexType>
        """;

    private static readonly string Positive = Schema(Rule("/r/n", "<assert id='BR-CO-10' test='@v > 0'>It is &lt;= 0: <value-of select='@v'/></assert>"));

    [Fact]
    public void Typed_objects_are_checked_by_the_rules_of_their_set() => Shop().Generate().Run("""
        using App.Shop;

        XmlSource Source(string xml) => new MemoryStream(Encoding.UTF8.GetBytes(xml));
        string CodeOf(Action action) => Assert.ThrowsAny<SchemaGenException>(action).Diagnostics[0].Code;

        var loaded = R.Load(Source("<r><n v='1'/></r>"));
        loaded.N[0].V = 0;
        var made = new R { N = { new Item { V = -1 } } };

        Assert.Equal("SG7001", CodeOf(() => R.Load(Source("<r><n v='0'/></r>"))));
        Assert.Equal(ShopSchema.AssertionIds.BrCo10, loaded.Validate().Diagnostics.Single().Rule);
        Assert.Equal("It is <= 0: -1", made.Validate().Diagnostics.Single().Message);
        Assert.Equal("SG7001", CodeOf(() => loaded.Save(new MemoryStream())));
        Assert.Equal("SG7001", CodeOf(() => made.Save(new MemoryStream())));

        Assert.Equal("SG7004", CodeOf(() => ShopSchema.Stream<Item>(Source("<r/>")).ToList()));
        Assert.Equal("SG7004", CodeOf(() => ShopSchema.Write(new MemoryStream(), new R().N, new[] { new Item { V = 1 } })));
        Assert.Single(ShopSchema.Stream<Item>(Source("<r><n v='0'/></r>"), new() { SkipRules = true }));
        """);

    [Fact]
    public void The_constant_of_an_assertion_is_documented_with_its_text() =>
        Assert.Contains("/// <summary>It is &lt;= 0: ...</summary>", Shop().Generate().Sources["Shop.AssertionIds.g.cs"]);

    [Fact]
    public void Rules_without_a_set_are_one_of_their_own_and_rename_no_other()
    {
        var generation = TestProject.Of(Grammar).Add("test.sch", Positive).Generate();

        Assert.Empty(generation.Schema("Test").Findings("<r><n v='0'/></r>"));
        Assert.Equal("test.sch", generation.Schema("TestRules").Findings("<r><n v='0'/></r>").Single().SchemaLocation.File);
    }

    [Fact]
    public void A_set_carries_its_fragments_and_code_lists_and_takes_its_phase()
    {
        var generation = new TestProject()
            .Add("rules/main.sch", Schema($"<phase id='p'><active pattern='a'/></phase><include href='parts/a.sch'/>{Rule("r", "<report test='.'/>")}"), "Phase=p")
            .Add("rules/parts/a.sch", $"<pattern id='a' {Namespaces}><rule context='r'><assert test=\". = document('../codes.xml')//c\">no</assert></rule></pattern>")
            .Add("rules/codes.xml", "<l><c>\"EUR\"\n</c></l>")
            .Generate();

        Assert.Empty(generation.Schema().Findings("<r>\"EUR\"\n</r>"));
        Assert.Equal("parts/a.sch", generation.Schema().Findings("<r>USD</r>").Single().SchemaLocation.File);
        Assert.Empty(generation.Diagnostics);
    }

    [Fact]
    public void A_fault_in_the_rules_is_a_warning_at_its_line_and_no_document_passes_them()
    {
        var project = TestProject.Of(Grammar, "Set=Shop").Add("shop.sch", Schema(Rule("r", "\n<assert test='1 +'/>")), "Set=Shop");

        var fault = Assert.Single(Analysis.OfFiles(project));

        Assert.Equal(("SG1801", DiagnosticSeverity.Warning, 1), (fault.Id, fault.Severity, fault.Location.GetLineSpan().StartLinePosition.Line));
        Assert.Equal("SG7005", project.Generate().Schema().Findings("<r/>").Single().Code);
    }

    [Theory]
    [InlineData("EESchema Schematic File Version 4")]
    [InlineData("<eagle version='9'/>")]
    [InlineData("<pattern xmlns='http://purl.oclc.org/dsdl/schematron'/>")]
    [InlineData("")]
    public void A_file_that_is_no_schema_changes_nothing(string text)
    {
        var generation = TestProject.Of(Grammar, "Set=Shop").Add("board.sch", text, "Set=Shop").Generate();

        Assert.Equal(TestProject.Of(Grammar, "Set=Shop").Generate().Sources, generation.Sources);
        Assert.Empty(generation.Diagnostics);
    }

    [Fact]
    public void A_listed_document_is_checked_by_the_rules_of_its_set()
    {
        var withGrammar = Shop().Add("in.xml", "<r>\n<n v='0'/></r>");
        var alone = new TestProject().Add("shop.sch", Positive, "Set=Shop").Add("in.xml", "<r>\n<n v='0'/></r>", "Set=Shop").Add("other.xml", "<r><n v='0'/></r>");

        Assert.All([withGrammar, alone], project => Assert.StartsWith("in.xml(2) SG7001", Assert.Single(Analysis.FindingsIn(project))));
        Assert.Equal(DiagnosticSeverity.Warning, Analysis.OfFiles(withGrammar)[0].Severity);
    }

    private static TestProject Shop() => TestProject.Of(Grammar, "Set=Shop").Add("shop.sch", Positive, "Set=Shop");
}
