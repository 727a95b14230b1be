using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using SchemaGen.AspNetCore;
using SchemaGen.Binding;
using SchemaGen.Integration.Tests.Http;
using Shop.Orders;

namespace SchemaGen.Integration.Tests.AspNetCore;

/// <summary>What holds for each way to take and return a document. Every route sends back the order that it gets.</summary>
public abstract class BodyTests(BodyTests.Routes routes, string route) : IClassFixture<BodyTests.Routes>
{
    protected HttpClient Client => routes.Server.Client;

    [Theory]
    [InlineData("application/xml")]
    [InlineData("TEXT/XML")]
    [InlineData("application/vnd.shop.order+xml; version=2")]
    public async Task A_valid_order_comes_back_byte_for_byte(string contentType)
    {
        var response = await Client.PostAsync(route, Bodies.Of(Documents.OrderXml, contentType));

        await AssertIsTheOrder(response);
    }

    [Fact]
    public async Task A_gzipped_order_comes_back_plain() =>
        await AssertIsTheOrder(await Client.PostAsync(route, Bodies.Gzipped(Documents.OrderXml)));

    [Theory]
    [InlineData("iso-8859-1")]
    [InlineData("utf-16BE")]
    public async Task The_charset_is_honoured(string charset)
    {
        var body = Bodies.Of(Documents.OrderXml, $"application/xml; charset={charset}", Encoding.GetEncoding(charset));

        await AssertIsTheOrder(await Client.PostAsync(route, body));
    }

    [Fact]
    public async Task An_invalid_order_gives_400_with_each_fault_and_its_place()
    {
        string xml = Documents.InvalidOrderXml.Replace("310-KT", "310");

        var problem = await ProblemOf(Bodies.Of(xml), HttpStatusCode.BadRequest);

        var expected = Order.TryParse(xml, out _, out var result) ? [] : result.Diagnostics;
        Assert.Equal(2, expected.Count);
        Assert.Equal(
            expected.Select(each => $"{each.Code} error {each.Message} {each.Line} {each.Column} {each.Path} {each.Rule}"),
            problem.GetProperty("diagnostics").EnumerateArray().Select(entry => string.Join(" ", entry.EnumerateObject().Select(part => part.Value))));
        Assert.Equal(expected[0].Message, problem.GetProperty("errors").GetProperty(expected[0].Path)[0].GetString());
    }

    [Theory]
    [InlineData("")]
    [InlineData("<order")]
    [InlineData("<batch xmlns='urn:example:orders' day='2026-03-14'/>")]
    [InlineData("<!DOCTYPE order [<!ENTITY e SYSTEM 'other.xml'>]><order xmlns='urn:example:orders'>&e;</order>")]
    public async Task Any_other_bad_document_gives_400(string xml) =>
        Assert.NotEmpty((await ProblemOf(Bodies.Of(xml), HttpStatusCode.BadRequest)).GetProperty("diagnostics").EnumerateArray());

    [Fact]
    public async Task A_gzip_body_that_is_cut_short_gives_400() =>
        await ProblemOf(Bodies.Of(Bodies.Gzip(Documents.OrderXml)[..^20]), HttpStatusCode.BadRequest);

    [Fact]
    public async Task At_most_a_hundred_errors_are_listed()
    {
        string xml = Documents.OrderXml.Replace("<!-- Both are in stock. -->", string.Concat(Enumerable.Repeat("<line/>", 500)));

        var problem = await ProblemOf(Bodies.Of(xml), HttpStatusCode.BadRequest);

        Assert.Equal(100, problem.GetProperty("diagnostics").GetArrayLength());
        Assert.Contains("more errors", problem.GetProperty("detail").GetString());
    }

    [Theory]
    [InlineData(null)]
    [InlineData("text/plain")]
    [InlineData("application/xml-dtd")]
    [InlineData("application/xml; charset=klingon")]
    public async Task Another_media_type_or_an_unknown_charset_gives_415(string? contentType) =>
        await ProblemOf(Bodies.Of(Documents.OrderXml, contentType), HttpStatusCode.UnsupportedMediaType);

    [Fact]
    public async Task Another_compression_gives_415()
    {
        var body = Bodies.Of(Documents.OrderXml);
        body.Headers.ContentEncoding.Add("br");

        await ProblemOf(body, HttpStatusCode.UnsupportedMediaType);
    }

    [Fact]
    public async Task A_body_past_the_limit_gives_413_also_when_it_is_gzipped()
    {
        string xml = Bodies.PaddedOrder(WebServer.BodyLimit);

        await ProblemOf(Bodies.Of(xml), HttpStatusCode.RequestEntityTooLarge);
        await ProblemOf(Bodies.Gzipped(xml), HttpStatusCode.RequestEntityTooLarge);
        await ProblemOf(Bodies.Of(Bodies.Gzip(xml)), HttpStatusCode.RequestEntityTooLarge);
    }

    [Fact]
    public async Task A_gzipped_body_may_be_exactly_at_the_limit()
    {
        string xml = Bodies.PaddedOrder(WebServer.BodyLimit - Encoding.UTF8.GetByteCount(Bodies.PaddedOrder(0)));

        var response = await Client.PostAsync(route, Bodies.Gzipped(xml));

        Assert.Equal((HttpStatusCode.OK, WebServer.BodyLimit), (response.StatusCode, response.Content.Headers.ContentLength));
    }

    protected async Task<JsonElement> ProblemOf(HttpContent body, HttpStatusCode status)
    {
        var response = await Client.PostAsync(route, body);

        Assert.Equal((status, "application/problem+json"), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        var problem = await response.Content.ReadFromJsonAsync<JsonElement>();
        Assert.Equal((int)status, problem.GetProperty("status").GetInt32());
        return problem;
    }

    protected async Task<HttpResponseMessage> PostOrderAccepting(string accept)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, route) { Content = Bodies.Of(Documents.OrderXml) };
        request.Headers.Accept.ParseAdd(accept);
        return await Client.SendAsync(request);
    }

    private static async Task AssertIsTheOrder(HttpResponseMessage response)
    {
        Assert.Equal(Documents.OrderXml, Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync()));
        Assert.Equal("application/xml; charset=utf-8", response.Content.Headers.ContentType.ToString());
        Assert.Empty(response.Content.Headers.ContentEncoding);
    }

    public sealed class Routes : IAsyncLifetime
    {
        public WebServer Server { get; private set; }

        public async Task InitializeAsync() =>
            Server = await WebServer.StartAsync(Map, services => services.AddControllers().AddSchemaGenFormatters());

        public async Task DisposeAsync() => await Server.DisposeAsync();

        private static void Map(WebApplication app)
        {
            app.MapControllers();
            app.MapPost("/parameter", (Order order) => order);
            app.MapPost("/wrapped", (XmlBody<Order> body) => new XmlResult(body.Value));
            app.MapPost("/request", async (HttpRequest request) =>
            {
                var (order, problem) = await request.TryReadFromXmlAsync<Order>();
                return problem ?? new XmlResult(order);
            });
        }
    }
}

public class WrappedBodyTests(BodyTests.Routes routes) : BodyTests(routes, "/wrapped");

public class RequestBodyTests(BodyTests.Routes routes) : BodyTests(routes, "/request");

public class ParameterBodyTests(BodyTests.Routes routes) : BodyTests(routes, "/parameter")
{
    [Theory]
    [InlineData("*/*", "application/xml")]
    [InlineData("application/json, application/xml", "application/xml")]
    [InlineData("application/json, application/xml;q=0.5", "application/json")]
    public async Task The_response_is_XML_unless_the_client_prefers_JSON(string accept, string mediaType) =>
        Assert.Equal(mediaType, (await PostOrderAccepting(accept)).Content.Headers.ContentType.MediaType);
}

public class MvcBodyTests(BodyTests.Routes routes) : BodyTests(routes, "/mvc/orders")
{
    [Theory]
    [InlineData("*/*", "application/xml")]
    [InlineData("text/xml", "text/xml")]
    [InlineData("application/json", "application/json")]
    public async Task The_media_type_of_the_response_is_negotiated(string accept, string mediaType) =>
        Assert.Equal(mediaType, (await PostOrderAccepting(accept)).Content.Headers.ContentType.MediaType);

    [Fact]
    public async Task An_order_can_come_as_JSON()
    {
        var response = await Client.PostAsJsonAsync("/mvc/orders", Documents.NewOrder());

        Assert.True(Documents.NewOrder().ValueEquals(Order.Parse(await response.Content.ReadAsStringAsync())));
    }

    [Theory]
    [InlineData("""{"number":1}""", "placed")]
    [InlineData("""{"line":[{"quantity":1000}]}""", "999")]
    [InlineData("""{"line":[null]}""", "null")]
    [InlineData("""{"payment":{}}""", "Payment")]
    [InlineData("""{"placed":"yesterday"}""", "$.placed")]
    public async Task JSON_that_breaks_the_schema_gives_400(string json, string reason) =>
        Assert.Contains(reason, (await ProblemOf(Bodies.Of(json, "application/json"), HttpStatusCode.BadRequest)).ToString());

    [Fact]
    public async Task An_optional_body_may_be_absent() =>
        Assert.Equal("none", await (await Client.PostAsync("/mvc/optional", null)).Content.ReadAsStringAsync());

    [Fact]
    public async Task An_invalid_response_is_a_500_and_null_a_204()
    {
        Assert.Equal(HttpStatusCode.InternalServerError, (await Client.GetAsync("/mvc/invalid")).StatusCode);
        Assert.Equal(HttpStatusCode.NoContent, (await Client.GetAsync("/mvc/nothing")).StatusCode);
    }
}
