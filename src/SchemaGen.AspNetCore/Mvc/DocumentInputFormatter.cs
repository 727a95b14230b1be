using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Formatters;
using SchemaGen.AspNetCore.Requests;
using SchemaGen.Binding;
using SchemaGen.Diagnostics;

namespace SchemaGen.AspNetCore.Mvc;

/// <summary>
/// Reads a typed document from XML, or lets another formatter make it and then validates it by its schema.
/// </summary>
/// <param name="others">The application's other formatters, such as that for JSON.</param>
[RequiresDynamicCode(NeedsReflection)]
[RequiresUnreferencedCode(NeedsReflection)]
internal sealed class DocumentInputFormatter(IInputFormatter[] others) : IInputFormatter
{
    public const string NeedsReflection = "MVC does not support trimming or Native AOT. Use minimal APIs there.";

    private readonly ConcurrentDictionary<Type, Reader> _readers = new();

    private delegate Task<(TypedElement? Root, IResult? Problem)> Reader(HttpRequest request);

    public bool CanRead(InputFormatterContext context) =>
        context.ModelType.IsSubclassOf(typeof(TypedElement))
        && context.ModelType.GetConstructor(Type.EmptyTypes) is not null;

    public async Task<InputFormatterResult> ReadAsync(InputFormatterContext context)
    {
        var request = context.HttpContext.Request;
        bool isEmpty = context.HttpContext.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false };
        if (isEmpty && context.TreatEmptyInputAsDefaultValue)
            return InputFormatterResult.Success(null);
        if (!MediaTypes.IsXml(request.ContentType, out _)
            && Array.Find(others, other => other.CanRead(context)) is { } formatter)
        {
            return await ReadWithAsync(formatter, context).ConfigureAwait(false);
        }

        var (root, problem) = await _readers.GetOrAdd(context.ModelType, MakeReader)(request).ConfigureAwait(false);
        return problem is null ? InputFormatterResult.Success(root) : Refuse(context, problem);
    }

    private static async Task<InputFormatterResult> ReadWithAsync(
        IInputFormatter formatter, InputFormatterContext context)
    {
        try
        {
            var read = await formatter.ReadAsync(context).ConfigureAwait(false);
            var result = (read.Model as TypedElement)?.Validate(XmlBodyOptions.Of(context.HttpContext).Validation);
            return result is { IsValid: false }
                ? Refuse(context, Problems.Invalid(result.Diagnostics, result.IsTruncated))
                : read;
        }
        catch (Exception failure) when (failure.GetBaseException() is SchemaGenException fromSetter)
        {
            return Refuse(context, Problems.Invalid(fromSetter.Diagnostics));
        }
        catch (Exception failure) when (failure is NotSupportedException or ArgumentNullException)
        {
            // So fail an object of an abstract type that lacks its $type, and a null in a list.
            return Refuse(context, Problems.Plain(StatusCodes.Status400BadRequest, failure.Message));
        }
        catch (BadHttpRequestException refused)
        {
            return Refuse(context, Problems.Of(refused));
        }
    }

    private static InputFormatterResult Refuse(InputFormatterContext context, IResult problem)
    {
        context.HttpContext.Features.Set(new Refusal(problem));
        context.ModelState.TryAddModelError(context.ModelName, "The body is not a valid document.");
        return InputFormatterResult.Failure();
    }

    private static Reader MakeReader(Type type) => typeof(DocumentInputFormatter)
        .GetMethod(nameof(ReadXmlAsync), BindingFlags.Static | BindingFlags.NonPublic)!
        .MakeGenericMethod(type)
        .CreateDelegate<Reader>();

    private static async Task<(TypedElement? Root, IResult? Problem)> ReadXmlAsync<T>(HttpRequest request)
        where T : TypedElement, new() => await request.TryReadFromXmlAsync<T>().ConfigureAwait(false);
}
