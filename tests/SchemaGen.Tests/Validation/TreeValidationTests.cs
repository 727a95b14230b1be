using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation;

public class TreeValidationTests
{
    private static readonly SchemaSet Kiln = TestSchemas.RootWith(
        """
        <xs:sequence>
          <xs:element name="name" minOccurs="0"/>
          <xs:element name="load" maxOccurs="2"><xs:complexType>
            <xs:sequence><xs:element name="heat" type="xs:int" default="900"/></xs:sequence>
            <xs:attribute name="vented" type="xs:boolean" default="true"/>
            <xs:attribute name="size" type="xs:int"/>
          </xs:complexType></xs:element>
          <xs:element ref="note" minOccurs="0"/>
        </xs:sequence>
        <xs:attribute name="kind" type="xs:QName" default="xs:int"/>
        """,
        """<xs:element name="note" abstract="true"/><xs:element name="memo" substitutionGroup="note"/>""");

    [Fact]
    public void A_tree_gives_the_diagnostics_of_its_text()
    {
        const string Xml = "<r>\n<load size='x'><heat>1</heat></load>\n<load><heat>hot</heat></load>\n<laod/></r>";

        Assert.Equal(Kiln.Check(Xml).ToString(), Kiln.Validate(DomDocument.Parse(Xml)).ToString());
        Assert.Equal(3, Kiln.Check(Xml).Diagnostics.Count);
    }

    [Fact]
    public void A_tree_built_in_code_is_judged_too()
    {
        var root = new DomElement("r");
        root.Append(new DomElement("load"));

        Assert.Equal("error SG3003: 'load' is incomplete; expected 'heat' (at /r/load[1])", Kiln.Validate(root).ToString());
    }

    [Fact]
    public void An_inner_element_is_judged_by_its_local_declaration()
    {
        var root = DomDocument.Parse("<r><load/><load><heat>hot</heat></load></r>").Root;

        Assert.Equal("/r/load[2]/heat", Assert.Single(Kiln.Validate(root.LastElement).Diagnostics).Path);
    }

    [Fact]
    public void One_element_or_one_attribute_can_be_judged_alone()
    {
        var load = DomDocument.Parse("<r><load size='x' vented='1'><heat>hot</heat></load></r>").Root.FirstElement;

        Assert.Equal("/r/load/@size", Assert.Single(Kiln.ValidateShallow(load).Diagnostics).Path);
        Assert.False(Kiln.Validate(load.Attribute("size")).IsValid);
        Assert.True(Kiln.Validate(load.Attribute("vented")).IsValid);
    }

    [Fact]
    public void After_validation_a_node_tells_its_declaration_and_type()
    {
        var document = DomDocument.Parse($"""<r {TestSchemas.Xsi} xmlns:xs="http://www.w3.org/2001/XMLSchema"><load size="1"><heat xsi:type="xs:short"/></load></r>""");
        var heat = document.Root.FirstElement.FirstElement;
        Assert.Null(heat.GetSchemaInfo());

        Kiln.Validate(document);

        Assert.Equal(("int", "short"), (heat.GetSchemaInfo().Declaration.Type.Name?.LocalName, heat.GetSchemaInfo().Type.Name?.LocalName));
        Assert.Equal("int", heat.ParentElement.Attribute("size").GetDeclaration().Type.Name?.LocalName);
    }

    [Fact]
    public void Defaults_are_added_only_on_request_and_a_QName_gets_its_prefix_declared()
    {
        const string Xml = "<r><load><heat/></load></r>";
        var document = DomDocument.Parse(Xml);
        Kiln.Validate(document);
        Assert.Equal(Xml, document.ToXml());

        Kiln.Validate(document, new ValidationOptions { AddDefaults = true });

        Assert.Equal("""<r kind="xs:int" xmlns:xs="http://www.w3.org/2001/XMLSchema"><load vented="true"><heat>900</heat></load></r>""", document.ToXml());
    }

    [Theory]
    [InlineData("<load/>", 0, "name load")]
    [InlineData("<load/>", 1, "load memo")]
    [InlineData("<load/><load/>", 0, "name")]
    [InlineData("<name/><load/><load/>", 2, "")]
    [InlineData("<memo/>", 0, "name load")]
    public void What_may_be_inserted_keeps_the_later_children_in_order(string children, int index, string names)
    {
        var root = DomDocument.Parse($"<r>{children}</r>").Root;

        Assert.Equal(names, string.Join(" ", Kiln.GetInsertable(root, root.Elements().ElementAtOrDefault(index))));
    }
}
