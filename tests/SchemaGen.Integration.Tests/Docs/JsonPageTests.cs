using System.Text.Json;
using SchemaGen.Binding;
using SchemaGen.Tree;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Shop.Orders;

namespace SchemaGen.Integration.Tests.Docs;

public class JsonPageTests
{
    [Fact]
    public void There_and_back()
    {
        var order = Documents.NewOrder();

        string json = JsonSerializer.Serialize(order);
        var copy = JsonSerializer.Deserialize<Order>(json)!;
        copy.Validate().ThrowIfInvalid();

        Assert.True(order.ValueEquals(copy));
    }

    [Fact]
    public void The_recipe_for_Serilog_logs_the_members() => Assert.Equal(
        """Line { Title: "Oak shelf", Quantity: 2, Price: 74.50, Note: null, Sku: "872-AB", Xml: "/order/line[1]", IsNil: False }""",
        Logged(Documents.NewOrder().Line[0]));

    [Fact]
    public void The_recipe_for_Serilog_copes_with_nils_wildcards_and_absent_members()
    {
        Assert.InRange(Logged(Documents.NewShelf()).Length, 500, 3000);
        Assert.Contains("Lamp", Logged(new Line { Title = "Lamp" }));
    }

    private static string Logged(TypedElement value)
    {
        var sink = new LastEvent();
        using var log = new LoggerConfiguration()
            .Destructure.ByTransformingWhere<DomNode>(typeof(DomNode).IsAssignableFrom, node => node.Path)
            .WriteTo.Sink(sink)
            .CreateLogger();
        log.Information("Added {@Line}", value);
        return sink.Event.Properties["Line"].ToString();
    }

    private sealed class LastEvent : ILogEventSink
    {
        public LogEvent Event { get; private set; }

        public void Emit(LogEvent logEvent) => Event = logEvent;
    }
}
