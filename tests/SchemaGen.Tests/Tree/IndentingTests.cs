using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas.Model;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.Writing;

namespace SchemaGen.Tests.Tree;

public class IndentingTests
{
    private const string Entities = """
        <!ENTITY nothing ""><!ENTITY space " "><!ENTITY word "w"><!ENTITY leaf "<code>ab</code>">
        <!ENTITY lines "&#10;<group><code>ab</code></group>&#10;"><!ENTITY two "&leaf;&leaf;">
        """;

    private static readonly WriteOptions Indented = new() { Indent = true };

    private static readonly SchemaSet Schema = TestSchemas.Of("""
        <xs:group name="all"><xs:choice>
          <xs:element ref="group"/><xs:element ref="para"/><xs:element ref="code"/>
          <xs:element ref="empty"/><xs:element ref="free"/>
        </xs:choice></xs:group>
        <xs:element name="group">
          <xs:complexType><xs:group ref="all" minOccurs="0" maxOccurs="unbounded"/></xs:complexType>
        </xs:element>
        <xs:element name="para">
          <xs:complexType mixed="true"><xs:group ref="all" minOccurs="0" maxOccurs="unbounded"/></xs:complexType>
        </xs:element>
        <xs:element name="code">
          <xs:simpleType><xs:restriction base="xs:string"><xs:maxLength value="2"/></xs:restriction></xs:simpleType>
        </xs:element>
        <xs:element name="empty"><xs:complexType/></xs:element>
        <xs:element name="free"/>
        """);

    private static readonly Gen<string> Leaf = Gen.OneOf(
        " ", "\n  ", "\n", "<!--c-->", "<?p?>", "&nothing;", "&space;", "&leaf;", "&lines;", "&two;", "&word;", "&#32;", "x",
        "<![CDATA[ ]]>", "<code/>", "<code> </code>", "<code><!--c--></code>", "<code>&word;</code>", "<empty/>",
        "<empty><?p?></empty>");

    private static readonly Gen<string> Content = Gen.Recursive<string>((depth, content) => Gen.Frequency(
        (3, Leaf),
        (depth < 3 ? 2 : 0, Gen.OneOf("group", "group", "para", "free")
            .Select(content, (name, inner) => $"<{name}>{inner}</{name}>"))).Array[0, 4].Select(string.Concat));

    [Fact]
    public void Indenting_keeps_the_verdict_every_value_and_every_reference() => Content.Sample(content =>
    {
        string xml = $"<!DOCTYPE group [{Entities}]><group>{content}</group>";
        var before = DomDocument.Parse(xml);
        var verdict = Schema.Validate(before);

        string indented = before.ToXml(Indented);

        var after = DomDocument.Parse(indented);
        Assert.Equal(verdict.IsValid, Schema.Validate(after).IsValid);
        Assert.Equal(ValuesIn(before), ValuesIn(after));
        Assert.Equal(ReferencesIn(xml), ReferencesIn(indented));
        Assert.Equal(indented, after.ToXml(Indented));
    }, iter: 1500);

    [Fact]
    public void References_to_external_entities_and_to_markup_stay_references()
    {
        using var folder = new TempFolder();
        folder.Write("chapter.xml", "<chapter><title>One</title></chapter>\n");
        folder.Write("version.txt", "1.2.3");
        const string Doctype = """
            <!DOCTYPE book [<!ENTITY one SYSTEM "chapter.xml"><!ENTITY ver SYSTEM "version.txt"><!ENTITY us "<b>Us</b>">]>
            """;
        string path = folder.Write("book.xml", Doctype + "<book>&one;<p>See &us; in &ver;</p></book>");

        var document = DomDocument.Load(path, new ReadOptions { Resolver = ResourceResolver.Files(folder.Root) });

        Assert.Equal(Doctype + "\n<book>\n  &one;\n  <p>See &us; in &ver;</p>\n</book>\n", document.ToXml(Indented));
    }

    [Fact]
    public void Content_that_the_schema_declares_as_mixed_is_left_alone()
    {
        const string Para = "<para><code>H</code><code>i</code> <code>u</code></para>";
        var document = DomDocument.Parse($"<group>{Para}</group>");
        Schema.Validate(document).ThrowIfInvalid();

        Assert.Equal($"<group>\n  {Para}\n</group>\n", document.ToXml(Indented));
    }

    [Fact]
    public void An_element_with_only_a_comment_gets_no_value() =>
        Assert.Equal("<a>\n  <b><!--c--></b>\n</a>\n", DomDocument.Parse("<a><b><!--c--></b></a>").ToXml(Indented));

    [Fact]
    public void A_standalone_document_stays_valid()
    {
        using var folder = new TempFolder();
        folder.Write("a.dtd", "<!ELEMENT a (b)><!ELEMENT b EMPTY>");
        string path = folder.Write("a.xml", "<?xml version='1.0' standalone='yes'?><!DOCTYPE a SYSTEM 'a.dtd'><a><b/></a>");
        var read = new ReadOptions { Resolver = ResourceResolver.Files(folder.Root) };

        DomDocument.Load(path, read).Save(path, Indented);

        Assert.Empty(SchemaSet.DocumentDtd.ValidateFile(path, new ValidationOptions { Read = read }).Diagnostics);
    }

    private static string[] ReferencesIn(string xml) => [.. Regex.Matches(xml, "&[^;]+;").Select(match => match.Value)];

    // Whitespace is ignorable only in an element whose type has element content.
    private static List<string> ValuesIn(DomDocument document)
    {
        var values = new List<string>();
        foreach (var element in document.Descendants())
        {
            var text = new StringBuilder();
            foreach (var node in element.Nodes())
                text.Append(node is DomText ? node.Value : "|");
            bool isLayout = element.GetSchemaInfo()?.Type is ComplexTypeDefinition { ContentKind: ContentKind.ElementOnly };
            values.Add(isLayout ? Regex.Replace(text.ToString(), @"\s", "") : text.ToString());
        }

        return values;
    }
}
