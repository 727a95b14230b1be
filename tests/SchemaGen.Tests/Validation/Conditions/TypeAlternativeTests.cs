using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation.Conditions;

public class TypeAlternativeTests
{
    private static readonly SchemaSet Readings = TestSchemas.RootWith("""
        <xs:choice maxOccurs="unbounded">
          <xs:element ref="r"/>
          <xs:element name="group"><xs:complexType><xs:sequence><xs:element ref="v"/></xs:sequence></xs:complexType></xs:element>
          <xs:element ref="v"/>
        </xs:choice>
        <xs:attribute name="kind" inheritable="true"/>
        """, """
        <xs:element name="v" type="xs:anySimpleType">
          <xs:alternative test="@kind = 'count'" type="xs:int"/>
          <xs:alternative test="@kind = 'banned'" type="xs:error"/>
          <xs:alternative test="xs:int(@kind) = 1" type="xs:boolean"/>
          <xs:alternative type="xs:date"/>
        </xs:element>
        """);

    [Theory]
    [InlineData("<r kind='count'><v>1</v><group><v>2</v></group><group><v>3</v></group></r>", true)]
    [InlineData("<r kind='count'><group><v>2</v></group><group><v>x</v></group></r>", false)]
    [InlineData("<r kind='count'><r kind='1'><v>true</v></r><v>2</v><r><v>3</v></r></r>", true)]
    [InlineData("<r><r kind='count'><v>1</v></r><group><v>1</v></group></r>", false)]
    public void The_nearest_ancestor_s_attribute_chooses_the_type(string xml, bool isValid) =>
        Assert.Equal(isValid, AssertionTests.Judge(Readings, xml));

    [Fact]
    public void A_test_that_stops_with_an_error_is_false() => Readings.AssertValid("<r kind='other'><v>2026-01-01</v></r>");

    [Fact]
    public void The_type_error_forbids_the_element() =>
        Assert.Equal("The schema forbids 'v' where '@kind = 'banned'' is true", Readings.OnlyErrorIn("<r kind='banned'><v/></r>").Message);

    [Fact]
    public void An_xsi_type_must_derive_from_the_chosen_type()
    {
        const string Value = "<v xsi:type='xs:short'>1</v>";
        string start = $"<r kind='count' {TestSchemas.Xsi} xmlns:xs='http://www.w3.org/2001/XMLSchema'>";

        var error = Readings.OnlyErrorIn($"{start}{Value}<r kind='1'>{Value}</r></r>");

        Assert.Equal("/r/r[1]/v[1]/@xsi:type", error.Path);
    }

    [Fact]
    public void An_inner_element_that_is_validated_alone_inherits_too()
    {
        var value = DomDocument.Parse("<r kind='count'><group><v>7</v></group></r>").Root.Descendants().Last();

        Assert.True(Readings.Validate(value).IsValid);
        Assert.Equal("int", value.GetSchemaInfo().Type.Name.Value.LocalName);
    }
}
