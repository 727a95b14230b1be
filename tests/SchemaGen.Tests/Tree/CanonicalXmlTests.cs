using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Tree;

namespace SchemaGen.Tests.Tree;

public class CanonicalXmlTests
{
    private const string Nested = """
        <r xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q" xml:lang="de" xml:space="preserve"><m xml:lang="fr"><p:s a="q:x"><t/></p:s></m></r>
        """;

    private static readonly CanonicalOptions Exclusive = new() { Exclusive = true };

    [Theory]
    [InlineData("<?xml version='1.0'?>\n<!DOCTYPE r>\n<?a?> <r/> <?b  c ?>\n", "<?a?>\n<r></r>\n<?b c ?>")]
    [InlineData("<r>a\r\n&#13;<![CDATA[<&>]]>&#x20AC;'\"<!--c--></r>", "<r>a\n&#xD;&lt;&amp;&gt;€'\"</r>")]
    [InlineData("<r a='\"&apos;>&lt;\n&#9;&#10;&#13;'/>", "<r a=\"&quot;'>&lt; &#x9;&#xA;&#xD;\"></r>")]
    [InlineData("<!DOCTYPE r [<!ATTLIST r d CDATA '1'><!ENTITY e '<b/>'>]><r>&e;</r>", "<r d=\"1\"><b></b></r>")]
    [InlineData("<r xmlns=''><a xmlns='urn:a'><b xmlns='urn:a'/><c xmlns=''/></a></r>", "<r><a xmlns=\"urn:a\"><b></b><c xmlns=\"\"></c></a></r>")]
    [InlineData(
        "<r a:x='1' b:x='2' z='3' xmlns:b='urn:1' xmlns:a='urn:2' xmlns='urn:3'/>",
        "<r xmlns=\"urn:3\" xmlns:a=\"urn:2\" xmlns:b=\"urn:1\" z=\"3\" b:x=\"2\" a:x=\"1\"></r>")]
    [InlineData("<r \U00010000='1' \uFB01='2'/>", "<r \uFB01=\"2\" \U00010000=\"1\"></r>")]
    public void A_document_has_one_spelling(string xml, string expected) => Assert.Equal(expected, Of(DomDocument.Parse(xml)));

    [Fact]
    public void Comments_are_kept_on_request() => Assert.Equal(
        "<!--a-->\n<r><!--b--></r>\n<!--c-->",
        Of(DomDocument.Parse("<!--a--><r><!--b--></r><!--c-->"), new() { WithComments = true }));

    [Fact]
    public void A_subtree_inherits_all_namespaces_and_the_nearest_xml_attributes() => Assert.Equal(
        """<p:s xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q" a="q:x" xml:lang="fr" xml:space="preserve"><t></t></p:s>""",
        Of(Trees.Root(Nested).FirstElement.FirstElement));

    [Fact]
    public void An_exclusive_subtree_declares_only_what_its_names_use() => Assert.Equal(
        """<p:s xmlns:p="urn:p" a="q:x"><t xmlns="urn:d"></t></p:s>""",
        Of(Trees.Root(Nested).FirstElement.FirstElement, Exclusive));

    [Fact]
    public void Listed_prefixes_are_declared_as_in_the_inclusive_form() => Assert.Equal(
        """<p:s xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q" a="q:x"><t></t></p:s>""",
        Of(Trees.Root(Nested).FirstElement.FirstElement, Exclusive with { InclusivePrefixes = ["q", "#default", "unbound"] }));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_node_of_an_edited_tree_has_the_form_that_it_has_once_saved(bool exclusive)
    {
        var document = DomDocument.Parse(Nested);
        var added = document.Root.Append(new DomElement("{urn:new}a"));
        added.Append(new DomElement("{urn:p}b")).SetAttribute("{urn:shared}x", "1");
        added.Append(new DomElement("c", "\r")).SetAttribute("{urn:shared}x", "2");
        added.Append(Trees.Root("<o xmlns:p='urn:other'><p:i/><p:i/></o>").FirstElement);
        var options = new CanonicalOptions { Exclusive = exclusive };

        var saved = DomDocument.Parse(document.Bytes());

        Assert.Equal(saved.Descendants().Select(e => Of(e, options)), document.Descendants().Select(e => Of(e, options)));
    }

    [Theory]
    [InlineData("<r>\n<a xmlns='../relative'/></r>", "relative namespace")]
    [InlineData("<!DOCTYPE r [<!ENTITY e '<b/>'>]>\n<r>&e;</r>", "ExpandEntities")]
    public void What_has_no_canonical_form_is_refused_at_its_place(string xml, string cause)
    {
        var document = DomDocument.Parse(xml, Trees.KeepingReferences);

        var refusal = Assert.Throws<SchemaGenException>(() => document.ToCanonicalXml()).Diagnostics[0];

        Assert.Equal(("SG1550", 2), (refusal.Code, refusal.Line));
        Assert.Contains(cause, refusal.Message);
    }

    private static string Of(DomNode node, CanonicalOptions options = null) => Encoding.UTF8.GetString(node.ToCanonicalXml(options));
}
