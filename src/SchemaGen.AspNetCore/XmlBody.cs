using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using SchemaGen.AspNetCore.Endpoints;
using SchemaGen.Binding;

namespace SchemaGen.AspNetCore;

/// <summary>
/// A parameter of a minimal API that takes the body as a valid document. It is for classes that were generated in a
/// project without this package; others can be parameters themselves.
/// </summary>
/// <param name="value">The document.</param>
public sealed class XmlBody<T>(T value) : IBindableFromHttpContext<XmlBody<T>>, IEndpointParameterMetadataProvider
    where T : TypedElement, new()
{
    /// <summary>The root of the request's document.</summary>
    public T Value => value;

    static async ValueTask<XmlBody<T>?> IBindableFromHttpContext<XmlBody<T>>.BindAsync(
        HttpContext context, ParameterInfo parameter) =>
        await ParameterBinder.BindAsync<T>(context, parameter).ConfigureAwait(false) is { } root ? new(root) : null;

    static void IEndpointParameterMetadataProvider.PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        XmlEndpointFilter.AddTo(builder);
}
