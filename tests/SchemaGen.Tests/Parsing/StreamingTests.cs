using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using static SchemaGen.Tests.Parsing.Documents;

namespace SchemaGen.Tests.Parsing;

public class StreamingTests
{
    [Theory]
    [InlineData("utf-8", false), InlineData("utf-16", false), InlineData("utf-8", true), InlineData("utf-16", true)]
    public void A_document_of_many_buffers_reads_alike_in_all_ways(string encodingName, bool isGzipped)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        string records = string.Concat(Enumerable.Range(0, 2500)
            .Select(i => $"\r\n<p:b k='{i}' xmlns:p='u{i % 3}'><c>é{new string('x', i % 97)}🌿&amp;</c></p:b>"));
        byte[] document = [.. encoding.Preamble, .. encoding.GetBytes($"<a>{records}<d>{new string('y', 100_000)}</d></a>")];

        string transcript = Transcript.OfAllWays(isGzipped ? Gzip(document) : document, chunk: 997);

        Assert.Matches($@"None 0 2501:\d+ @{document.Length} ", transcript[^100..]);
    }

    // Each of these would take hours if a token were scanned again for every byte.
    [Theory]
    [InlineData("<a>", "x", "</a>")]
    [InlineData("<a k='", ">", "'/>")]
    [InlineData("<a><!--", "->", "--></a>")]
    [InlineData("<a><![CDATA[", "]", "]]></a>")]
    [InlineData("<!DOCTYPE a [<!--", "'>", "-->]><a/>")]
    [InlineData("<!DOCTYPE a [<!ENTITY e '<b/>'>]><a>", "&e;", "</a>")]
    public void A_long_token_can_arrive_a_byte_at_a_time(string before, string repeated, string after)
    {
        var handler = new Calls();
        using var parser = new XmlPushParser(handler);
        foreach (byte b in Utf8(before + Repeat(repeated, 500_000 / repeated.Length) + after))
            parser.Write([b]);
        parser.Complete();

        Assert.Equal("end", handler.Log[^1]);
    }

    [Fact]
    public void A_pushed_tag_is_delivered_without_waiting_for_more()
    {
        var handler = new Calls();
        using var parser = new XmlPushParser(handler);

        parser.Write("<stream><messa"u8);
        Assert.Equal(["<stream"], handler.Log);
        parser.Write("ge>hi<![CDATA[!]]></message>"u8);
        Assert.Equal(["<stream", "<message", "hi", "!", "/message"], handler.Log);
        Assert.Equal("SG1002", Assert.Throws<SchemaGenException>(parser.Complete).Diagnostics[0].Code);
        Assert.Throws<InvalidOperationException>(() => parser.Write("</stream>"u8));
    }

    [Fact]
    public async Task A_handler_gets_the_same_calls_from_a_reader_with_or_without_await()
    {
        Calls pulled = new(), awaited = new();
        using Utf8XmlReader first = new(Utf8("<a>x</a>")), second = new(new MemoryStream(Utf8("<a>x</a>")));

        pulled.ReadFrom(first);
        await awaited.ReadFromAsync(second);

        Assert.Equal(["<a", "x", "/a", "end"], pulled.Log);
        Assert.Equal(pulled.Log, awaited.Log);
    }

    [Fact]
    public async Task A_cancelled_read_loses_nothing()
    {
        using var reader = new Utf8XmlReader(new MemoryStream(Utf8("<a/>")));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await reader.ReadAsync(new CancellationToken(canceled: true)));

        Assert.True(await reader.ReadAsync());
        Assert.Equal("a", reader.Name);
    }

    [Fact]
    public void Reading_allocates_nothing_per_token()
    {
        using var reader = new Utf8XmlReader(
            new MemoryStream(Utf8($"<a>{Repeat("\n<b k='&lt;' xmlns='u'><c j='1'>x</c>&amp;<!----><?p?></b>", 20_000)}</a>")));
        while (reader.Read() && reader.ByteOffset < 200_000)
        {
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        while (reader.Read())
        {
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000);
    }

    [Fact]
    public void Names_that_never_repeat_are_not_all_kept()
    {
        string records = string.Concat(Enumerable.Range(0, 100_000).Select(i => $"<p:n{i}/>"));
        using var reader = new Utf8XmlReader(
            Utf8($"<!DOCTYPE a [<!ATTLIST z d CDATA '1'>]><a xmlns:p='u'><p:b xmlns:p='v'>{records}</p:b><p:c/><z/></a>"));
        var last = new List<string>();
        while (reader.Read())
        {
            if (reader.TokenKind == XmlTokenKind.StartElement && reader.LocalName is "n99999" or "c" or "z")
                last.Add($"{Describe(reader)} {reader.CurrentName.Id < 50_000}");
        }

        Assert.Equal(["<{v}p:n99999> True", "<{u}p:c> True", "<z d='1'> True"], last);
    }

    private sealed class Calls : XmlSaxHandler
    {
        public List<string> Log { get; } = [];

        protected override void OnStartElement(Utf8XmlReader element) => Log.Add("<" + element.Name);

        protected override void OnEndElement(Utf8XmlReader element) => Log.Add("/" + element.Name);

        protected override void OnText(ReadOnlySpan<byte> utf8) => Log.Add(Encoding.UTF8.GetString(utf8));

        protected override void OnEndDocument() => Log.Add("end");
    }
}
