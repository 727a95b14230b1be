using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation;

public class IdentityConstraintTests
{
    private static readonly SchemaSet Shop = TestSchemas.Of("""
        <xs:element name="shop">
          <xs:complexType><xs:choice maxOccurs="unbounded"><xs:element ref="item"/><xs:element ref="sale"/></xs:choice></xs:complexType>
          <xs:key name="items"><xs:selector xpath="item | .//item"/><xs:field xpath="@no"/><xs:field xpath="@rev"/></xs:key>
          <xs:keyref name="sales" refer="items"><xs:selector xpath="sale"/><xs:field xpath="no"/><xs:field xpath="no/@rev"/></xs:keyref>
        </xs:element>
        <xs:element name="item"><xs:complexType><xs:attribute name="no" type="xs:decimal"/><xs:attribute name="rev" type="xs:token" default="a"/></xs:complexType></xs:element>
        <xs:element name="sale"><xs:complexType><xs:sequence><xs:element name="no" minOccurs="0" maxOccurs="2">
          <xs:complexType><xs:simpleContent><xs:extension base="xs:int"><xs:attribute name="rev" type="xs:string"/></xs:extension></xs:simpleContent></xs:complexType>
        </xs:element></xs:sequence></xs:complexType></xs:element>
        """);

    private static readonly SchemaSet Nested = TestSchemas.Of("""
        <xs:element name="r">
          <xs:complexType><xs:sequence><xs:element ref="g" maxOccurs="9"/></xs:sequence><xs:attribute name="to"/></xs:complexType>
          <xs:keyref name="ref" refer="key"><xs:selector xpath="."/><xs:field xpath="@to"/></xs:keyref>
        </xs:element>
        <xs:element name="g">
          <xs:complexType><xs:sequence><xs:element ref="g" minOccurs="0" maxOccurs="9"/></xs:sequence><xs:attribute name="id"/></xs:complexType>
          <xs:unique name="key"><xs:selector xpath="."/><xs:field xpath="@id"/></xs:unique>
        </xs:element>
        """);

    [Fact]
    public void Keys_compare_by_value_with_defaults_and_may_follow_their_references() =>
        Shop.AssertValid("""<shop><sale><no rev="a">+7</no></sale><item no="7.0"/><item no="7" rev=" b "/><sale/></shop>""");

    [Fact]
    public void A_duplicate_key_names_the_line_of_the_first() => Assert.Equal(
        "(3,1): error SG3054: ('7.00', 'a') must be unique under 'items', but is already used on line 2 (at /shop/item[2])",
        Shop.OnlyErrorIn("<shop>\n<item no='7'/>\n<item no='7.00'/></shop>").ToString());

    [Fact]
    public void A_dangling_reference_is_reported_where_it_stands() => Assert.Equal(
        "(2,1): error SG3056: ('8', 'a') matches no value of 'items', as 'sales' requires (at /shop/sale[1])",
        Shop.OnlyErrorIn("<shop>\n<sale><no rev='a'>8</no></sale>\n<item no='7'/></shop>").ToString());

    [Theory]
    [InlineData("<item/>", "SG3055")]
    [InlineData("<item no='x'/>", "SG3008")]
    [InlineData("<sale><no rev='a'>x</no></sale>", "SG3008")]
    [InlineData("<sale><no>1</no><no>2</no></sale>", "SG3057")]
    public void A_bad_field_gives_one_error(string content, string code) => Assert.Equal(code, Shop.OnlyErrorIn($"<shop>{content}</shop>").Code);

    [Theory]
    [InlineData("<g><g id='x'/></g>", true)]
    [InlineData("<g id='x'/><g id='x'/>", false)]
    [InlineData("<g id='x'><g id='x'/><g id='x'/></g>", true)]
    [InlineData("<g><g id='x'/><g id='x'/></g><g id='x'/>", true)]
    [InlineData("<g id='y'/>", false)]
    public void Keys_come_up_from_descendants_unless_two_bring_the_same(string groups, bool valid) =>
        Assert.Equal(valid, Nested.Check($"<r to='x'>{groups}</r>").IsValid);

    [Fact]
    public void IDs_are_unique_and_references_find_them_anywhere()
    {
        var schema = TestSchemas.RootWith("""
            <xs:sequence><xs:element name="n" maxOccurs="9"><xs:complexType>
              <xs:attribute name="id" type="xs:ID"/><xs:attribute name="to" type="xs:IDREFS"/>
            </xs:complexType></xs:element></xs:sequence>
            """);

        Assert.Equal(
            ["The ID 'a' is already used on line 1 /r/n[3]/@id", "No element has the ID 'c' /r/n[1]/@to"],
            schema.Check("<r><n to='a c'/><n id='a'/><n id=' a'/></r>").Diagnostics.Select(d => $"{d.Message} {d.Path}"));
    }
}
