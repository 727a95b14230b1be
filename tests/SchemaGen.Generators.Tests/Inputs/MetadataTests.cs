using Microsoft.CodeAnalysis;

namespace SchemaGen.Generators.Tests.Inputs;

public class MetadataTests
{
    private const string Two = """
        <xs:element name="a"><xs:complexType><xs:sequence><xs:element name="part" type="Part"/></xs:sequence></xs:complexType></xs:element>
        <xs:element name="b" type="xs:integer"/>
        <xs:complexType name="Part"/>
        <xs:complexType name="BigPart"><xs:complexContent><xs:extension base="Part"/></xs:complexContent></xs:complexType>
        <xs:complexType name="Unused"/>
        """;

    private const string Ambiguous = """
        <xs:element name="r"><xs:complexType><xs:sequence><xs:element name="a" minOccurs="0"/><xs:element name="a"/></xs:sequence></xs:complexType></xs:element>
        """;

    private const string Widened = """
        <xs:complexType name="One"><xs:sequence><xs:element name="a" type="xs:int"/></xs:sequence></xs:complexType>
        <xs:complexType name="R"><xs:complexContent><xs:restriction base="One">
          <xs:sequence><xs:element name="a" type="xs:int" maxOccurs="2"/></xs:sequence>
        </xs:restriction></xs:complexContent></xs:complexType>
        <xs:element name="r" type="R"/>
        """;

    [Fact]
    public void Roots_keep_only_what_they_can_reach_derived_types_included() => Assert.Equal(
        ["My.event.A", "My.event.BigPart", "My.event.Part", "My.event.ShopSchema"], TestProject.Of(Two, "Roots=a", "Set=Shop", "Namespace=My.event").Generate().TypeNames());

    [Fact]
    public void A_validator_has_no_classes()
    {
        var generation = TestProject.Of(Two, "Generate=validator").Generate();

        Assert.Equal(["App.Test.TestSchema"], generation.TypeNames());
        generation.Schema().AssertValid("<b>1</b>");
    }

    [Fact]
    public void A_file_that_is_only_there_to_be_referred_to_generates_nothing() => Assert.Empty(TestProject.Of(Two, "Generate=none").Generate().Sources);

    [Fact]
    public void Internal_accessibility_exports_nothing() => Assert.Empty(TestProject.Of(Two, "Accessibility=internal").Generate().TypeNames());

    [Fact]
    public void Exact_numbers_have_no_limit() => TestProject.Of(Two, "Numbers=exact").Generate().Run("""
        Assert.Equal(System.Numerics.BigInteger.Pow(10, 40), App.Test.B.Parse($"<b>1{new string('0', 40)}</b>").Value);
        """);

    [Theory]
    [InlineData("Roots=bb b", "SG5005", "'bb', which is no global element")]
    [InlineData("Generate=classes", "SG5003", "expected 'all', 'validator', 'none' or 'external'")]
    [InlineData("Numbers=big", "SG5003", "SchemaGenNumbers cannot be 'big'")]
    [InlineData("Namespace=A.1 {", "SG5003", "no C# namespace")]
    [InlineData("Warnings=all", "SG5003", "'AmbiguousContent' or 'InvalidRestriction'")]
    public void Bad_metadata_is_an_error(string metadata, string code, string words)
    {
        var fault = Assert.Single(TestProject.Of(Two, metadata).Generate().Diagnostics);

        Assert.Equal((code, DiagnosticSeverity.Error), (fault.Id, fault.Severity));
        Assert.Contains(words, fault.GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public void Files_of_one_set_must_agree() => Assert.Equal("SG5004", Assert.Single(
        TestProject.Of(Two, "Set=S", "Accessibility=public").Add("more.xsd", TestSchemas.Wrap(""), "Set=S", "Accessibility=internal").Generate().Diagnostics).Id);

    [Fact]
    public void Two_sets_cannot_generate_one_name() => Assert.Equal("SG5009", Assert.Single(
        TestProject.Of(Two, "Namespace=N").Add("more.xsd", TestSchemas.Wrap(Two), "Namespace=N").Generate().GeneratorDiagnostics).Id);

    [Theory]
    [InlineData(Ambiguous, "AmbiguousContent")]
    [InlineData(Widened, "InvalidRestriction")]
    public void Two_rules_on_schemas_can_be_lowered_to_warnings(string definitions, string rule)
    {
        var lowered = TestProject.Of(definitions, "Warnings=" + rule).Generate();

        Assert.Equal(DiagnosticSeverity.Error, Assert.Single(TestProject.Of(definitions).Generate().Diagnostics).Severity);
        Assert.Equal(DiagnosticSeverity.Warning, Assert.Single(lowered.Diagnostics).Severity);
        lowered.Run("""Assert.True(App.Test.R.TryParse("<r><a>1</a><a>2</a></r>", out _, out _));""");
    }

    [Fact]
    public void A_fault_in_a_schema_is_shown_at_its_place_by_analyzer_and_generator_alike()
    {
        var generation = TestProject.Of("\n\n  <xs:element name='r' type='Absent'/>").Generate();

        var span = Assert.Single(generation.Diagnostics).Location.GetLineSpan();
        Assert.Equal((Path.Combine(TestProject.Folder, "test.xsd"), 2), (span.Path, span.StartLinePosition.Line));
        Assert.Equal(generation.Diagnostics[0].ToString(), Assert.Single(generation.GeneratorDiagnostics).ToString());
    }

    [Theory]
    [InlineData("")]
    [InlineData("<xs:schema")]
    [InlineData("<html/>")]
    public void A_file_that_is_no_schema_gets_one_error(string text) =>
        Assert.Equal(DiagnosticSeverity.Error, Assert.Single(new TestProject().Add("a.xsd", text).Generate().Diagnostics).Severity);
}
