using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Schemas.Xsd;

public class LenientTests
{
    private static readonly SchemaOptions Lenient = new() { Lenient = true };

    [Theory]
    [InlineData("SG2002", "<xs:sequence><xs:element name='a'/><xs:annotation/></xs:sequence>", "<r><a/></r>", "<r/>")]
    [InlineData("SG2004", "<xs:sequence><xs:element name='a' use='required'/></xs:sequence>", "<r><a/></r>", "<r/>")]
    [InlineData("SG2006", "<xs:attribute name='a' use='required' default='1'/>", "<r a='2'/>", "<r/>")]
    [InlineData("SG2201", "<xs:sequence><xs:any minOccurs='0'/><xs:element name='a'/></xs:sequence>", "<r><a/></r>", "<r/>")]
    [InlineData(
        "SG2203",
        "<xs:sequence><xs:element name='a' type='xs:int'/><xs:element name='a' type='xs:date'/></xs:sequence>",
        "<r><a>1</a><a>2020-01-01</a></r>",
        "<r><a>1</a><a>2</a></r>")]
    [InlineData("SG2208", "<xs:sequence><xs:element name='a' minOccurs='2'/></xs:sequence>", "<r><a/><a/></r>", "<r><a/></r>")]
    [InlineData("SG2209", "<xs:attribute name='a' type='xs:int' default=''/>", "<r/>", "<r a=''/>")]
    [InlineData("SG2211", "<xs:attribute name='a' type='xs:int'/><xs:attribute name='a'/>", "<r a='1'/>", "<r a='x'/>")]
    public void A_fault_names_the_switch_and_with_it_the_schema_still_judges(
        string code, string content, string valid, string invalid)
    {
        string body = $"<xs:element name='r'><xs:complexType>{content}</xs:complexType></xs:element>";

        var error = Schema.Load(body).OnlyError();
        var set = SchemaSet.Parse(Schema.Wrap(body), Lenient);

        Assert.Equal(code, error.Code);
        Assert.EndsWith("set SchemaGenWarnings=\"All\" or SchemaOptions.Lenient", error.Message);
        Assert.Equal(code, Assert.Single(set.Warnings).Code);
        Assert.Equal((true, false), (set.Check(valid).IsValid, set.Check(invalid).IsValid));
    }

    [Fact]
    public void A_fault_that_leaves_no_meaning_stays_an_error_and_does_not_name_the_switch()
    {
        var error = Schema.Load("<xs:element name='r' type='Unknown'/>", Lenient).OnlyError();

        Assert.Equal(XmlDiagnosticSeverity.Error, error.Severity);
        Assert.DoesNotContain("Lenient", error.Message);
    }

    [Fact]
    public void A_choice_whose_only_branch_is_switched_off_is_empty_content()
    {
        string schema = Schema.Wrap("""
            <xs:element name="r"><xs:complexType>
              <xs:choice><xs:element name="a" minOccurs="0" maxOccurs="0"/></xs:choice>
            </xs:complexType></xs:element>
            """);

        Assert.Contains("SchemaOptions.Lenient", SchemaSet.Parse(schema).OnlyErrorIn("<r/>").Message);
        SchemaSet.Parse(schema, Lenient).AssertValid("<r/>");
    }

    [Fact]
    public void A_field_that_selects_an_undeclared_attribute_compares_its_text()
    {
        string schema = Schema.Wrap("""
            <xs:element name="r">
              <xs:complexType><xs:sequence><xs:element name="e" maxOccurs="9"/></xs:sequence></xs:complexType>
              <xs:unique name="u"><xs:selector xpath="e"/><xs:field xpath="@i"/></xs:unique>
            </xs:element>
            """);
        var set = SchemaSet.Parse(schema, Lenient);

        Assert.Contains("an undeclared attribute", SchemaSet.Parse(schema).OnlyErrorIn("<r><e i='1'/></r>").Message);
        set.AssertValid("<r><e i='1'/><e i='01'/></r>");
        Assert.False(set.Check("<r><e i='1'/><e i='1'/></r>").IsValid);
    }

    [Theory]
    [InlineData(@"a\/b\@c", "a/b@c", "a/b")]
    [InlineData(@"[^\x01-\x1f]+\u00e9", "caf\u00e9", "cafe")]
    [InlineData(@"(?:ab)+?c", "ababc", "c")]
    [InlineData(@"^\d{3}$", "123", "^123$")]
    [InlineData(@"^a$|^b$", "b", "ab")]
    [InlineData(@"(^a|b)c", "ac", "^ac")]
    [InlineData(@"\Aa\b.*\z", "a-b", "ab")]
    [InlineData(@"(?i)ab[c-e]", "AbD", "AbF")]
    [InlineData(@"(?&lt;year>\d{4})", "2024", "24")]
    [InlineData(@"\p{Alpha}+", "abc", "ab1")]
    [InlineData(@"(€|$)\d", "$1", "1")]
    public void A_pattern_in_another_dialect_gets_its_plain_meaning(string pattern, string valid, string invalid)
    {
        var set = SchemaSet.Parse(WithPattern(pattern), Lenient);

        Assert.Equal((true, false), (set.Check($"<r>{valid}</r>").IsValid, set.Check($"<r>{invalid}</r>").IsValid));
    }

    [Theory]
    [InlineData(@"(?!00)\d+")]
    [InlineData(@"(a)\1")]
    [InlineData(@"a++")]
    public void A_pattern_that_needs_backtracking_is_left_unchecked_with_a_warning(string pattern)
    {
        var set = SchemaSet.Parse(WithPattern(pattern), Lenient);

        var warning = Assert.Single(set.Warnings);
        Assert.Equal("SG2109", warning.Code);
        Assert.EndsWith("cannot be matched in linear time", warning.Message);
        set.AssertValid("<r>anything</r>");
    }

    private static string WithPattern(string pattern) => Schema.Wrap($"""
        <xs:element name="r"><xs:simpleType>
          <xs:restriction base="xs:string"><xs:pattern value="{pattern}"/></xs:restriction>
        </xs:simpleType></xs:element>
        """);
}
