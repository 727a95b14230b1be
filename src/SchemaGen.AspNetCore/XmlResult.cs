using Microsoft.AspNetCore.Http;
using SchemaGen.Binding;
using SchemaGen.Http;
using SchemaGen.Writing;

namespace SchemaGen.AspNetCore;

/// <summary>
/// A response with a typed document. It is validated and written before anything is sent, so an invalid one throws and
/// gives a 500, never half a body.
/// It is UTF-8 and not compressed, however it was loaded, unless the options say otherwise.
/// </summary>
/// <param name="document">The root, or any element, which then becomes a document.</param>
public sealed class XmlResult(TypedElement document) : IResult, IStatusCodeHttpResult, IValueHttpResult
{
    /// <summary>The document that is sent.</summary>
    public TypedElement Document { get; } = document ?? throw new ArgumentNullException(nameof(document));

    /// <summary>Null leaves the response's status, which is 200 unless it was set.</summary>
    public int? StatusCode { get; init; }

    /// <summary>The <c>Location</c> header, as for status 201; null for none.</summary>
    public string? Location { get; init; }

    /// <summary>The media type without parameters; <c>application/xml</c> unless it is set.</summary>
    public string MediaType { get; init; } = "application/xml";

    /// <summary>Another encoding, indentation or gzip. The headers follow it.</summary>
    public WriteOptions? Options { get; init; }

    /// <summary>False sends the document even if it is invalid.</summary>
    public bool Validate { get; init; } = true;

    object IValueHttpResult.Value => Document;

    /// <inheritdoc/>
    public async Task ExecuteAsync(HttpContext httpContext)
    {
        ArgumentNullException.ThrowIfNull(httpContext);
        using var content = new XmlContent(Document, MediaType, Options, Validate);

        var response = httpContext.Response;
        response.StatusCode = StatusCode ?? response.StatusCode;
        response.ContentType = content.Headers.ContentType!.ToString();
        response.ContentLength = content.Headers.ContentLength;
        if (content.Headers.ContentEncoding.Count > 0)
            response.Headers.ContentEncoding = content.Headers.ContentEncoding.ToString();
        if (Location is not null)
            response.Headers.Location = Location;

        await content.CopyToAsync(response.Body, httpContext.RequestAborted).ConfigureAwait(false);
    }
}
