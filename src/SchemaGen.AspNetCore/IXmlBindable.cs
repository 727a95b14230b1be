using System.ComponentModel;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using SchemaGen.AspNetCore.Endpoints;
using SchemaGen.Binding;

namespace SchemaGen.AspNetCore;

/// <summary>Prepares the endpoints that take or return a class. Only generated code implements it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IXmlBindable : IEndpointParameterMetadataProvider, IEndpointMetadataProvider
{
    static void IEndpointParameterMetadataProvider.PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        XmlEndpointFilter.AddTo(builder);

    static void IEndpointMetadataProvider.PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        XmlEndpointFilter.AddTo(builder);
}

/// <summary>Lets a minimal API bind a class from the body. Only generated code implements it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IXmlBindable<T> : IXmlBindable, IBindableFromHttpContext<T>
    where T : TypedElement, IXmlBindable<T>, new()
{
    static ValueTask<T?> IBindableFromHttpContext<T>.BindAsync(HttpContext context, ParameterInfo parameter) =>
        ParameterBinder.BindAsync<T>(context, parameter);
}
