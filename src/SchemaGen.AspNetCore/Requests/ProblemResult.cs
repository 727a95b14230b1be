using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace SchemaGen.AspNetCore.Requests;

/// <summary>
/// A response with problem details (RFC 9457).
/// The framework's own would fail under Native AOT in an application that has not called <c>AddProblemDetails</c>.
/// </summary>
internal sealed class ProblemResult(ProblemDetails problem) : IResult, IStatusCodeHttpResult, IValueHttpResult
{
    // The framework's result gives the problem the type and title of its status.
    private readonly ProblemDetails _problem = TypedResults.Problem(problem).ProblemDetails;

    public int? StatusCode => _problem.Status;

    public object Value => _problem;

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.StatusCode = _problem.Status!.Value;
        var service = httpContext.RequestServices?.GetService<IProblemDetailsService>();
        var context = new ProblemDetailsContext { HttpContext = httpContext, ProblemDetails = _problem };
        if (service is not null && await service.TryWriteAsync(context).ConfigureAwait(false))
            return;

        await httpContext.Response
            .WriteAsJsonAsync(_problem, _problem.GetType(), ProblemJson.Default, "application/problem+json")
            .ConfigureAwait(false);
    }
}
