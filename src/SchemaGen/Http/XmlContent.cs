using System.Net.Http.Headers;
using SchemaGen.Binding;
using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Http;

/// <summary>
/// The body of an HTTP message that holds a document as it is now. It is UTF-8 and not compressed, however the document
/// was loaded, unless the options say otherwise; the headers always say what it is, and give its length.
/// </summary>
public sealed class XmlContent : ByteArrayContent
{
    private const string Xml = "application/xml";

    /// <summary>Validates a typed document, and writes it.</summary>
    /// <param name="document">The root, or any element, which then becomes a document.</param>
    /// <param name="mediaType">The media type without parameters, such as <c>text/xml</c>.</param>
    /// <param name="options">Another encoding, indentation or gzip.</param>
    /// <param name="validate">False writes the document even if it is invalid.</param>
    /// <exception cref="SchemaGenException">The document is invalid.</exception>
    public XmlContent(TypedElement document, string mediaType = Xml, WriteOptions? options = null, bool validate = true)
        : this(
            Write(stream => Given(document).Save(stream, ForSending(options), validate)),
            mediaType,
            ForSending(options))
    {
    }

    /// <summary>Writes a tree, such as a SOAP envelope. Nothing is validated.</summary>
    /// <param name="document">A document or an element.</param>
    /// <param name="mediaType">The media type without parameters, such as <c>text/xml</c>.</param>
    public XmlContent(DomContainer document, string mediaType)
        : this(Write(stream => Given(document).Save(stream, ForSending(null))), mediaType, ForSending(null))
    {
    }

    private XmlContent(MemoryStream body, string mediaType, WriteOptions options)
        : base(body.GetBuffer(), 0, (int)body.Length)
    {
        string charset = OutputEncoding.Choose(options).DeclaredName.ToLowerInvariant();
        Headers.ContentType = new MediaTypeHeaderValue(mediaType) { CharSet = charset };
        if (options.Gzip == true)
            Headers.ContentEncoding.Add("gzip");
    }

    // What is left open would stay as the document was loaded, which the receiver may not be able to read.
    private static WriteOptions ForSending(WriteOptions? options) =>
        (options ?? WriteOptions.Default) with
        {
            Encoding = options?.Encoding ?? "UTF-8",
            Gzip = options?.Gzip ?? false,
        };

    private static T Given<T>(T document) => document ?? throw new ArgumentNullException(nameof(document));

    private static MemoryStream Write(Action<Stream> save)
    {
        var body = new MemoryStream();
        save(body);
        return body;
    }
}
