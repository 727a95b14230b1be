using System.Buffers;
using System.IO.Compression;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Writing;
using static SchemaGen.Tests.Tree.Trees;

namespace SchemaGen.Tests.Tree;

public class SavingTests
{
    private const string Quirks = "<?xml version='1.0'  encoding='{0}' ?>\r\n\r\n<!DOCTYPE a [ <!ENTITY e 'x'> ]>\r\n<!-- c -->\t"
        + "<a  one = '{1}'\r\n two=\"&#x41;&e;\" ><b>{2}</b >\r\n<c></c><d /><![CDATA[<]]>&gt;é<?p  d ?></a\r\n>\r\n\r\n";

    private static readonly WriteOptions Indented = new() { Indent = true };

    [Theory]
    [InlineData("UTF-8", false)]
    [InlineData("UTF-8", true)]
    [InlineData("UTF-16", true)]
    [InlineData("UTF-16BE", false)]
    [InlineData("UTF-32", true)]
    [InlineData("ISO-8859-1", false)]
    [InlineData("IBM037", false)]
    [InlineData("GB18030", false)]
    public void Only_the_bytes_of_an_edited_value_change(string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] With(string attribute, string text) =>
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Quirks.Replace("{0}", name).Replace("{1}", attribute).Replace("{2}", text))];
        var document = DomDocument.Parse(With("1", "old"));

        Assert.Equal(With("1", "old"), document.Bytes());
        document.Root.SetAttribute("one", "it's");
        Assert.Equal(With("it&apos;s", "old"), document.Bytes());
        document.Root.Element("b").Value = "né";
        Assert.Equal(With("it&apos;s", "né"), document.Bytes());
    }

    [Fact]
    public void Shift_sequences_that_an_encoder_would_spell_otherwise_stay()
    {
        const string Unusual = "\e(B\e$@$\"\e(B\e$B$\"\e(B";
        static byte[] With(string value) =>
            Encoding.Latin1.GetBytes($"<?xml version='1.0' encoding='ISO-2022-JP'?><a x='{Unusual}'>{Unusual}<b>{value}</b>{Unusual}</a>");
        var document = DomDocument.Parse(With(Unusual));

        Assert.Equal(With(Unusual), document.Bytes());
        document.Root.Element("b").Value = "あ🌿";
        Assert.Equal(With("\e$B$\"\e(B&#x1F33F;"), document.Bytes());
    }

    [Fact]
    public void Both_codes_of_one_character_stay()
    {
        var handler = EncodingHandler.FromTable("twice", string.Concat(Enumerable.Range(0, 256).Select(b => b < 128 ? (char)b : 'é')));
        var options = new ReadOptions { Encoding = "twice", Encodings = EncodingRegistry.Default.With(handler) };
        const string Declaration = "<?xml version='1.0' encoding='twice'?>";
        var document = DomDocument.Parse(Encoding.Latin1.GetBytes(Declaration + "<a x='1'>\u00C0\u00D0</a>"), options);

        document.Root.SetAttribute("x", "2");

        Assert.Equal(Encoding.Latin1.GetBytes(Declaration + "<a x='2'>\u00C0\u00D0</a>"), document.Bytes());
    }

    [Fact]
    public void Assigning_the_same_value_keeps_its_spelling() =>
        Assert.Equal("<a b='&#65;'>&#66;</a>", After("<a b='&#65;'>&#66;</a>", root => root.SetAttribute("b", "A").Value = "B"));

    [Fact]
    public void Carriage_returns_and_tabs_survive()
    {
        const string Text = "\r\n\t\r ]]> <&'\"\n";
        var root = Root(After("<a>\r\n</a>", a =>
        {
            a.SetAttribute("x", Text).Value = Text;
            a.Append(new DomCData(Text));
        }));

        Assert.Equal((Text, Text + Text), (root.GetAttribute("x"), root.Value));
    }

    [Theory]
    [InlineData("<a>]]<b/>></a>", "]]>")]
    [InlineData("<a>]<b/>]></a>", "]]>")]
    [InlineData("<a>]<b/>]<b/>></a>", "]]>")]
    [InlineData("<a>\r<b/>\n</a>", "\n\n")]
    public void Text_that_a_removal_brings_together_keeps_its_meaning(string xml, string value) =>
        Assert.Equal(value, Root(After(xml, root => root.Elements().ToList().ForEach(b => b.Remove()))).Value);

    [Fact]
    public void Indenting_leaves_mixed_and_preserved_content_alone() => Assert.Equal(
        "<!--c-->\n<a>\n  <b>\n    <c> </c>\n  </b>\n  <p>t<i><j/></i></p>\n  <q xml:space='preserve'><r/></q>\n</a>\n",
        DomDocument.Parse("<!--c--><a> <b><c> </c></b><p>t<i><j/></i></p>\n\n<q xml:space='preserve'><r/></q></a>").ToXml(Indented));

    [Fact]
    public void Indenting_leaves_alone_what_the_DTD_declares_as_mixed() =>
        Assert.Equal("<p><b/> <b/></p>", Root("<!DOCTYPE p [<!ELEMENT p (#PCDATA|b)*>]><p><b/> <b/></p>").ToXml(Indented));

    [Fact]
    public void Another_encoding_is_declared_and_gets_character_references() => Assert.Equal(
        Encoding.Latin1.GetBytes("<?xml version=\"1.0\" encoding=\"ISO-8859-1\" standalone=\"yes\"?><a>é&#x20AC;</a>"),
        DomDocument.Parse("<?xml version='1.0' standalone='yes'?><a>é€</a>").Bytes(new WriteOptions { Encoding = "latin1" }));

    [Theory]
    [InlineData("utf-16")]
    [InlineData("windows-1252")]
    [InlineData("unknown")]
    public void A_string_is_saved_in_bytes_that_agree_with_its_declaration(string declared) =>
        Assert.Equal("é", DomDocument.Parse(DomDocument.Parse($"<?xml version='1.0' encoding='{declared}'?><a>é</a>").Bytes()).Root.Value);

    [Fact]
    public void Naming_the_encoding_mends_a_declaration_that_was_overruled()
    {
        var document = DomDocument.Parse(Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='UTF-8'?><a>é</a>"), new ReadOptions { Encoding = "latin1" });

        Assert.Equal("é", DomDocument.Parse(document.Bytes(new WriteOptions { Encoding = document.EncodingName })).Root.Value);
    }

    [Fact]
    public void A_gzipped_document_stays_gzipped()
    {
        var document = DomDocument.Parse(DomDocument.Parse("<a/>").Bytes(new WriteOptions { Gzip = true, GzipLevel = CompressionLevel.Fastest }));
        document.Root.Value = "1";

        Assert.Equal("<a>1</a>", new StreamReader(new GZipStream(new MemoryStream(document.Bytes()), CompressionMode.Decompress)).ReadToEnd());
    }

    [Fact]
    public void Under_an_XHTML_DOCTYPE_new_empty_tags_suit_HTML_parsers()
    {
        const string Doctype = "<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML 1.1//EN' 'xhtml11.dtd'>";
        var document = DomDocument.Parse(Doctype + "<html><div/></html>");
        document.Root.Append(new DomFragment(new DomElement("br"), new DomElement("p")));

        Assert.Equal(Doctype + "<html><div/><br /><p></p></html>", document.ToXml());
        Assert.Equal(Doctype + "<html><div></div><br /><p></p></html>", document.ToXml(new WriteOptions { XhtmlEmptyTags = true }));
    }

    [Fact]
    public async Task Every_target_gets_the_same_bytes()
    {
        using var folder = new TempFolder();
        var document = new DomDocument(new DomElement("a", "é"));
        byte[] expected = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a>é</a>"u8.ToArray();
        var buffer = new ArrayBufferWriter<byte>();

        document.Save(buffer);
        document.Save(folder.PathOf("sync.xml"));
        await document.SaveAsync(folder.PathOf("async.xml"));

        Assert.Equal(expected, buffer.WrittenSpan.ToArray());
        Assert.All(Directory.GetFiles(folder.Root), path => Assert.Equal(expected, File.ReadAllBytes(path)));
        Assert.Equal(2, Directory.GetFiles(folder.Root).Length);
    }

    [Fact]
    public async Task A_failed_or_cancelled_save_leaves_the_old_file_whole()
    {
        using var folder = new TempFolder();
        string path = folder.Write("a.xml", "old");
        var document = DomDocument.Parse("<é/>");

        Assert.Throws<SchemaGenException>(() => document.Save(path, new WriteOptions { Encoding = "US-ASCII" }));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => document.SaveAsync(path, null, new CancellationToken(true)));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void A_node_written_to_a_writer_uses_the_declarations_that_are_there()
    {
        var b = Root("<a xmlns:p='urn:p' xmlns:q='urn:q'><p:b t='q:x'>1<!--c--></p:b></a>").FirstElement;
        var stream = new MemoryStream();
        using (var writer = new Utf8XmlWriter(stream, new WriteOptions { XmlDeclaration = false }))
        {
            writer.WriteStartElement("p:list", "urn:p");
            b.WriteTo(writer);
            writer.WriteEndElement();
        }

        Assert.Equal("""<p:list xmlns:p="urn:p"><p:b xmlns:q="urn:q" t="q:x">1<!--c--></p:b></p:list>""", Encoding.UTF8.GetString(stream.ToArray()));
    }
}
