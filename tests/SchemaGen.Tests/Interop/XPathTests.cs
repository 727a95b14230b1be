using System.Xml;
using System.Xml.XPath;
using SchemaGen.Diagnostics;
using SchemaGen.Interop;
using SchemaGen.Tree;

namespace SchemaGen.Tests.Interop;

public class XPathTests
{
    private const string Xml = """
        <!DOCTYPE r [<!ATTLIST b id ID #IMPLIED kind CDATA "plain"><!ENTITY e "E">]>
        <?top data?><r xmlns:p="urn:p" xml:lang="en"><b id="x" p:n="1">t<![CDATA[u]]>&e;<i/>v</b> <!--c--><p:b xmlns="urn:d"><d/></p:b><b id="y"/></r>
        """;

    [Theory]
    [InlineData("/node()")]
    [InlineData("//node()")]
    [InlineData("//@*")]
    [InlineData("//i/preceding-sibling::node()")]
    [InlineData("//i/following::node()")]
    [InlineData("//b[last()]/preceding::node()")]
    [InlineData("//text() | //@id | //b | //comment()")]
    [InlineData("//*[lang('en')]/..")]
    [InlineData("//*[count(namespace::*) = 3]/namespace::p")]
    [InlineData("//@kind/ancestor::*")]
    public void The_navigator_selects_what_the_frameworks_own_does(string xpath)
    {
        var peer = new XPathDocument(XmlReader.Create(new StringReader(Xml), new() { DtdProcessing = DtdProcessing.Parse }), XmlSpace.Preserve);

        Assert.Equal(Describe(peer.CreateNavigator(), xpath), Describe(DomDocument.Parse(Xml).CreateNavigator(), xpath));
        Assert.Equal(Describe(peer.CreateNavigator(), xpath), Describe(DomDocument.Parse(Xml, new() { ExpandEntities = false }).CreateNavigator(), xpath));
    }

    [Fact]
    public void The_id_function_knows_the_dtds_ids() =>
        Assert.Equal(["x", "y"], DomDocument.Parse(Xml).SelectElements("id('y x')").Select(element => element.GetAttribute("id")));

    [Fact]
    public void Selected_nodes_are_the_trees_own_and_can_be_edited()
    {
        var document = DomDocument.Parse("<r xmlns:p='urn:p'><p:a x='1'/>t<![CDATA[u]]><b/></r>");

        foreach (var node in document.SelectNodes("//p:a/@x | //text()"))
            node.Remove();

        Assert.Equal("<r xmlns:p='urn:p'><p:a/><b/></r>", document.Root.ToXml());
    }

    [Fact]
    public void An_expression_starts_at_any_node()
    {
        var root = DomDocument.Parse("<r a='1' b='2'>t<![CDATA[u]]></r>").Root;

        Assert.Equal("b", root.Attribute("b").Evaluate("name()"));
        Assert.Equal("tu", root.LastChild.Evaluate("string()"));
    }

    [Theory]
    [InlineData("//a[")]
    [InlineData("//q:a")]
    [InlineData("count(*)")]
    [InlineData("nonesuch()")]
    public void A_faulty_expression_is_a_diagnostic(string xpath) =>
        Assert.Equal("SG1701", Assert.Throws<SchemaGenException>(() => DomDocument.Parse("<a/>").SelectNodes(xpath)).Diagnostics[0].Code);

    private static string[] Describe(XPathNavigator navigator, string xpath)
    {
        string[] found = [.. navigator.Select(xpath).Cast<XPathNavigator>().Select(n => $"{{{n.NamespaceURI}}}{n.Name}={n.Value}")];
        Assert.NotEmpty(found);
        return found;
    }
}
