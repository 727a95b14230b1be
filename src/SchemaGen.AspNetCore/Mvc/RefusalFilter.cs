using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using SchemaGen.AspNetCore.Requests;

namespace SchemaGen.AspNetCore.Mvc;

/// <summary>Answers a request whose body was refused, in place of the action.</summary>
internal sealed class RefusalFilter : IActionFilter, IOrderedFilter
{
    /// <summary>
    /// Before the filter of <c>[ApiController]</c>, which has -2000 and would answer without the diagnostics.
    /// </summary>
    public int Order => -2500;

    public void OnActionExecuting(ActionExecutingContext context)
    {
        if (context.HttpContext.Features.Get<Refusal>() is { } refusal)
            context.Result = new ProblemActionResult(refusal.Problem);
    }

    public void OnActionExecuted(ActionExecutedContext context)
    {
    }

    private sealed class ProblemActionResult(IResult problem) : IActionResult
    {
        public Task ExecuteResultAsync(ActionContext context) => problem.ExecuteAsync(context.HttpContext);
    }
}
