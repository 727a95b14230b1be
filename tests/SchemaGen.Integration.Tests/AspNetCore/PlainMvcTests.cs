using System.Net;
using System.Net.Http.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.Extensions.DependencyInjection;
using SchemaGen.Binding;
using SchemaGen.Integration.Tests.Http;
using Shop.Orders;

namespace SchemaGen.Integration.Tests.AspNetCore;

/// <summary>MVC without <c>AddSchemaGenFormatters</c>, where model validation reads every property of a body.</summary>
public class PlainMvcTests(PlainMvcTests.PlainMvc mvc) : IClassFixture<PlainMvcTests.PlainMvc>
{
    [Fact]
    public async Task An_order_from_a_formatter_of_the_application_passes_model_validation()
    {
        var response = await mvc.Server.Client.PostAsync("/mvc/orders", Bodies.Of(Documents.OrderXml));

        Assert.True(Documents.NewOrder().ValueEquals(await response.Content.ReadFromJsonAsync<Order>()));
    }

    [Fact]
    public async Task Wildcards_and_mixed_content_pass_model_validation()
    {
        var response = await mvc.Server.Client.PostAsJsonAsync("/mvc/shelves", Documents.NewShelf());

        Assert.Equal("2", await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [MemberData(nameof(Documents.EveryValue), MemberType = typeof(Documents))]
    public async Task Every_value_passes_model_validation(string content)
    {
        var response = await mvc.Server.Client.PostAsJsonAsync("/mvc/samples", Documents.SampleOf(content));

        Assert.True(response.StatusCode == HttpStatusCode.NoContent, $"{response.StatusCode} {await response.Content.ReadAsStringAsync()}");
    }

    public sealed class PlainMvc : IAsyncLifetime
    {
        public WebServer Server { get; private set; }

        public async Task InitializeAsync() => Server = await WebServer.StartAsync(
            app => app.MapControllers(), services => services.AddControllers(options => options.InputFormatters.Add(new OrderFormatter())));

        public async Task DisposeAsync() => await Server.DisposeAsync();
    }

    private sealed class OrderFormatter : InputFormatter
    {
        public OrderFormatter() => SupportedMediaTypes.Add("application/xml");

        public override async Task<InputFormatterResult> ReadRequestBodyAsync(InputFormatterContext context) =>
            InputFormatterResult.Success(await Order.LoadAsync(context.HttpContext.Request.Body));
    }
}
