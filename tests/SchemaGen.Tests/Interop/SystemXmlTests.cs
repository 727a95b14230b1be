using System.Xml;
using System.Xml.Linq;
using System.Xml.Serialization;
using SchemaGen.Diagnostics;
using SchemaGen.Interop;
using SchemaGen.Tree;

namespace SchemaGen.Tests.Interop;

public class SystemXmlTests
{
    private const string Xml = """
        <!DOCTYPE r SYSTEM "r.dtd" [<!ATTLIST b kind CDATA "plain">]><?top data?><r xmlns="urn:d" xmlns:p="urn:p">
          <b p:n="1&#9;">t&#13;<![CDATA[<u>]]><i xmlns=""/></b><!--c--><p:b xml:space="preserve"> </p:b></r>
        """;

    [Fact]
    public void The_reader_gives_the_nodes_that_the_frameworks_own_does() => Assert.Equal(
        Trace(XmlReader.Create(new StringReader(Xml), new() { DtdProcessing = DtdProcessing.Parse })),
        Trace(DomDocument.Parse(Xml).CreateReader()));

    [Fact]
    public void The_reader_of_an_element_declares_what_it_inherits_and_ends_with_it()
    {
        var item = DomDocument.Parse("<r xmlns:p='urn:p'><Item><Name>p:x</Name></Item><after/></r>").Root.FirstElement;

        Assert.Equal(new XmlQualifiedName("x", "urn:p"), ((Item)new XmlSerializer(typeof(Item)).Deserialize(item.CreateReader())).Name);
        Assert.Equal("""<Item xmlns:p="urn:p"><Name>p:x</Name></Item>""", item.ToXElement().ToString(SaveOptions.DisableFormatting));
    }

    [Fact]
    public void The_reader_declares_the_prefixes_of_names_made_in_code()
    {
        var root = new DomElement("{urn:a}r");
        root.Append(new DomElement("b")).SetAttribute("{urn:x}n", "1", "x");
        var peer = new XmlDocument();

        peer.Load(root.CreateReader());

        Assert.Equal("""<r xmlns="urn:a"><b x:n="1" xmlns="" xmlns:x="urn:x" /></r>""", peer.OuterXml);
    }

    [Fact]
    public void A_kept_entity_reference_becomes_its_text() =>
        Assert.Equal("xEy", DomDocument.Parse("<!DOCTYPE a [<!ENTITY e 'E'>]><a>x&e;y</a>", new() { ExpandEntities = false }).Root.ToXElement().Value);

    [Fact]
    public void A_document_survives_the_way_there_and_back()
    {
        var original = DomDocument.Parse(Xml);
        var there = original.ToXDocument();
        var back = there.ToDomDocument();

        Assert.True(XNode.DeepEquals(XDocument.Parse(Xml, LoadOptions.PreserveWhitespace), there));
        Assert.True(original.ContentEquals(DomDocument.Parse(back.ToXml())));
        Assert.Equal(("r.dtd", "p:b"), (back.DocumentType.SystemId, back.Root.LastElement.QualifiedName));
    }

    [Fact]
    public void A_copied_xelement_keeps_the_prefixes_that_its_values_may_use()
    {
        var copy = XElement.Parse("<r xmlns='urn:d' xmlns:p='urn:p' xmlns:q='urn:q'><q:a type='p:T'/></r>").Elements().Single().ToDomElement();

        Assert.Equal(("urn:p", "urn:d", "q:a"), (copy.LookupNamespace("p"), copy.LookupNamespace(""), copy.QualifiedName));
    }

    [Fact]
    public void What_the_other_side_cannot_hold_is_refused()
    {
        Assert.Throws<SchemaGenException>(() => new XElement("a", "\u0001").ToDomElement());
        Assert.Equal(2, Assert.Throws<SchemaGenException>(() => DomDocument.Parse("<a>\n<\u2C00/></a>").ToXDocument()).Diagnostics[0].Line);
    }

    private static List<string> Trace(XmlReader reader)
    {
        var steps = new List<string>();
        while (reader.Read())
        {
            do
                steps.Add($"{reader.Depth} {reader.NodeType} {reader.Name} {reader.NamespaceURI} {reader.Value} {reader.IsEmptyElement} {reader.IsDefault}");
            while (reader.MoveToNextAttribute());
        }

        return steps;
    }

    public sealed class Item
    {
        public XmlQualifiedName Name { get; set; }
    }
}
