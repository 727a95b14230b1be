using SchemaGen.Schemas;
using SchemaGen.Tests.Validation.Conditions;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation;

/// <summary>Content is written as the names of empty children.</summary>
public class Version11ContentTests
{
    [Theory]
    [InlineData("interleave", "x a x b x", true)]
    [InlineData("interleave", "a a b", true)]
    [InlineData("interleave", "x b", false)]
    [InlineData("suffix", "a b x a", true)]
    [InlineData("suffix", "a x b", false)]
    public void Open_content_takes_what_the_model_does_not(string mode, string children, bool isValid) => Assert.Equal(isValid, Allows($"""
        <xs:openContent mode="{mode}"><xs:any processContents="skip"/></xs:openContent>
        <xs:sequence><xs:element name="a"/><xs:element name="b"/></xs:sequence>
        """, children));

    [Theory]
    [InlineData("a x a", true)]
    [InlineData("a a a a", true)]
    [InlineData("a a a a x", false)]
    [InlineData("x a", false)]
    public void An_all_group_counts_each_member(string children, bool isValid) => Assert.Equal(isValid, Allows("""
        <xs:all><xs:element name="a" minOccurs="2" maxOccurs="3"/><xs:any processContents="skip" minOccurs="0"/></xs:all>
        """, children));

    [Theory]
    [InlineData("x a", true)]
    [InlineData("a", true)]
    [InlineData("a a", false)]
    public void An_element_wins_over_a_wildcard(string children, bool isValid) => Assert.Equal(isValid, Allows("""
        <xs:sequence><xs:any processContents="skip" minOccurs="0" maxOccurs="unbounded"/><xs:element name="a"/></xs:sequence>
        """, children));

    [Theory]
    [InlineData("a y", true)]
    [InlineData("a x", false)]
    [InlineData("a a", false)]
    [InlineData("a r", false)]
    public void A_wildcard_leaves_out_names(string children, bool isValid) => Assert.Equal(isValid, Allows("""
        <xs:sequence><xs:element name="a"/><xs:any processContents="skip" notQName="x ##defined ##definedSibling"/></xs:sequence>
        """, children));

    [Fact]
    public void A_message_says_what_a_wildcard_leaves_out() => Assert.Contains(
        "any element that is not in 'urn:a' (but not 'x')",
        Root("""<xs:sequence><xs:any notNamespace="urn:a" notQName="x"/></xs:sequence>""").OnlyErrorIn("<r><x/></r>").Message);

    [Theory]
    [InlineData("<r a='x' b='x'><id>x</id></r>", true)]
    [InlineData("<r a='x'><r b='x'/></r>", false)]
    public void One_element_may_have_an_ID_several_times(string xml, bool isValid) => Assert.Equal(isValid, Root("""
        <xs:choice minOccurs="0"><xs:element name="id" type="xs:ID"/><xs:element ref="r"/></xs:choice>
        <xs:attribute name="a" type="xs:ID"/><xs:attribute name="b" type="xs:ID"/>
        """).Check(xml).IsValid);

    private static bool Allows(string model, string children) =>
        AssertionTests.Judge(Root(model), $"<r>{string.Concat(children.Split(' ').Select(name => $"<{name}/>"))}</r>");

    private static SchemaSet Root(string content) => SchemaSet.Parse(
        TestSchemas.Wrap($"""<xs:element name="r"><xs:complexType>{content}</xs:complexType></xs:element>"""),
        new SchemaOptions { Version = XsdVersion.Xsd11 });
}
