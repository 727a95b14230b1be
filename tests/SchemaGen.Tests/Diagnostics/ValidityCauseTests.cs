using SchemaGen.Diagnostics;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Diagnostics;

public class ValidityCauseTests
{
    private const string A = "<xs:element name='a'/>", B = "<xs:element name='b'/>", C = "<xs:element name='c'/>", D = "<xs:element name='d'/>";

    [Theory]
    [InlineData($"<xs:sequence>{A}{B}<xs:element name='x' minOccurs='0'/>{C}{D}</xs:sequence>", "'a', then 'b', then 'c', then 'd'")]
    [InlineData($"<xs:sequence>{A}<xs:choice>{B}{C}</xs:choice>{D}</xs:sequence>", "'a', then 'b' or 'c', then 'd'")]
    [InlineData($"<xs:sequence><xs:element name='a' minOccurs='500' maxOccurs='900'/>{B}</xs:sequence>", "'a', then 'b'")]
    [InlineData($"<xs:choice><xs:sequence>{A}{B}</xs:sequence><xs:sequence>{C}{D}</xs:sequence></xs:choice>", "'a' or 'c'")]
    [InlineData($"<xs:all>{A}{B}<xs:element name='x' minOccurs='0'/>{C}</xs:all>", "'a' and 'b' and 'c'")]
    public void An_incomplete_element_names_all_that_it_certainly_lacks(string content, string expected) =>
        Assert.Equal($"'r' is incomplete; expected {expected}", TestSchemas.RootWith(content).OnlyErrorIn("<r/>").Message);

    [Fact]
    public void A_long_list_of_missing_children_is_cut()
    {
        string children = string.Concat(Enumerable.Range(1, 50).Select(i => $"<xs:element name='e{i}'/>"));

        Assert.EndsWith("then 'e10', and more", TestSchemas.RootWith($"<xs:sequence>{children}</xs:sequence>").OnlyErrorIn("<r/>").Message);
    }

    [Theory]
    [InlineData("qualified", "<o:r xmlns:o='urn:o'><a/><b/><c/></o:r>", "'a' is in no namespace, but the schema expects it in namespace 'urn:o'")]
    [InlineData("unqualified", "<r xmlns='urn:o'><a/><b/><c/></r>", "'a' is in namespace 'urn:o', but the schema expects it in no namespace")]
    public void Children_in_the_wrong_namespace_give_one_error_that_says_so(string form, string xml, string message)
    {
        var set = TestSchemas.Of(
            $"<xs:element name='r'><xs:complexType><xs:sequence>{A}{B}{C}</xs:sequence></xs:complexType></xs:element>",
            $"targetNamespace='urn:o' elementFormDefault='{form}'");

        Assert.Equal(message, set.OnlyErrorIn(xml).Message);
    }

    [Fact]
    public void An_attribute_in_the_wrong_namespace_is_called_so() => Assert.Equal(
        "The attribute 'o:id' of 'r' is in namespace 'urn:o', but the schema expects it in no namespace; leave out its prefix",
        TestSchemas.RootWith("<xs:attribute name='id' use='required'/>").OnlyErrorIn("<r xmlns:o='urn:o' o:id='1'/>").Message);

    [Theory]
    [InlineData("<r>\u00A0 <n>1</n></r>", @"Text '\u00A0' is not allowed in 'r', which holds only elements; XML does not count a no-break space (U+00A0) as whitespace")]
    [InlineData("<r><n>1\u200B</n></r>", @"'1\u200B' is not a valid int: it holds a zero-width space (U+200B); remove it")]
    [InlineData("<r><n>\u200E1</n></r>", @"'\u200E1' is not a valid int: it holds the invisible character U+200E; remove it")]
    public void An_invisible_character_is_shown_and_named(string xml, string message) => Assert.Equal(
        message, TestSchemas.RootWith("<xs:sequence><xs:element name='n' type='xs:int'/></xs:sequence>").OnlyErrorIn(xml).Message);

    [Theory]
    [InlineData(@"^\d{3}$", "123", true)]
    [InlineData(@"\d{3}$", "123", true)]
    [InlineData(@"\d{3}$", "12$", false)]
    [InlineData(@"[^a]", "a", false)]
    public void A_pattern_that_was_written_with_anchors_is_explained(string pattern, string value, bool isExplained)
    {
        string message = WithPattern(pattern).OnlyErrorIn($"<r>{value}</r>").Message;

        Assert.Equal(isExplained, message.Contains("^ and $ are ordinary characters"));
    }

    [Theory]
    [InlineData("a.*?b", "remove the '?'")]
    [InlineData("a{2,3}?", "remove the '?'")]
    [InlineData("a++", "remove the '+'")]
    [InlineData("*a", @"write '\*' for the character")]
    public void A_lazy_or_possessive_repeat_is_to_be_dropped_and_not_escaped(string pattern, string advice) =>
        Assert.Contains(advice, Assert.Throws<SchemaGenException>(() => WithPattern(pattern)).Message);

    [Fact]
    public void An_unpaired_schema_location_is_a_warning_at_its_attribute()
    {
        string xml = $"<r {TestSchemas.Xsi}\n  xsi:schemaLocation='urn:z'/>";

        var result = TestSchemas.RootWith("").Check(xml, new() { UseSchemaLocationHints = true });

        Assert.True(result.IsValid);
        Assert.StartsWith("(2,3): warning SG3044: ", Assert.Single(result.Diagnostics).ToString());
    }

    [Fact]
    public void A_DOCTYPE_without_element_declarations_is_named_as_the_cause() =>
        Assert.StartsWith("The DOCTYPE declares no elements", SchemaSet.DocumentDtd.OnlyErrorIn("<!DOCTYPE a><a/>").Message);

    private static SchemaSet WithPattern(string pattern) => TestSchemas.Of($"""
        <xs:element name="r">
          <xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="{pattern}"/></xs:restriction></xs:simpleType>
        </xs:element>
        """);
}
