using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using SchemaGen.Validation;

namespace SchemaGen.AspNetCore;

/// <summary>How the bodies of requests are read. Set it with <c>services.Configure&lt;XmlBodyOptions&gt;</c>.</summary>
public sealed class XmlBodyOptions
{
    /// <summary>
    /// Limits and validation. By default a response lists at most 100 errors. The size of a body, also after gzip is
    /// undone, is bounded by the server's limit for the request and by <c>Read.Limits.MaxTreeInput</c>.
    /// </summary>
    public ValidationOptions Validation
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = new() { MaxErrors = 100 };

    internal static XmlBodyOptions Of(HttpContext context) =>
        context.RequestServices?.GetService<IOptions<XmlBodyOptions>>()?.Value ?? new XmlBodyOptions();
}
