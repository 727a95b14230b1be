using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Http;
using Shop.Library;
using Shop.Orders;

namespace SchemaGen.Integration.Tests.Http;

public class XmlContentTests
{
    [Fact]
    public async Task A_document_that_was_gzipped_or_in_another_encoding_is_sent_as_plain_UTF_8()
    {
        byte[] latin = Encoding.Latin1.GetBytes(Documents.OrderXml.Replace("UTF-8", "ISO-8859-1"));
        byte[] expected = Encoding.UTF8.GetBytes(Documents.OrderXml);

        foreach (byte[] source in new[] { latin, Bodies.Gzip(Documents.OrderXml) })
        {
            var content = new XmlContent(Order.Load(source));

            Assert.Equal(expected, await content.ReadAsByteArrayAsync());
            Assert.Equal("application/xml; charset=utf-8", content.Headers.ContentType.ToString());
            Assert.Equal(expected.Length, content.Headers.ContentLength);
            Assert.Empty(content.Headers.ContentEncoding);
        }
    }

    [Theory]
    [InlineData("latin1", "iso-8859-1")]
    [InlineData("UTF-16", "utf-16")]
    [InlineData("UTF-16BE", "utf-16be")]
    public async Task The_headers_follow_the_options(string encoding, string charset)
    {
        var content = new XmlContent(Documents.NewOrder(), "text/xml", new() { Encoding = encoding, Gzip = true });

        Assert.Equal("text/xml; charset=" + charset, content.Headers.ContentType.ToString());
        Assert.Equal(["gzip"], content.Headers.ContentEncoding);
        Assert.Equal(0x1F, (await content.ReadAsByteArrayAsync())[0]);
        Assert.Equal("Inès Okafor", (await content.ReadFromXmlAsync<Order>()).Customer.Name);
    }

    [Fact]
    public void An_invalid_document_is_refused_before_anything_is_sent()
    {
        Assert.Throws<SchemaGenException>(() => new XmlContent(new Order()));
        Assert.True(new XmlContent(new Order(), validate: false).Headers.ContentLength > 0);
    }

    [Fact]
    public async Task The_charset_overrules_the_declaration_and_a_byte_order_mark_overrules_both()
    {
        const string Latin = "text/xml; charset=\"ISO-8859-1\"";
        var labelled = Bodies.Of(Documents.OrderXml, Latin, Encoding.Latin1);
        var marked = Bodies.Of("\uFEFF" + Documents.OrderXml, Latin);

        Assert.Equal("Inès Okafor", (await labelled.ReadFromXmlAsync<Order>()).Customer.Name);
        Assert.Equal("Inès Okafor", (await marked.ReadFromXmlAsync<Order>()).Customer.Name);
    }

    [Fact]
    public async Task An_invalid_body_throws_or_gives_its_result()
    {
        var (order, result) = await Bodies.Of(Documents.InvalidOrderXml).TryReadFromXmlAsync<Order>();

        Assert.Equal((null, 16), (order, Assert.Single(result.Diagnostics).Line));
        await Assert.ThrowsAsync<SchemaGenException>(() => Bodies.Of(Documents.InvalidOrderXml).ReadFromXmlAsync<Order>());
    }

    [Fact]
    public async Task A_class_takes_only_its_own_roots()
    {
        const string Atlas = "<atlas xmlns='urn:example:library'><title>Coasts</title></atlas>";

        Assert.IsType<Atlas>(await Bodies.Of(Atlas).ReadFromXmlAsync<Work>());
        Assert.Equal("SG3302", (await Bodies.Of(Documents.OrderXml).TryReadFromXmlAsync<Line>()).Result.Diagnostics[0].Code);
    }
}
