using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using SchemaGen.AspNetCore.Requests;
using SchemaGen.Binding;

namespace SchemaGen.AspNetCore.Endpoints;

/// <summary>Answers a request whose body was refused, and sends a document that the handler returns as XML.</summary>
internal sealed class XmlEndpointFilter
{
    private XmlEndpointFilter()
    {
    }

    /// <summary>It comes before the application's filters, so that these see only valid documents.</summary>
    public static void AddTo(EndpointBuilder builder)
    {
        if (builder.Metadata.OfType<XmlEndpointFilter>().Any())
            return;
        builder.Metadata.Add(new XmlEndpointFilter());
        builder.FilterFactories.Insert(0, (_, next) => invocation => InvokeAsync(invocation, next));
    }

    public static bool IsOn(Endpoint? endpoint) => endpoint?.Metadata.GetMetadata<XmlEndpointFilter>() is not null;

    private static async ValueTask<object?> InvokeAsync(
        EndpointFilterInvocationContext invocation, EndpointFilterDelegate next)
    {
        var context = invocation.HttpContext;
        if (context.Features.Get<Refusal>() is { } refusal)
            return refusal.Problem;

        object? result = await next(invocation).ConfigureAwait(false);
        if (result is not TypedElement document)
            return result;

        context.Response.Headers.Append("Vary", "Accept");
        return MediaTypes.PrefersJson(context.Request) ? document : new XmlResult(document);
    }
}
