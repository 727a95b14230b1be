using System.IO.Compression;
using System.Net.Http.Headers;
using System.Text;

namespace SchemaGen.Integration.Tests.Http;

/// <summary>Makes the bodies of HTTP messages byte by byte.</summary>
internal static class Bodies
{
    public static HttpContent Of(string text, string contentType = "application/xml", Encoding encoding = null) =>
        Of((encoding ?? Encoding.UTF8).GetBytes(text), contentType);

    public static HttpContent Of(byte[] bytes, string contentType = "application/xml") =>
        new ByteArrayContent(bytes) { Headers = { ContentType = contentType is null ? null : MediaTypeHeaderValue.Parse(contentType) } };

    public static HttpContent Gzipped(string xml)
    {
        var body = Of(Gzip(xml));
        body.Headers.ContentEncoding.Add("gzip");
        return body;
    }

    public static byte[] Gzip(string xml)
    {
        var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Fastest))
            gzip.Write(Encoding.UTF8.GetBytes(xml));
        return bytes.ToArray();
    }

    /// <summary>The sample's order, still valid, with a comment that brings it past this size.</summary>
    public static string PaddedOrder(int bytes) => $"{Documents.OrderXml}<!--{new string('x', bytes)}-->";
}
