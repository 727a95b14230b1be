using System.Text;
using System.Xml;
using System.Xml.Xsl;
using SchemaGen.Catalogs;
using SchemaGen.Encodings;
using SchemaGen.Interop;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.Writing;
using SchemaGen.XInclude;

namespace SchemaGen.Tests.Docs;

/// <summary>The code in encodings.md, resources.md, writing.md, xinclude.md and interop.md.</summary>
public sealed class InputOutputExamples : IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void A_changed_registry_serves_reading()
    {
        string characters = new([.. Enumerable.Range(0, 256).Select(b => b < 128 ? (char)b : '█')]);

        EncodingRegistry encodings = EncodingRegistry.Default
            .WithAlias("ANSI", "windows-1252")
            .With(EncodingHandler.FromTable("x-terminal", characters))
            .Without("latin1");

        string canonical = encodings.Get("cp1251").Name;   // "windows-1251"

        Assert.Equal("windows-1251", canonical);
        byte[] xml = [.. "<?xml version='1.0' encoding='x-terminal'?><a>"u8, 0x80, .. "</a>"u8];
        Assert.Equal("█", DomDocument.Parse(xml, new ReadOptions { Encodings = encodings }).Root.Value);
    }

    [Fact]
    public void Recoding_can_write_references()
    {
        var recoder = new Recoder("UTF-8", "ISO-8859-1", new RecodeOptions { Unmappable = UnmappableAction.CharacterReference });
        byte[] latin1 = recoder.Convert("Café: 3 €"u8);   // Café: 3 &#x20AC;

        Assert.Equal("Café: 3 &#x20AC;", Encoding.Latin1.GetString(latin1));
    }

    [Fact]
    public void Files_lets_a_document_read_its_entities()
    {
        _temp.Write("book.xml", "<!DOCTYPE book [<!ENTITY one SYSTEM 'one.txt'>]><book>&one;</book>");
        _temp.Write("one.txt", "Chapter 1");
        string folder = _temp.Root;

        var options = new ReadOptions { Resolver = ResourceResolver.Files(folder) };
        var document = DomDocument.Load(Path.Combine(folder, "book.xml"), options);

        Assert.Equal("Chapter 1", document.Root.Value);
    }

    [Fact]
    public void A_catalog_supplies_a_dtd()
    {
        _temp.Write("a.dtd", "<!ENTITY e 'text'>");
        string catalogPath = _temp.Write("c.xml", "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><public publicId='-//A' uri='a.dtd'/></catalog>");

        var options = new ReadOptions { Resolver = ResourceResolver.None.WithCatalog(catalogPath) };

        Assert.Equal("text", DomDocument.Parse("<!DOCTYPE a PUBLIC '-//A' 'urn:a'><a>&e;</a>", options).Root.Value);
    }

    [Fact]
    public void A_users_resolver_supplies_a_dtd()
    {
        var options = new ReadOptions { Resolver = new EmbeddedResolver(new() { ["a.dtd"] = "<!ENTITY e 'text'>"u8.ToArray() }) };

        Assert.Equal("text", DomDocument.Parse("<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>", options).Root.Value);
    }

    [Fact]
    public void The_writer_indents_and_escapes()
    {
        var stream = new MemoryStream();

        using (var writer = new Utf8XmlWriter(stream, new WriteOptions { Indent = true }))
        {
            writer.WriteStartElement("order", "urn:example:orders");
            writer.WriteAttribute("id", "A-17");
            writer.WriteElement("note", "Fish & chips");
            writer.WriteEndElement();
        }

        Assert.EndsWith("<order xmlns=\"urn:example:orders\" id=\"A-17\">\n  <note>Fish &amp; chips</note>\n</order>\n", Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Fact]
    public async Task The_writer_flushes_asynchronously()
    {
        var stream = new MemoryStream();
        var readings = Enumerable.Repeat("21.5", 5000);

        await using var writer = new Utf8XmlWriter(stream) { AutoFlush = false };
        writer.WriteStartElement("readings");
        foreach (string reading in readings)
        {
            writer.WriteElement("reading", reading);
            if (writer.BytesPending > 32_000)
                await writer.FlushAsync();
        }

        await writer.CompleteAsync();
        Assert.Equal(5000, DomDocument.Parse(stream.ToArray()).Root.Elements().Count());
    }

    [Fact]
    public void A_book_includes_its_chapter()
    {
        _temp.Write("book.xml", "<book><include xmlns='http://www.w3.org/2001/XInclude' href='one.xml'/></book>");
        _temp.Write("one.xml", "<chapter/>");
        string folder = _temp.Root;

        var options = new ReadOptions { Resolver = ResourceResolver.Files(folder) };
        var book = DomDocument.Load(Path.Combine(folder, "book.xml"), options);
        int substitutions = new XIncludeProcessor(options).Process(book);

        Assert.Equal((1, """<book><chapter xml:base="one.xml"/></book>"""), (substitutions, book.Root.ToXml()));
    }

    [Fact]
    public void XPath_selects_and_computes()
    {
        var order = DomDocument.Parse("""<order xmlns="urn:orders"><line price="3"/><line price="40"/></order>""");
        var prefixes = new Dictionary<string, string> { ["o"] = "urn:orders" };

        DomElement dear = order.SelectElement("//o:line[@price > 10]", prefixes);
        double total = (double)order.Evaluate("sum(//@price)");

        Assert.Same(order.Root.LastElement, dear);
        Assert.Equal(43, total);
    }

    [Fact]
    public void A_stylesheet_runs_on_the_tree()
    {
        var transform = new XslCompiledTransform();
        transform.Load(XmlReader.Create(new StringReader("""
            <stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform" xmlns:o="urn:o">
              <output omit-xml-declaration="yes"/>
              <key name="lines" match="o:line" use="@sku"/>
              <template match="/"><copy-of select="key('lines', 'b')"/></template>
            </stylesheet>
            """)));
        var document = DomDocument.Parse("<order xmlns='urn:o'><line sku='a'/><line sku='b'>x<![CDATA[<]]></line></order>");
        var output = new StringWriter();

        transform.Transform(document.CreateNavigator(), null, output);

        Assert.Equal("""<line sku="b" xmlns="urn:o">x&lt;</line>""", output.ToString());
    }

    private sealed class EmbeddedResolver(Dictionary<string, byte[]> files) : ResourceResolver
    {
        public override XmlResource Open(ResourceRequest request) =>
            files.TryGetValue(request.Location, out var bytes) ? new XmlResource(request.Location, new MemoryStream(bytes)) : null;
    }
}
