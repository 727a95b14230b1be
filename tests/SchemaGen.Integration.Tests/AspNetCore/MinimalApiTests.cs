using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using SchemaGen.AspNetCore;
using SchemaGen.Datatypes;
using SchemaGen.Integration.Tests.Http;
using Shop.Library;
using Shop.Orders;

namespace SchemaGen.Integration.Tests.AspNetCore;

public class MinimalApiTests
{
    [Fact]
    public async Task Neither_the_handler_nor_a_filter_sees_a_refused_body_even_in_development()
    {
        var calls = new List<string>();
        await using var server = await WebServer.StartAsync(
            app => app.MapGroup("").AddEndpointFilter((context, next) =>
            {
                calls.Add("filter");
                return next(context);
            }).MapPost("/", (Order order) => calls.Add("handler")),
            services => services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true));

        var refused = await server.Client.PostAsync("/", Bodies.Of(Documents.InvalidOrderXml));
        await server.Client.PostAsync("/", Bodies.Of(Documents.OrderXml));

        Assert.Contains("diagnostics", await refused.Content.ReadAsStringAsync());
        Assert.Equal(["filter", "handler"], calls);
    }

    [Fact]
    public async Task A_nullable_parameter_takes_an_absent_body_but_no_invalid_one()
    {
        await using var server = await WebServer.StartAsync(app => app.MapPost("/", (Order? order) => order is null ? "none" : "some"));

        Assert.Equal("none", await (await server.Client.PostAsync("/", null)).Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.BadRequest, (await server.Client.PostAsync("/", Bodies.Of("<order/>"))).StatusCode);
    }

    [Fact]
    public async Task A_substitute_binds_as_its_own_class()
    {
        await using var server = await WebServer.StartAsync(app => app.MapPost("/", (Atlas atlas) => atlas.Title));

        var response = await server.Client.PostAsync("/", Bodies.Of("<atlas xmlns='urn:example:library'><title>Coasts</title></atlas>"));

        Assert.Equal("Coasts", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_handler_without_a_body_can_return_a_document()
    {
        await using var server = await WebServer.StartAsync(app => app.MapGet("/", () => Task.FromResult(Documents.NewOrder())));

        Assert.Equal(Documents.OrderXml, await server.Client.GetStringAsync("/"));
    }

    [Fact]
    public async Task Values_and_unions_bind_from_the_route_and_the_query()
    {
        await using var server = await WebServer.StartAsync(
            app => app.MapGet("/{day}", (XsdDate day, LoanDays term) => $"{day.Month} {term.Kind}"));

        Assert.Equal("3 Int", await server.Client.GetStringAsync("/2026-03-14?term=14"));
        Assert.Equal(HttpStatusCode.BadRequest, (await server.Client.GetAsync("/2026-02-30?term=14")).StatusCode);
    }

    [Fact]
    public async Task The_limit_of_an_endpoint_holds_for_what_gzip_produces()
    {
        await using var server = await WebServer.StartAsync(
            app => app.MapPost("/", [RequestSizeLimit(2000)] (Order order) => order.Number));

        var response = await server.Client.PostAsync("/", Bodies.Gzipped(Bodies.PaddedOrder(2000)));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
    }

    [Fact]
    public async Task The_application_can_customize_the_problem()
    {
        await using var server = await WebServer.StartAsync(
            app => app.MapPost("/", (Order order) => order),
            services => services.AddProblemDetails(options => options.CustomizeProblemDetails = context => context.ProblemDetails.Instance = "desk-7"));

        string problem = await (await server.Client.PostAsync("/", Bodies.Of(Documents.InvalidOrderXml))).Content.ReadAsStringAsync();

        Assert.All(["desk-7", "\"errors\"", "\"line\":16"], part => Assert.Contains(part, problem));
    }

    [Fact]
    public async Task A_result_that_is_gzipped_says_so()
    {
        var result = new XmlResult(Documents.NewOrder()) { Options = new() { Gzip = true, Encoding = "ISO-8859-1" } };
        await using var server = await WebServer.StartAsync(app => app.MapGet("/", () => result));

        var content = (await server.Client.GetAsync("/")).Content;

        Assert.Equal(("iso-8859-1", "gzip"), (content.Headers.ContentType.CharSet, content.Headers.ContentEncoding.Single()));
        Assert.True(Order.Load(await content.ReadAsByteArrayAsync()).Xml.Document.IsGzipped);
    }
}
