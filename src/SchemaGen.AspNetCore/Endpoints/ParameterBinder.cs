using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using SchemaGen.AspNetCore.Requests;
using SchemaGen.Binding;

namespace SchemaGen.AspNetCore.Endpoints;

/// <summary>Gives a parameter of a minimal API its document.</summary>
internal static class ParameterBinder
{
    public static async ValueTask<T?> BindAsync<T>(HttpContext context, ParameterInfo parameter)
        where T : TypedElement, new()
    {
        if (context.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false } && IsOptional(parameter))
            return null;

        var (root, problem) = await context.Request.TryReadFromXmlAsync<T>().ConfigureAwait(false);
        if (problem is null)
            return root;
        if (!XmlEndpointFilter.IsOn(context.GetEndpoint()))
        {
            throw new BadHttpRequestException(
                "The body is not a valid document.", ((ProblemResult)problem).StatusCode!.Value);
        }

        // For null the framework would send a 400 of its own.
        // The filter sees to it that no handler gets the empty object.
        context.Features.Set(new Refusal(problem));
        return new T();
    }

    private static bool IsOptional(ParameterInfo parameter) =>
        parameter.HasDefaultValue
        || new NullabilityInfoContext().Create(parameter).ReadState == NullabilityState.Nullable;
}
