using System.Text.RegularExpressions;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Docs;

public partial class FromLibxml2Tests
{
    [Fact]
    public void Every_member_that_the_page_names_is_public()
    {
        var types = typeof(DomNode).Assembly.GetExportedTypes().ToLookup(type => type.Name);
        var missing = Member().Matches(File.ReadAllText(Path.Combine(Corpus.Checkout, "docs", "from-libxml2.md")))
            .Where(named => !types[named.Groups[1].Value].Any(type => type.GetMember(named.Groups[2].Value).Length > 0))
            .Select(named => named.Value);

        Assert.Equal(["`Utf8.TryWrite`", "`Stream.Write`"], missing);
    }

    [Fact]
    public void Text_and_attributes_can_be_escaped_by_themselves()
    {
        Assert.Equal("a &lt; b &amp; c", new DomText("a < b & c").ToXml());
        Assert.Equal("b=\"&quot;&#xA;\"", new DomElement("a").SetAttribute("b", "\"\n").Attribute("b").ToXml());
    }

    [Fact]
    public void A_document_tells_whether_it_came_compressed()
    {
        var plain = DomDocument.Parse("<a/>");
        var stream = new MemoryStream();
        plain.Save(stream, new() { Gzip = true });

        Assert.Equal((false, true), (plain.IsGzipped, DomDocument.Parse(stream.ToArray()).IsGzipped));
    }

    [Theory]
    [InlineData("<!ELEMENT a EMPTY><!ATTLIST a x ID #IMPLIED y ID #IMPLIED>")]
    [InlineData("<!ELEMENT a (#PCDATA|a|a)*>")]
    [InlineData("<!ELEMENT a ANY><!ENTITY e SYSTEM 'e.png' NDATA undeclared>")]
    public void Loading_a_definition_checks_its_declarations(string subset) =>
        Assert.False(SchemaSet.TryLoad(DomDocument.Parse($"<!DOCTYPE a [{subset}]><a/>").DocumentType.CopyDefinition(), out _, out _));

    [Fact]
    public void One_namespace_declaration_can_be_validated()
    {
        var root = DomDocument.Parse("<!DOCTYPE a [<!ELEMENT a EMPTY><!ATTLIST a xmlns:p CDATA #FIXED 'urn:p' b CDATA #IMPLIED>]><a xmlns:p='urn:q' b=''/>").Root;

        Assert.False(SchemaSet.DocumentDtd.Validate(root.Attribute("xmlns:p")).IsValid);
        Assert.True(SchemaSet.DocumentDtd.Validate(root.Attribute("b")).IsValid);
    }

    [GeneratedRegex(@"`([A-Z]\w+)\.([A-Z]\w+)`")]
    private static partial Regex Member();
}
