using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Tests.Schemas.Xsd;

public class SyntaxTests
{
    private const string Versioning = "xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning'";

    [Theory]
    [InlineData("<xs:complextype name='T'/><xs:element name='a' type='T'/>", "SG2002", 1, "Did you mean 'xs:complexType'?")]
    [InlineData("<xs:element name='a'><note/></xs:element>", "SG2002", 22, "belongs in xs:appinfo")]
    [InlineData("<xs:element name='a'>note</xs:element>", "SG2002", 22, "belongs in xs:documentation")]
    [InlineData("<xs:simpleType name='T'/>", "SG2003", 1, "xs:restriction, xs:list or xs:union")]
    [InlineData("<xs:element/>", "SG2003", 1, "needs the attribute 'name'")]
    [InlineData("<xs:element nmae='a'/>", "SG2004", 13, "Did you mean 'name'?")]
    [InlineData("<xs:element name='a' minOccurs='0'/>", "SG2004", 22, "at the top level")]
    [InlineData("<xs:element name='a' nillable='True'/>", "SG2005", 22, "'true' or 'false'")]
    [InlineData("<xs:element name='a' type='xsd:int' default='x'/>", "SG2005", 22, "The prefix 'xsd'")]
    [InlineData("<xs:element name='a' id='x'/><xs:element id='x' name='b'/>", "SG2005", 42, "used twice")]
    [InlineData("<xs:element name='a' default='1' fixed='1'/>", "SG2006", 22, "remove one")]
    public void A_fault_in_the_markup_is_one_error_at_its_place(string body, string code, int column, string advice)
    {
        var error = Schema.Load(body).OnlyError();

        Assert.Equal((code, new XmlLocation("test.xsd", 2, column)), (error.Code, error.Location));
        Assert.Contains(advice, error.Message);
    }

    [Fact]
    public void A_document_that_is_no_schema_is_refused() => Assert.Equal("SG2001", Schema.LoadText("<schema/>").OnlyError().Code);

    [Fact]
    public void An_ill_formed_file_is_a_diagnostic() => Assert.StartsWith("SG10", Schema.Load("<xs:element name='a'>").OnlyError().Code);

    [Theory]
    [InlineData("<xs:complexType name='T'><xs:assert test='true()'/></xs:complexType>", "xs:assert")]
    [InlineData("<xs:element name='a'><xs:alternative type='xs:int'/></xs:element>", "xs:alternative")]
    [InlineData("<xs:element name='a' type='xs:dateTimeStamp'/>", "xs:dateTimeStamp")]
    [InlineData("<xs:attribute name='a' inheritable='true'/>", "'inheritable'")]
    [InlineData("<xs:group name='G'><xs:all><xs:any/></xs:all></xs:group>", "xs:any inside xs:all")]
    [InlineData("<xs:group name='G'><xs:all><xs:element name='a' maxOccurs='2'/></xs:all></xs:group>", "repeats inside xs:all")]
    public void Version_1_0_refuses_the_markup_of_1_1_by_name(string body, string construct)
    {
        var error = Schema.Load(body, new() { Version = XsdVersion.Xsd10 }).OnlyError();

        Assert.Equal("SG2007", error.Code);
        Assert.Contains(construct, error.Message);
    }

    [Theory]
    [InlineData("vc:minVersion='1.1'", false)]
    [InlineData("vc:minVersion='1.0'", true)]
    [InlineData("vc:maxVersion='1.1'", true)]
    [InlineData("vc:maxVersion='1.0'", false)]
    [InlineData("vc:typeAvailable='xs:int xs:dateTimeStamp'", false)]
    [InlineData("vc:typeUnavailable='xs:int xs:dateTimeStamp'", true)]
    [InlineData("vc:facetAvailable='xs:pattern'", true)]
    [InlineData("vc:facetUnavailable='xs:pattern'", false)]
    public void Conditional_inclusion_sees_a_processor_of_version_1_0(string condition, bool isKept) =>
        Assert.Equal(isKept, Schema.Load($"<xs:element name='a' {Versioning} {condition}/>").Clean().FindElement("a") is not null);

    [Fact]
    public void A_file_marked_as_1_1_is_ignored_with_a_warning_if_it_needs_that_version()
    {
        string marked = $"{Versioning} vc:minVersion='1.1'";
        var result = Schema.LoadText(Schema.Wrap("<xs:element name='a'><xs:alternative/></xs:element>", marked));

        Assert.Equal("SG2008", Assert.Single(result.Diagnostics).Code);
        Assert.Empty(result.Model.Elements);
        Assert.Single(Schema.LoadText(Schema.Wrap("<xs:element name='a'/>", marked)).Clean().Elements);
    }

    [Fact]
    public void A_doctype_supplies_entities_and_its_external_subset_may_be_absent()
    {
        string text = "<!DOCTYPE xs:schema SYSTEM 'absent.dtd' [<!ENTITY n 'order'>]>" + Schema.Wrap("<xs:element name='&n;'/>");

        Assert.NotNull(Schema.LoadText(text).Clean().FindElement("order"));
    }

    [Fact]
    public void Documentation_loses_its_markup_and_indentation()
    {
        var model = Schema.Load("""
            <xs:simpleType name="T">
              <xs:annotation>
                <xs:documentation>
                  A <b>bold</b> line,
                  and &lt;another>.
                </xs:documentation>
                <xs:appinfo>For programs.</xs:appinfo>
                <xs:documentation><Component><Kind>BBIE</Kind><Definition>The prose.</Definition></Component></xs:documentation>
              </xs:annotation>
              <xs:restriction base="xs:string">
                <xs:enumeration value="a"><xs:annotation><xs:documentation>First.</xs:documentation></xs:annotation></xs:enumeration>
              </xs:restriction>
            </xs:simpleType>
            """).Clean();

        var type = (SimpleTypeDefinition)model.FindType("T");
        Assert.Equal("A bold line,\nand <another>.\n\nThe prose.", type.Documentation);
        Assert.Equal("First.", type.Facets[0].Documentation);
    }
}
