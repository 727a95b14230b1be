using SchemaGen.Schemas.Model;

namespace SchemaGen.Tests.Schemas.Xsd;

public class ComponentTests
{
    private const string Keyed = "<xs:selector xpath='.'/><xs:field xpath='@a'/>";

    [Theory]
    [InlineData("<xs:element name='a'/><xs:element name='a'/>", "sch-props-correct.2")]
    [InlineData("<xs:element name='a' substitutionGroup='b'/><xs:element name='b' substitutionGroup='a'/>", "e-props-correct.6")]
    [InlineData("<xs:element name='a' type='xs:int'/><xs:element name='b' type='xs:date' substitutionGroup='a'/>", "e-props-correct.4")]
    [InlineData("<xs:element name='a' type='xs:int' default='x'/>", "e-props-correct.2")]
    [InlineData("<xs:element name='a' fixed='x'><xs:complexType/></xs:element>", "cos-valid-default.2")]
    [InlineData("<xs:element name='a' type='xs:NOTATION'/>", "enumeration-required-notation")]
    [InlineData("<xs:attribute name='a' type='xs:ID' fixed='x'/>", "a-props-correct.3")]
    [InlineData("<xs:attribute name='xmlns'/>", "no-xmlns")]
    [InlineData("<xs:attribute name='a' fixed='1'/><xs:complexType name='T'><xs:attribute ref='a' fixed='2'/></xs:complexType>", "au-props-correct.2")]
    [InlineData("<xs:complexType name='T'><xs:attribute name='a'/><xs:attribute name='a'/></xs:complexType>", "ct-props-correct.4")]
    [InlineData(
        "<xs:attributeGroup name='G'><xs:attribute name='a' type='xs:ID'/><xs:attribute name='b' type='xs:ID'/></xs:attributeGroup>",
        "ag-props-correct.3")]
    [InlineData("<xs:attributeGroup name='G'><xs:attributeGroup ref='G'/></xs:attributeGroup>", "src-attribute_group.3")]
    [InlineData("<xs:group name='G'><xs:choice><xs:group ref='G' minOccurs='0'/></xs:choice></xs:group>", "mg-props-correct.2")]
    [InlineData("<xs:group name='G'><xs:choice><xs:any minOccurs='2'/></xs:choice></xs:group>", "p-props-correct.2.1")]
    [InlineData("<xs:group name='A'><xs:all/></xs:group><xs:group name='G'><xs:choice><xs:group ref='A'/></xs:choice></xs:group>", "cos-all-limited.1.2")]
    [InlineData(
        "<xs:complexType name='T'><xs:choice><xs:element name='a'/><xs:element name='a' type='xs:int'/></xs:choice></xs:complexType>",
        "cos-element-consistent")]
    [InlineData("<xs:complexType name='T'><xs:complexContent><xs:extension base='T'/></xs:complexContent></xs:complexType>", "ct-props-correct.3")]
    [InlineData("<xs:complexType name='T'><xs:complexContent><xs:extension base='xs:int'/></xs:complexContent></xs:complexType>", "src-ct.1")]
    [InlineData("<xs:complexType name='T'><xs:simpleContent><xs:restriction base='xs:int'/></xs:simpleContent></xs:complexType>", "src-ct.2")]
    [InlineData("<xs:simpleType name='T'><xs:union memberTypes='xs:int T'/></xs:simpleType>", "st-props-correct.2")]
    [InlineData("<xs:simpleType name='T'><xs:list itemType='xs:IDREFS'/></xs:simpleType>", "cos-st-restricts.2.1")]
    [InlineData("<xs:simpleType name='T'><xs:restriction base='xs:NOTATION'><xs:enumeration value='png'/></xs:restriction></xs:simpleType>", "src-resolve")]
    [InlineData(
        "<xs:simpleType name='T' final='list'><xs:restriction base='xs:int'/></xs:simpleType><xs:simpleType name='U'><xs:list itemType='T'/></xs:simpleType>",
        "cos-st-restricts.2.3.1.1")]
    [InlineData($"<xs:element name='a'><xs:keyref name='r' refer='r'>{Keyed}</xs:keyref></xs:element>", "c-props-correct.1")]
    [InlineData(
        $"<xs:element name='a'><xs:key name='k'>{Keyed}<xs:field xpath='b'/></xs:key><xs:keyref name='r' refer='k'>{Keyed}</xs:keyref></xs:element>",
        "c-props-correct.2")]
    public void A_broken_constraint_is_one_error_that_names_its_rule(string body, string rule) => Assert.Equal(rule, Schema.Load(body).OnlyError().Rule);

    [Theory]
    [InlineData("type='Adress'", "There is no type 'Adress' in no namespace. Did you mean 'Address'?")]
    [InlineData("type='string'", "Did you mean the one in the namespace 'http://www.w3.org/2001/XMLSchema'?")]
    [InlineData("type='xs:datetime'", "Did you mean 'dateTime'?")]
    [InlineData("substitutionGroup='Address'", "only the type of that name exists")]
    [InlineData("type='p:T' xmlns:p='urn:p'", "add an xs:import")]
    public void An_unknown_name_gets_advice(string reference, string advice) =>
        Assert.Contains(advice, Schema.Load($"<xs:complexType name='Address'/><xs:element name='a' {reference}/>").OnlyError().Message);

    [Fact]
    public void Separate_faults_are_all_reported_and_none_cascades()
    {
        var result = Schema.Load("""
            <xs:simpleType name="Code"><xs:restriction base="Absent"><xs:maxInclusive value="5"/></xs:restriction></xs:simpleType>
            <xs:simpleType name="Short"><xs:restriction base="Code"><xs:totalDigits value="1"/></xs:restriction></xs:simpleType>
            <xs:element name="code" type="Short" default="x"/>
            <xs:complexType name="Base"><xs:sequence><xs:element ref="absent"/></xs:sequence></xs:complexType>
            <xs:complexType name="Derived"><xs:complexContent><xs:restriction base="Base">
              <xs:sequence><xs:element ref="code"/></xs:sequence>
            </xs:restriction></xs:complexContent></xs:complexType>
            <xs:complexType name="Other"><xs:choice><xs:any/><xs:any/></xs:choice></xs:complexType>
            """);

        Assert.Equal([(2, "SG2010"), (5, "SG2010"), (9, "SG2201")], result.Diagnostics.Select(d => (d.Line, d.Code)));
    }

    [Theory]
    [InlineData("<xs:sequence/>", ContentKind.Empty)]
    [InlineData("<xs:choice minOccurs='0'/>", ContentKind.Empty)]
    [InlineData("<xs:group ref='Nothing'/>", ContentKind.Empty)]
    [InlineData("<xs:choice/>", ContentKind.ElementOnly)]
    [InlineData("<xs:sequence><xs:sequence/></xs:sequence>", ContentKind.ElementOnly)]
    public void A_group_with_no_members_makes_the_content_empty(string particle, ContentKind kind) => Assert.Equal(
        kind,
        Schema.Load($"<xs:group name='Nothing'><xs:all/></xs:group><xs:complexType name='T'>{particle}</xs:complexType>").Clean().Complex("T").ContentKind);

    [Fact]
    public void An_extension_follows_its_base_and_unites_the_wildcards()
    {
        var model = Schema.Load("""
            <xs:complexType name="Base">
              <xs:sequence><xs:element name="a" type="Derived"/></xs:sequence><xs:attribute name="x"/><xs:anyAttribute namespace="urn:a"/>
            </xs:complexType>
            <xs:complexType name="Derived"><xs:complexContent><xs:extension base="Base">
              <xs:sequence><xs:element name="b"/></xs:sequence><xs:attribute name="y"/><xs:anyAttribute namespace="urn:b" processContents="skip"/>
            </xs:extension></xs:complexContent></xs:complexType>
            """).Clean();

        var derived = model.Complex("Derived");
        Assert.Same(model.Complex("Base").Particle, ((ModelGroup)derived.Particle.Term).Particles[0]);
        Assert.Equal(["x", "y"], derived.Attributes.Select(use => use.Declaration.Name.LocalName));
        Assert.Equal(["urn:a", "urn:b"], derived.AttributeWildcard.Namespaces.Order());
        Assert.Equal(WildcardProcessing.Skip, derived.AttributeWildcard.Processing);
    }

    [Fact]
    public void The_wildcards_of_attribute_groups_intersect() => Assert.Equal(["urn:b"], Schema.Load("""
        <xs:attributeGroup name="G"><xs:anyAttribute namespace="##other"/></xs:attributeGroup>
        <xs:complexType name="T"><xs:attributeGroup ref="G"/><xs:anyAttribute namespace="##local urn:b"/></xs:complexType>
        """).Clean().Complex("T").AttributeWildcard.Namespaces);

    [Fact]
    public void Substitutes_are_transitive_and_leave_out_abstract_and_blocked_members()
    {
        var model = Schema.Load("""
            <xs:complexType name="T"/>
            <xs:complexType name="Wider"><xs:complexContent><xs:extension base="T"/></xs:complexContent></xs:complexType>
            <xs:element name="head" type="T" block="extension"/>
            <xs:element name="middle" substitutionGroup="head" abstract="true"/>
            <xs:element name="leaf" substitutionGroup="middle"/>
            <xs:element name="wide" substitutionGroup="middle" type="Wider"/>
            """).Clean();

        Assert.Equal(["leaf"], model.FindElement("head").Substitutes.Select(element => element.Name.LocalName));
        Assert.Equal(["leaf", "wide"], model.FindElement("middle").Substitutes.Select(element => element.Name.LocalName));
        Assert.Same(model.FindType("T"), model.FindElement("leaf").Type);
    }

    [Fact]
    public void A_path_is_parsed_into_branches_of_name_tests()
    {
        var field = Schema.Load(Key("field", " .//p:a/./* | child::b/attribute::p:* ")).Clean().FindElement("a").IdentityConstraints[0].FieldPaths[0];

        Assert.Equal([true, false], field.Branches.Select(branch => branch.AnyDepth));
        Assert.Equal([new("urn:p", "a"), new(null, null)], field.Branches[0].Steps);
        Assert.Equal([new("", "b")], field.Branches[1].Steps);
        Assert.Equal(new NameTest("urn:p", null), field.Branches[1].Attribute);
    }

    [Theory]
    [InlineData("selector", "@a")]
    [InlineData("selector", "a//b")]
    [InlineData("selector", "/a")]
    [InlineData("selector", "a[1]")]
    [InlineData("selector", "q:a")]
    [InlineData("field", "../a")]
    [InlineData("field", "@a/b")]
    [InlineData("field", "")]
    public void A_path_outside_the_subset_is_refused(string tag, string path) => Assert.Equal("SG2214", Schema.Load(Key(tag, path)).OnlyError().Code);

    private static string Key(string tag, string path) => $"""
        <xs:element name="a" xmlns:p="urn:p"><xs:key name="k">
          <xs:selector xpath="{(tag == "selector" ? path : ".")}"/><xs:field xpath="{(tag == "field" ? path : ".")}"/>
        </xs:key></xs:element>
        """;
}
