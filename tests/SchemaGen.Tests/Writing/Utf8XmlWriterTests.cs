using System.Buffers;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using CsCheck;
using SchemaGen.Diagnostics;
using SchemaGen.Writing;

namespace SchemaGen.Tests.Writing;

public class Utf8XmlWriterTests
{
    private static readonly WriteOptions Bare = new() { XmlDeclaration = false };

    private static readonly Dictionary<string, Action<Utf8XmlWriter>> Mistakes = new()
    {
        ["SG1401 element name"] = w => w.WriteStartElement("a b"),
        ["SG1401 attribute name"] = w => w.WriteAttribute("1"u8, "x"u8),
        ["SG1401 prefix"] = w => w.WriteNamespace("a:b", "urn:x"),
        ["SG1401 target"] = w => w.WriteProcessingInstruction("XML"),
        ["SG1402 control"] = w => w.WriteText("a\u0001"),
        ["SG1402 surrogate"] = w => w.WriteElement("b", "\uD800"),
        ["SG1402 noncharacter"] = w => w.WriteAttribute("b", "\uFFFF"),
        ["SG1402 bytes"] = w => w.WriteText([0xE9]),
        ["SG1402 namespace"] = w => w.WriteStartElement("b", "urn:\0"),
        ["SG1403 comment"] = w => w.WriteComment("a-"),
        ["SG1403 instruction"] = w => w.WriteProcessingInstruction("p", "?>"),
        ["SG1404 unbound"] = w => w.WriteStartElement("q:b"),
        ["SG1404 rebound"] = w => w.WriteAttribute("xmlns:p", "urn:other"),
        ["SG1404 undeclared"] = w => w.WriteNamespace("q", ""),
        ["SG1404 reserved"] = w => w.WriteStartElement("xmlns:b", "urn:x"),
        ["SG1405 same expanded name"] = w => w.WriteAttribute("q:x", "urn:p", "2"),
    };

    public static TheoryData<string> MistakeNames => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(MistakeNames))]
    public void A_call_that_would_break_the_document_is_refused_and_writes_nothing(string mistake) =>
        Assert.Equal("""<a xmlns:p="urn:p" p:x="1"/>""", Write(w =>
        {
            w.WriteStartElement("a");
            w.WriteAttribute("p:x", "urn:p", "1");
            Assert.Equal(mistake[..6], Assert.Throws<SchemaGenException>(() => Mistakes[mistake](w)).Diagnostics[0].Code);
        }));

    [Fact]
    public void A_repeat_is_found_among_many_attributes()
    {
        using var writer = new Utf8XmlWriter(Stream.Null);
        writer.WriteStartElement("a");
        string[] names = [.. Enumerable.Range(0, 20).Select(i => $"n{i}")];
        Array.ForEach(names, name => writer.WriteAttribute(name, ""));

        Assert.All(names, name => Assert.Throws<SchemaGenException>(() => writer.WriteAttribute(name, "")));
    }

    [Fact]
    public void Calls_out_of_order_are_refused() => Assert.Equal("<a>x</a>", Write(w =>
    {
        Assert.Throws<InvalidOperationException>(w.Complete);
        Assert.Throws<InvalidOperationException>(w.WriteEndElement);
        Assert.Throws<InvalidOperationException>(() => w.WriteText("x"));
        w.WriteStartElement("a");
        w.WriteText("x");
        Assert.Throws<InvalidOperationException>(() => w.WriteAttribute("b", "1"));
        Assert.Throws<InvalidOperationException>(() => w.WriteDocumentType("a"));
        Assert.Throws<InvalidOperationException>(() => w.WriteDeclaration());
        w.WriteEndElement();
        Assert.Throws<InvalidOperationException>(() => w.WriteStartElement("b"));
        w.Complete();
        Assert.Throws<ObjectDisposedException>(() => w.WriteComment("late"));
    }));

    [Fact]
    public void Namespaces_are_declared_once_and_where_they_are_needed() => Assert.Equal(
        """<a xmlns="urn:a" xmlns:b="urn:b" xmlns:p1="urn:a" p1:x="1" xml:lang="en"><b:c/><d/><e xmlns=""/><f/></a>""",
        Write(w =>
        {
            w.WriteStartElement("a", "urn:a");
            w.WriteNamespace("", "urn:a");
            w.WriteNamespace("b", "urn:b");
            w.WriteAttribute("x", "urn:a", "1");
            w.WriteAttribute("xml:lang", "en");
            w.WriteElement("c", "urn:b", "");
            w.WriteElement("d"u8, ""u8);
            w.WriteElement("e", "", "");
            w.WriteElement("f", "urn:a", "");
        }));

    [Fact]
    public void Indenting_leaves_text_and_preserved_content_alone() => Assert.Equal(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a>\n\t<!--c-->\n\t<p>x<b><i/></b></p>\n\t<q xml:space=\"preserve\"><b/></q>\n</a>\n",
        Write(
            w =>
            {
                w.WriteStartElement("a");
                w.WriteComment("c");
                w.WriteStartElement("p");
                w.WriteText("x");
                w.WriteStartElement("b");
                w.WriteElement("i", "");
                w.WriteEndElement();
                w.WriteEndElement();
                w.WriteStartElement("q");
                w.WriteAttribute("xml:space", "preserve");
                w.WriteElement("b", "");
            },
            new() { Indent = true, IndentText = "\t" }));

    [Fact]
    public void An_xhtml_doctype_makes_empty_tags_safe_for_html_parsers() => Assert.EndsWith("<html><br /><p></p></html>", Write(w =>
    {
        w.WriteDocumentType("html", "-//W3C//DTD XHTML 1.0 Strict//EN", "xhtml1-strict.dtd");
        w.WriteStartElement("html");
        w.WriteElement("br", "");
        w.WriteElement("p", "");
    }));

    [Theory]
    [InlineData("UTF-8")]
    [InlineData("UTF-16")]
    [InlineData("UTF-16BE")]
    [InlineData("ISO-8859-1")]
    public void Any_text_reads_back_the_same(string encoding) =>
        Gen.OneOf("<", ">", "&", "]", "]]>", "'", "\"", "\r", "\n", "\t", " ", "é", "€", "🌿").Array[1, 8].Select(string.Concat).Sample(
            text =>
            {
                var stream = new MemoryStream();
                using (var writer = new Utf8XmlWriter(stream, new() { Encoding = encoding }))
                {
                    writer.WriteStartElement("a");
                    writer.WriteAttribute("b", text);
                    writer.WriteText(text);
                    writer.WriteCData(text);
                    writer.WriteText(text);
                }

                var root = XElement.Load(new MemoryStream(stream.ToArray()), LoadOptions.PreserveWhitespace);
                return root.Attribute("b").Value == text && root.Value == text + text + text;
            },
            seed: "0000000000a1",
            iter: 500,
            threads: 1);

    [Fact]
    public void A_name_that_the_encoding_lacks_is_refused_at_once()
    {
        using var writer = new Utf8XmlWriter(Stream.Null, new() { Encoding = "latin1" });

        Assert.Equal("SG1104", Assert.Throws<SchemaGenException>(() => writer.WriteStartElement("счёт")).Diagnostics[0].Code);
    }

    [Fact]
    public void A_code_page_cannot_do_without_the_declaration() =>
        Assert.Throws<SchemaGenException>(() => new Utf8XmlWriter(Stream.Null, Bare with { Encoding = "latin1" }));

    [Fact]
    public async Task Without_auto_flush_a_stream_is_written_only_asynchronously()
    {
        var stream = new AsyncOnlyStream();
        string text = string.Join(' ', Enumerable.Range(0, 100_000));
        await using (var writer = new Utf8XmlWriter(stream, new() { Gzip = true, Encoding = "UTF-16" }) { AutoFlush = false })
        {
            writer.WriteStartElement("a");
            writer.WriteText(text);
            await writer.FlushAsync();
            Assert.Equal(0, writer.BytesPending);
        }

        Assert.Equal(text, XElement.Load(new GZipStream(new MemoryStream(stream.ToArray()), CompressionMode.Decompress)).Value);
    }

    [Fact]
    public void A_file_is_not_replaced_when_writing_it_fails()
    {
        using var temp = new TempFolder();
        string path = temp.Write("a.xml", "<old/>");

        Assert.Throws<SchemaGenException>(() => Utf8XmlWriter.WriteFile(path, w =>
        {
            w.WriteStartElement("new");
            w.WriteText("\0");
        }));

        Assert.Equal("<old/>", File.ReadAllText(path));
    }

    private static string Write(Action<Utf8XmlWriter> write, WriteOptions options = null)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8XmlWriter(buffer, options ?? Bare))
            write(writer);
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private sealed class AsyncOnlyStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override void Flush() => throw new NotSupportedException();

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
        {
            base.Write(buffer, offset, count);
            return Task.CompletedTask;
        }
    }
}
