using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using SchemaGen.AspNetCore;
using SchemaGen.Http;
using SchemaGen.Integration.Tests.AspNetCore;
using SchemaGen.Integration.Tests.Http;
using Shop.Orders;

namespace SchemaGen.Integration.Tests.Docs;

public class WebPageTests
{
    [Theory]
    [InlineData("/orders")]
    [InlineData("/wrapped")]
    [InlineData("/native")]
    public async Task A_client_sends_an_order_and_reads_the_answer(string url)
    {
        await using var server = await WebServer.StartAsync(Map);
        var (client, order) = (server.Client, Documents.NewOrder());

        using var response = await client.PostAsync(url, new XmlContent(order));
        response.EnsureSuccessStatusCode();
        var confirmed = await response.Content.ReadFromXmlAsync<Order>();

        Assert.Equal(1042, confirmed.Number);
        Assert.Equal(url == "/orders" ? "/orders/1042" : null, response.Headers.Location?.ToString());
    }

    [Fact]
    public async Task A_controller_takes_an_order_within_the_limits_that_are_set()
    {
        await using var server = await WebServer.StartAsync(app => app.MapControllers(), services =>
        {
            var builder = new { Services = services };
            builder.Services.AddControllers().AddSchemaGenFormatters();
            builder.Services.Configure<XmlBodyOptions>(options => options.Validation = new()
            {
                MaxErrors = 20,
                Read = new() { Limits = new() { MaxDepth = 50 } },
            });
        });
        string nested = string.Concat(Enumerable.Repeat("<a xmlns='urn:a'>", 60));

        var valid = await server.Client.PostAsync("/dispatch", Bodies.Of(Documents.OrderXml));
        var deep = await server.Client.PostAsync("/dispatch", Bodies.Of(Documents.OrderXml.Replace("</order>", nested)));

        Assert.Equal(Status.Shipped, (await valid.Content.ReadFromXmlAsync<Order>()).Status);
        Assert.Equal(HttpStatusCode.BadRequest, deep.StatusCode);
        Assert.Contains("more than 50 deep", await deep.Content.ReadAsStringAsync());
    }

    private static void Map(WebApplication app)
    {
        app.MapPost("/orders", (Order order) =>
            new XmlResult(order) { StatusCode = 201, Location = $"/orders/{order.Number}" });

        app.MapPost("/wrapped", (XmlBody<Order> body) => new XmlResult(body.Value));

        app.MapPost("/native", async Task<IResult> (HttpRequest request) =>
        {
            var (order, problem) = await request.TryReadFromXmlAsync<Order>();
            return problem ?? new XmlResult(order!);
        });
    }
}

[ApiController]
public class DispatchController : ControllerBase
{
    [HttpPost("dispatch")]
    public ActionResult<Order> Dispatch(Order order)
    {
        order.Status = Status.Shipped;
        return Ok(order);
    }
}
