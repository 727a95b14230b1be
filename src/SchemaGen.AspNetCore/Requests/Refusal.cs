using Microsoft.AspNetCore.Http;

namespace SchemaGen.AspNetCore.Requests;

/// <summary>
/// The feature of a request whose body was refused. Binding cannot answer a request, so it leaves the answer here for a
/// filter, which sends it in place of calling the handler.
/// </summary>
internal sealed record Refusal(IResult Problem);
