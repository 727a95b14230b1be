using System.Text;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Resources;

namespace SchemaGen.Tests.Docs;

/// <summary>The examples of docs/reading.md.</summary>
public class ReadingPageTests
{
    [Fact]
    public void Pull()
    {
        using var folder = new TempFolder();
        string path = folder.Write("order.xml", "<order><line sku='926-AA'/><note/><line sku='872-AB'/></order>");
        var skus = new List<string>();

        using var reader = Utf8XmlReader.OpenFile(path);
        while (reader.Read())
        {
            if (reader.TokenKind == XmlTokenKind.StartElement && reader.LocalNameUtf8.SequenceEqual("line"u8))
                skus.Add(reader.GetAttribute("sku"));
        }

        Assert.Equal(["926-AA", "872-AB"], skus);
    }

    [Fact]
    public void Push()
    {
        var handler = new TextCollector();
        using var parser = new XmlPushParser(handler);
        parser.Write("<note>Ring tw"u8);
        parser.Write("ice</note>"u8);
        parser.Complete();

        Assert.Equal("Ring twice", handler.Text.ToString());
    }

    [Fact]
    public void Options()
    {
        using var temporary = new TempFolder();
        string folder = temporary.Root;
        temporary.Write("a.dtd", "<!ENTITY e 'text'>");

        var options = new ReadOptions
        {
            Resolver = ResourceResolver.Files(folder),
            Limits = new ReadLimits { MaxDepth = 64 },
        };

        using var reader = Utf8XmlReader.OpenFile(temporary.Write("a.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a/>"), options);
        reader.Read();
        Assert.Equal("text", reader.Dtd.FindEntity("e").Value);
    }

    [Fact]
    public void Declarations()
    {
        DocumentTypeDefinition dtd = DtdReader.Parse("<!ELEMENT order (line+)>");
        dtd.Add(new DtdElement("line", DtdContentKind.Empty));
        dtd.Add(new DtdAttribute("line", "sku", DtdAttributeType.NmToken, DtdDefaultKind.Required));
        string text = dtd.ToString();

        Assert.Equal("<!ELEMENT order (line+)>\n<!ELEMENT line EMPTY>\n<!ATTLIST line sku NMTOKEN #REQUIRED>\n", text);
    }

    private sealed class TextCollector : XmlSaxHandler
    {
        public StringBuilder Text { get; } = new();

        protected override void OnText(ReadOnlySpan<byte> utf8) => Text.Append(Encoding.UTF8.GetString(utf8));
    }
}
