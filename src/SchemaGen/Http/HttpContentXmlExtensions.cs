using SchemaGen.Binding;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Validation;

namespace SchemaGen.Http;

/// <summary>
/// Reads the body of an HTTP message as a typed document, gzipped or not. As RFC 7303 says, a byte order mark decides
/// the encoding, then the charset of the content type, then the XML declaration. The media type is not looked at.
/// </summary>
public static class HttpContentXmlExtensions
{
    /// <summary>Reads and validates the body.</summary>
    /// <typeparam name="T">The generated class of the root.</typeparam>
    /// <param name="content">The body.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="validate">False checks only that the document is well-formed and has the right root.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="SchemaGenException">
    /// The body is ill-formed or invalid. The exception lists every fault.
    /// </exception>
    public static async Task<T> ReadFromXmlAsync<T>(
        this HttpContent content,
        ValidationOptions? options = null,
        bool validate = true,
        CancellationToken cancellationToken = default)
        where T : TypedElement, new()
    {
        var body = await OpenAsync(content).ConfigureAwait(false);
        return await Roots.Of<T>()
            .LoadAsync<T>(body, WithCharset(options, content), validate, cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>
    /// Reads and validates the body, and throws nothing for a bad one. The root is null unless it is valid.
    /// </summary>
    /// <typeparam name="T">The generated class of the root.</typeparam>
    /// <param name="content">The body.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    public static async Task<(T? Root, ValidationResult Result)> TryReadFromXmlAsync<T>(
        this HttpContent content, ValidationOptions? options = null, CancellationToken cancellationToken = default)
        where T : TypedElement, new()
    {
        var body = await OpenAsync(content).ConfigureAwait(false);
        return await Roots.Of<T>()
            .TryLoadAsync<T>(body, WithCharset(options, content), cancellationToken)
            .ConfigureAwait(false);
    }

    private static Task<Stream> OpenAsync(HttpContent content) =>
        (content ?? throw new ArgumentNullException(nameof(content))).ReadAsStreamAsync();

    // The caller's own choice of encoding comes before the sender's.
    private static ValidationOptions? WithCharset(ValidationOptions? options, HttpContent content)
    {
        string? charset = content.Headers.ContentType?.CharSet?.Trim('"');
        if (string.IsNullOrEmpty(charset) || options?.Read?.Encoding is not null)
            return options;

        var read = (options?.Read ?? ReadOptions.Default) with { Encoding = charset };
        return (options ?? ValidationOptions.Default) with { Read = read };
    }
}
