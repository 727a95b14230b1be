using System.Security;

namespace SchemaGen.Generators.Tests.Model;

public class NamingTests
{
    [Fact]
    public void Members_that_clash_are_settled_by_the_rule() => Assert.Equal(
        ["Size2", "Size", "SaveElement", "CrateElement", "Text", "SizeAttribute", "XmlAttribute", "Имя", "名前", "InnerText", "Items"],
        TestProject.Of("""
            <xs:element name="crate"><xs:complexType mixed="true">
              <xs:sequence>
                <xs:element name="size" type="xs:int"/><xs:element name="Size" type="xs:int"/><xs:element name="save" type="xs:int"/>
                <xs:element name="crate" type="xs:int"/><xs:element name="text" type="xs:int"/>
              </xs:sequence>
              <xs:attribute name="size"/><xs:attribute name="xml"/><xs:attribute name="имя"/><xs:attribute name="名前"/>
            </xs:complexType></xs:element>
            """).Generate().MembersOf("App.Test.Crate") is var names ? [.. names.Skip(2), .. names.Take(2)] : names);

    [Fact]
    public void Types_that_clash_are_settled_by_the_rule() => Assert.Equal(
        ["Cart", "CartItem", "Note", "NoteType", "TaskElement", "TestSchema", "TestSchemaElement", "Van", "VanItem", "Wheel"],
        TestProject.Of("""
            <xs:element name="note" type="xs:string"/><xs:complexType name="note"/>
            <xs:element name="task"/><xs:element name="test-schema"/>
            <xs:element name="cart"><xs:complexType><xs:all>
              <xs:element name="item"><xs:complexType/></xs:element><xs:element name="wheel"><xs:complexType/></xs:element>
            </xs:all></xs:complexType></xs:element>
            <xs:complexType name="van"><xs:all><xs:element name="item"><xs:complexType/></xs:element></xs:all></xs:complexType>
            """).Generate().TypeNames().Select(name => name["App.Test.".Length..]));

    [Fact]
    public void Enumeration_values_become_words() => Assert.Equal(
        ["OnHold", "EUR", "Minus1", "_1_5", "CPlusPlus", "C", "Empty", "LessEqual", "U1F33F", "A2", "A"],
        TestProject.Of(Enumeration("ON_HOLD", "EUR", "-1", "1.5", "C++", "C", "", "<=", "🌿", "a", "A", "A")).Generate().MembersOf("App.Test.E"));

    [Theory]
    [InlineData("urn:oasis:names:xsd:CommonBasicComponents-2", "http://www.w3.org/2000/09/xmldsig#", "CommonBasicComponents Xmldsig")]
    [InlineData("http://example.org/spec/BPMN/2010/DI", "http://example.org/spec/DRAW/2010/DI", "BpmnDI DrawDI")]
    [InlineData("http://www.acme.com/schema/1.0", "http://www.acme.com/schema/2.0", "Acme1_0 Acme2_0")]
    [InlineData("http://uri.etsi.org/01903/v1.3.2#", "http://uri.etsi.org/01903/v1.4.1#", "EtsiV1_3_2 EtsiV1_4_1")]
    public void Each_target_namespace_gets_a_readable_child(string first, string second, string children)
    {
        var project = new TestProject();
        foreach (var (i, uri) in new[] { first, second }.Index())
            project.Add($"{i}.xsd", TestSchemas.Wrap("<xs:complexType name='T'/>", $"targetNamespace='{uri}'"), "Set=S");

        Assert.Equal(children.Split(' ').Select(child => $"App.S.{child}.T"), project.Generate().TypeNames().Except(["App.S.SSchema"]));
    }

    [Fact]
    public void Names_that_generated_code_uses_itself_do_no_harm()
    {
        string[] names = ["Bind", "Check", "Generic", "IO", "Xsd", "Codec", "Internal", "TypedElement", "ValidationOptions", "Instance", "Value", "Items", "Kind", "ReadOnlySpan", "TestRules", "TestBinding"];

        var generation = TestProject.Of(string.Concat(names.Select(name => $"""
            <xs:simpleType name="{name}"><xs:union memberTypes="xs:date xs:int"/></xs:simpleType>
            <xs:element name="{name}"><xs:complexType><xs:choice maxOccurs="9">
              {string.Concat(names.Select(child => $"<xs:element name='{child}' type='{child}'/>"))}
            </xs:choice></xs:complexType></xs:element>
            """))).Generate();

        generation.Run("""Assert.Equal(3, App.Test.Bind.Parse("<Bind><Check>3</Check></Bind>").Check[0].Int);""");
    }

    [Fact]
    public void Schema_text_stays_text()
    {
        const string Hostile = "\"; } */ </summary> \\u0022 {0}\u2028#error x\n#error y\u0085 ]]> &";
        string escaped = SecurityElement.Escape(Hostile).Replace("\n", "&#10;", StringComparison.Ordinal);

        var generation = TestProject.Of($"""
            <xs:element name="r"><xs:annotation><xs:documentation>{escaped}</xs:documentation></xs:annotation>
              <xs:complexType><xs:attribute name="a" type="E" default="{escaped}"/></xs:complexType></xs:element>
            {Enumeration(Hostile)}
            """).Generate();

        generation.Run("""using App.Test; Assert.Equal(args[0], R.Parse("<r/>").A.ToXml());""", Hostile);
    }

    [Theory]
    [InlineData("xs:short", "", typeof(int))]
    [InlineData("xs:unsignedInt", "", typeof(long))]
    [InlineData("xs:unsignedLong", "", typeof(decimal))]
    [InlineData("xs:integer", "", typeof(long))]
    [InlineData("xs:integer", "<xs:totalDigits value='9'/>", typeof(int))]
    [InlineData("xs:decimal", "<xs:totalDigits value='18'/><xs:fractionDigits value='0'/>", typeof(long))]
    [InlineData("xs:decimal", "<xs:maxInclusive value='1'/><xs:minInclusive value='0'/>", typeof(decimal))]
    public void A_number_gets_the_narrowest_type_that_its_facets_allow(string type, string facets, Type expected)
    {
        var generation = TestProject.Of($"<xs:element name='n'><xs:simpleType><xs:restriction base='{type}'>{facets}</xs:restriction></xs:simpleType></xs:element>").Generate();

        Assert.Equal(expected, generation.Assembly.GetType("App.Test.N").GetProperty("Value").PropertyType);
    }

    private static string Enumeration(params string[] values) => $"""
        <xs:simpleType name="E"><xs:restriction base="xs:string">
          {string.Concat(values.Select(value => $"<xs:enumeration value='{SecurityElement.Escape(value).Replace("\n", "&#10;", StringComparison.Ordinal)}'/>"))}
        </xs:restriction></xs:simpleType>
        """;
}
