using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.Net.Http.Headers;
using SchemaGen.Binding;

namespace SchemaGen.AspNetCore.Mvc;

/// <summary>Writes a typed document that an action returns, as an <see cref="XmlResult"/> does.</summary>
internal sealed class DocumentOutputFormatter : OutputFormatter
{
    public DocumentOutputFormatter()
    {
        SupportedMediaTypes.Add("application/xml");
        SupportedMediaTypes.Add("text/xml");
        SupportedMediaTypes.Add("application/*+xml");
    }

    // Null is left to the formatter that answers 204.
    public override bool CanWriteResult(OutputFormatterCanWriteContext context) =>
        context.Object is TypedElement && base.CanWriteResult(context);

    public override Task WriteResponseBodyAsync(OutputFormatterWriteContext context)
    {
        string mediaType = MediaTypeHeaderValue.Parse(context.ContentType).MediaType.ToString();
        return new XmlResult((TypedElement)context.Object!) { MediaType = mediaType }.ExecuteAsync(context.HttpContext);
    }

    protected override bool CanWriteType(Type? type) => typeof(TypedElement).IsAssignableFrom(type);
}
