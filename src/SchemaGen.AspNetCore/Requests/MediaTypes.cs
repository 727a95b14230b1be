using System.Diagnostics.CodeAnalysis;
using System.Net.Http.Headers;
using Microsoft.AspNetCore.Http;

namespace SchemaGen.AspNetCore.Requests;

/// <summary>Tells XML and JSON by their media types (RFC 7303 and RFC 6839).</summary>
internal static class MediaTypes
{
    public static bool IsXml(string? header, [NotNullWhen(true)] out MediaTypeHeaderValue? contentType) =>
        MediaTypeHeaderValue.TryParse(header, out contentType) && Is(contentType.MediaType, "xml");

    /// <summary>Whether the client names JSON, and ranks it above any XML that it names.</summary>
    public static bool PrefersJson(HttpRequest request)
    {
        var accepted = request.GetTypedHeaders().Accept;
        return RankOf("json") > RankOf("xml");

        double RankOf(string format) =>
            accepted.Where(range => Is(range.MediaType.Value, format)).Max(range => (double?)(range.Quality ?? 1)) ?? 0;
    }

    private static bool Is(string? mediaType, string format) => mediaType?.ToLowerInvariant() is { } name
        && (name == "application/" + format
            || name == "text/" + format
            || name.EndsWith("+" + format, StringComparison.Ordinal));
}
