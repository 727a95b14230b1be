using SchemaGen.Validation;
using static SchemaGen.Testing.TestSchemas;

namespace SchemaGen.Tests.Validation;

public class InstanceAttributeTests
{
    private static readonly SchemaSet Pets = Of("""
        <xs:complexType name="Pet" abstract="true"><xs:attribute name="name" use="required"/></xs:complexType>
        <xs:complexType name="Hound"><xs:complexContent><xs:extension base="Pet"><xs:attribute name="walks" type="xs:int" fixed="2"/></xs:extension></xs:complexContent></xs:complexType>
        <xs:element name="pet" type="Pet"/>
        <xs:element name="sealed" type="Pet" block="extension"/>
        <xs:element name="depth" type="xs:int" nillable="true"/>
        <xs:element name="heat" type="xs:int" default="900"/>
        <xs:element name="tool" abstract="true"/>
        <xs:element name="saw" substitutionGroup="tool"/>
        """);

    [Theory]
    [InlineData("""pet xsi:type="Hound" name="Rex" walks="02"/>""")]
    [InlineData("""depth xsi:nil="1"/>""")]
    [InlineData("""depth xsi:nil="false">3</depth>""")]
    [InlineData("""heat/>""")]
    [InlineData("""undeclared xsi:type="Hound" name="Rex"/>""")]
    public void These_are_valid(string element) => Pets.AssertValid(WithXsi(element));

    [Theory]
    [InlineData("""pet name="Rex"/>""", "'pet' has the abstract type 'Pet'; add xsi:type with 'Hound'")]
    [InlineData("""pet xsi:type="Huond" walks="2"/>""", "xsi:type names 'Huond' in no namespace, and the schema has no such type. Did you mean 'Hound'?")]
    [InlineData("""depth xsi:type="Hound"/>""", "xsi:type names 'Hound', which is not derived from the declared type 'int'")]
    [InlineData("""sealed xsi:type="Hound"/>""", "xsi:type names 'Hound', but the schema blocks that derivation from 'Pet' here")]
    [InlineData("""pet xsi:type="Hound"/>""", "'pet' lacks the required attribute 'name'")]
    [InlineData("""pet xsi:type="Hound" nmae="Rex"/>""", "The attribute 'nmae' is not allowed on 'pet'; expected 'name' or 'walks'. Did you mean 'name'?")]
    [InlineData("""pet xsi:type="Hound" name="Rex" walks="3"/>""", "'3' is not the fixed value '2' of 'walks'")]
    [InlineData("""depth xsi:nil="true">3</depth>""", "'depth' is nil, so it must be empty; remove its content or xsi:nil")]
    [InlineData("""heat xsi:nil="true"/>""", "'heat' is not nillable; remove xsi:nil")]
    [InlineData("""tool/>""", "'tool' is abstract; use 'saw'")]
    public void One_fault_gives_one_message_that_says_what_to_do(string element, string message) => Assert.Equal(message, Pets.OnlyErrorIn(WithXsi(element)).Message);

    [Fact]
    public void A_repeated_xsi_type_is_resolved_anew_where_its_prefix_is_bound_anew()
    {
        var schema = RootWith("""<xs:sequence><xs:element name="v" maxOccurs="2"/></xs:sequence>""");

        Assert.Equal(
            "/r/v[2]/@xsi:type",
            schema.OnlyErrorIn($"""<r {Xsi} xmlns:p="http://www.w3.org/2001/XMLSchema"><v xsi:type="p:int">1</v><v xmlns:p="urn:p" xsi:type="p:int">1</v></r>""").Path);
    }

    private static string WithXsi(string element) => "<" + element.Insert(element.IndexOfAny([' ', '/']), " " + Xsi);
}
