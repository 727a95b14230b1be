using System.Net.Http.Headers;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using SchemaGen.AspNetCore.Requests;
using SchemaGen.Binding;
using SchemaGen.Encodings;
using SchemaGen.Http;
using SchemaGen.Parsing;
using SchemaGen.Validation;

namespace SchemaGen.AspNetCore;

/// <summary>Reads the body of a request in a handler or middleware, as a parameter of a generated class does.</summary>
public static class HttpRequestXmlExtensions
{
    /// <summary>
    /// Reads and validates the body. Exactly one of the two results is null. The problem is a response with problem
    /// details: 400 with each diagnostic, 413 for a body past the limit, or 415 for another media type, charset or
    /// compression.
    /// </summary>
    /// <typeparam name="T">The generated class of the root.</typeparam>
    public static async Task<(T? Root, IResult? Problem)> TryReadFromXmlAsync<T>(this HttpRequest request)
        where T : TypedElement, new()
    {
        ArgumentNullException.ThrowIfNull(request);
        var options = OptionsFor(request.HttpContext);
        if (!MediaTypes.IsXml(request.ContentType, out var contentType))
            return (null, Problems.WrongMediaType());
        if (CheckEncodings(request, contentType, options.Read!) is { } unsupported)
            return (null, unsupported);

        try
        {
            // It is not disposed, since that would close the request's stream.
            var body = new StreamContent(request.Body) { Headers = { ContentType = contentType } };
            var (root, result) =
                await body.TryReadFromXmlAsync<T>(options, request.HttpContext.RequestAborted).ConfigureAwait(false);
            return (root, root is null ? Problems.Of(result, options.Read!.Limits) : null);
        }
        catch (BadHttpRequestException refused)
        {
            return (null, Problems.Of(refused));
        }
    }

    // The server counts only the bytes that it receives, so its limit is applied to what gzip makes of them too.
    private static ValidationOptions OptionsFor(HttpContext context)
    {
        var options = XmlBodyOptions.Of(context).Validation;
        var read = options.Read ?? new ReadOptions();
        long server = context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize ?? long.MaxValue;
        var limits = read.Limits with { MaxTreeInput = Math.Min(server, read.Limits.MaxTreeInput) };
        return options with { Read = read with { Limits = limits } };
    }

    private static ProblemResult? CheckEncodings(
        HttpRequest request, MediaTypeHeaderValue contentType, ReadOptions read)
    {
        string coding = request.Headers.ContentEncoding.ToString().ToLowerInvariant();
        if (coding is not ("" or "identity" or "gzip" or "x-gzip"))
            return Problems.WrongCompression();

        string charset = contentType.CharSet?.Trim('"') ?? "";
        bool isKnown = charset.Length == 0 || (read.Encodings ?? EncodingRegistry.Default).Find(charset) is not null;
        return isKnown || read.Encoding is not null ? null : Problems.WrongCharset();
    }
}
