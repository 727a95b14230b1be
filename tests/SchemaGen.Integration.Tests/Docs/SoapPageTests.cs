using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using SchemaGen.Diagnostics;
using SchemaGen.Http;
using SchemaGen.Integration.Tests.AspNetCore;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using Shop.Orders;

namespace SchemaGen.Integration.Tests.Docs;

public class SoapPageTests
{
    [Fact]
    public async Task An_order_goes_there_and_back_in_an_envelope()
    {
        string action = null;
        await using var server = await WebServer.StartAsync(app => app.MapPost("/", async (HttpRequest request) =>
        {
            action = request.Headers["SOAPAction"];
            return Results.Text((await DomDocument.LoadAsync(request.Body)).ToXml(), "text/xml");
        }));

        var confirmed = await PlaceAsync(server.Client, "/", Documents.NewOrder());

        Assert.Equal("\"urn:example:orders/place\"", action);
        Assert.Equal("4821", Assert.IsType<CardPayment>(confirmed.Payment).LastDigits);
    }

    [Fact]
    public async Task A_fault_gives_its_text()
    {
        var failure = await Assert.ThrowsAsync<HttpRequestException>(
            () => PlaceWithAnswer("<s:Fault><faultcode>s:Client</faultcode><faultstring>Sold out</faultstring></s:Fault>"));

        Assert.Equal("Sold out", failure.Message);
    }

    [Fact]
    public async Task An_invalid_payload_is_reported_at_its_line_in_the_envelope()
    {
        var failure = await Assert.ThrowsAsync<SchemaGenException>(() => PlaceWithAnswer("\n\n<order xmlns='urn:example:orders'/>"));

        Assert.Equal(3, failure.Diagnostics[0].Line);
    }

    private static async Task<Order> PlaceWithAnswer(string payload)
    {
        string envelope = $"<s:Envelope xmlns:s='http://schemas.xmlsoap.org/soap/envelope/'><s:Body>{payload}</s:Body></s:Envelope>";
        int status = (int)(payload.Contains("Fault") ? HttpStatusCode.InternalServerError : HttpStatusCode.OK);
        await using var server = await WebServer.StartAsync(app => app.MapPost("/", () => Results.Text(envelope, "text/xml", statusCode: status)));
        return await PlaceAsync(server.Client, "/", Documents.NewOrder());
    }

    private static async Task<Order> PlaceAsync(HttpClient client, string url, Order order)
    {
        const string Soap = "{http://schemas.xmlsoap.org/soap/envelope/}";

        order.Validate().ThrowIfInvalid();
        var envelope = new DomElement(Soap + "Envelope");
        envelope.Append(new DomElement(Soap + "Body")).Append(order.Xml.Clone());

        using var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = new XmlContent(envelope, "text/xml") };
        request.Headers.Add("SOAPAction", "\"urn:example:orders/place\"");
        using var response = await client.SendAsync(request);

        var options = new ReadOptions { Encoding = response.Content.Headers.ContentType?.CharSet?.Trim('"') };
        var reply = await DomDocument.LoadAsync(await response.Content.ReadAsStreamAsync(), options);
        var payload = reply.Root.Element(Soap + "Body")?.FirstElement ?? throw new HttpRequestException("No SOAP body");
        if (payload.Name == Soap + "Fault")
            throw new HttpRequestException(payload.Element("faultstring")?.Value);
        var confirmed = Order.Load(payload);

        return confirmed;
    }
}
