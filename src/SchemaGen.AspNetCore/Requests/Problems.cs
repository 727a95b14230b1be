using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Validation;

namespace SchemaGen.AspNetCore.Requests;

/// <summary>Words the reasons for which a body is refused.</summary>
internal static class Problems
{
    private const string TooCompressed = "SG1306";
    private const string TooLarge = "SG1308";

    public static ProblemResult WrongMediaType() =>
        Unsupported("The Content-Type must be application/xml, text/xml or a type that ends in +xml.");

    public static ProblemResult WrongCharset() =>
        Unsupported("The charset of the Content-Type is not supported. Send UTF-8.");

    public static ProblemResult WrongCompression() => Unsupported("The Content-Encoding must be gzip, or absent.");

    /// <summary>The server has stopped reading: the body is too large, too slow or cut short.</summary>
    public static ProblemResult Of(BadHttpRequestException refused) => Plain(refused.StatusCode, refused.Message);

    public static ProblemResult Of(ValidationResult result, ReadLimits limits) => result.Diagnostics[^1].Code switch
    {
        TooLarge => Plain(
            StatusCodes.Status413PayloadTooLarge,
            FormattableString.Invariant($"The document is larger than the limit of {limits.MaxTreeInput} bytes.")),
        TooCompressed => Plain(StatusCodes.Status413PayloadTooLarge, "The gzip body expands past the limit."),
        _ => Invalid(result.Diagnostics, result.IsTruncated),
    };

    /// <summary>
    /// <c>errors</c> has the shape that clients of ASP.NET Core know; <c>diagnostics</c> adds codes and places.
    /// </summary>
    public static ProblemResult Invalid(IReadOnlyList<XmlDiagnostic> diagnostics, bool isTruncated = false)
    {
        var errors = diagnostics
            .Where(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error)
            .GroupBy(diagnostic => diagnostic.Path ?? "", diagnostic => diagnostic.Message)
            .ToDictionary(atPath => atPath.Key, atPath => atPath.ToArray());
        var problem = new HttpValidationProblemDetails(errors)
        {
            Status = StatusCodes.Status400BadRequest,
            Title = "The document is not valid.",
        };

        // As elements they need no entry in the application's JsonSerializerContext.
        DiagnosticEntry[] entries = [.. diagnostics.Select(DiagnosticEntry.Of)];
        problem.Extensions["diagnostics"] =
            JsonSerializer.SerializeToElement(entries, ProblemJson.Default.DiagnosticEntryArray);
        if (isTruncated)
            problem.Detail = "There may be more errors than are listed.";
        return new ProblemResult(problem);
    }

    public static ProblemResult Plain(int status, string detail) =>
        new(new ProblemDetails { Status = status, Detail = detail });

    private static ProblemResult Unsupported(string detail) => Plain(StatusCodes.Status415UnsupportedMediaType, detail);
}
