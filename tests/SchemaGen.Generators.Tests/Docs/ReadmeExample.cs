using SchemaGen.Generators.Tests.Orders;

namespace SchemaGen.Generators.Tests.Docs;

public class ReadmeExample
{
    [Fact]
    public void An_order_is_totalled_and_gets_a_line_and_nothing_else_changes()
    {
        using var folder = new TempFolder();
        string before = File.ReadAllText(Path.Combine(Corpus.Checkout, "samples", "Orders", "Documents", "order.xml"));
        string path = folder.Write("order.xml", before);

        var order = Order.Load(path);    // parses and validates in one pass
        decimal total = order.Line.Sum(line => line.Price * line.Quantity);
        order.Line.Add(new Line { Sku = "926-AA", Title = "Lamp", Quantity = 1, Price = 39.98m });
        order.Save(path);                // validates, and changes only the new lines

        const string Added = "\n  <line sku=\"926-AA\">\n    <title>Lamp</title>\n    <quantity>1</quantity>\n    <price>39.98</price>\n  </line>";
        Assert.Equal(before.Insert(before.LastIndexOf("</line>", StringComparison.Ordinal) + "</line>".Length, Added), File.ReadAllText(path));
        Assert.Equal(168.20m, total);
    }
}
