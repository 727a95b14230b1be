using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation;

public class SchemaIdTests
{
    private static readonly SchemaSet Schema = TestSchemas.Of("""
        <xs:simpleType name="key"><xs:restriction base="xs:ID"><xs:maxLength value="3"/></xs:restriction></xs:simpleType>
        <xs:simpleType name="numberOrRef"><xs:union memberTypes="xs:int xs:IDREF"/></xs:simpleType>
        <xs:attribute name="global" type="xs:ID"/>
        <xs:element name="r"><xs:complexType>
          <xs:choice maxOccurs="unbounded">
            <xs:element name="a"><xs:complexType><xs:attribute name="id" type="key"/></xs:complexType></xs:element>
            <xs:element name="b"><xs:complexType><xs:sequence><xs:element name="id" type="xs:ID"/></xs:sequence></xs:complexType></xs:element>
            <xs:element name="c"><xs:complexType><xs:attribute name="id"/><xs:anyAttribute/></xs:complexType></xs:element>
            <xs:element name="see" type="xs:IDREF"/>
          </xs:choice>
          <xs:attribute name="all" type="xs:IDREFS"/>
          <xs:attribute name="one" type="numberOrRef"/>
        </xs:complexType></xs:element>
        """);

    private readonly DomDocument _document = DomDocument.Parse("""
        <r all="x y" one="x"><a id=" x "/><b><id>y</id></b><c id="plain" global="z"/><see>x</see></r>
        """);

    [Theory]
    [InlineData("x", "/r/a")]
    [InlineData("y", "/r/b")]
    [InlineData("z", "/r/c")]
    [InlineData("plain", null)]
    public void An_ID_is_known_after_validation(string id, string path)
    {
        Assert.Null(_document.GetElementById(id));

        Schema.Validate(_document).ThrowIfInvalid();

        Assert.Equal(path, _document.GetElementById(id)?.Path);
    }

    [Fact]
    public void References_are_found_in_lists_unions_and_text()
    {
        Schema.Validate(_document);

        Assert.Equal(["/r/@all", "/r/@one"], _document.GetReferencesTo("x").Select(attribute => attribute.Path));
        Assert.Equal(["/r", "/r/see"], _document.GetElementsReferringTo("x").Select(element => element.Path));
    }

    [Fact]
    public void The_index_follows_edits_of_attributes_and_text()
    {
        Schema.Validate(_document);
        var (a, b) = (_document.GetElementById("x"), _document.GetElementById("y"));

        a.SetAttribute("id", "x2");
        b.FirstElement.Value = "y2";
        _document.Root.LastElement.Clear();
        _document.Root.LastElement.AppendText("y2");
        _document.Root.Element("c").Remove();

        Assert.Equal([null, a, null, b, null], ((string[])["x", "x2", "y", "y2", "z"]).Select(_document.GetElementById));
        Assert.Equal([_document.Root.LastElement], _document.GetElementsReferringTo("y2"));
    }

    [Fact]
    public void A_new_element_is_known_once_it_is_validated()
    {
        Schema.Validate(_document);
        var added = _document.Root.Append(new DomElement("a")).SetAttribute("id", "new");
        Assert.Null(_document.GetElementById("new"));

        Schema.Validate(added);

        Assert.Same(added, _document.GetElementById("new"));
    }
}
