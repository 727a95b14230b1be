// Writes a large batch of orders and reads it back, with one order in memory at a time. The argument is the number of orders.
using Shop.Orders;

int count = args is [var given, ..] && int.TryParse(given, out int number) ? number : 100_000;
string path = Path.Combine(Path.GetTempPath(), $"batch-{Environment.ProcessId}.xml");
try
{
    var batch = new Batch { Day = new DateOnly(2026, 3, 14) };
    OrdersSchema.Write(path, batch.Order, Enumerable.Range(1, count).Select(MakeOrder));
    Console.WriteLine($"Wrote {count:N0} orders, {new FileInfo(path).Length / 1e6:F1} MB");

    decimal turnover = 0;
    foreach (var order in OrdersSchema.Stream<Order>(path))
        turnover += order.Line.Sum(line => line.Price * line.Quantity);
    Console.WriteLine($"Turnover: {turnover:N2}");

    // Any class can be the record, however deep its elements lie.
    long pieces = 0;
    await foreach (var line in OrdersSchema.StreamAsync<Line>(path))
        pieces += line.Quantity;
    Console.WriteLine($"Pieces: {pieces:N0}; the heap holds {GC.GetTotalMemory(forceFullCollection: true) / 1e6:F1} MB");
}
finally
{
    File.Delete(path);
}

static Order MakeOrder(int number) => new()
{
    Number = number,
    Placed = new DateTimeOffset(2026, 3, 14, 8, 0, 0, TimeSpan.Zero).AddSeconds(number % 36_000),
    Customer = new() { Name = $"Customer {number % 977}" },
    PickUp = "Harbour Street",
    Line =
    {
        new Line { Sku = "872-AB", Title = "Oak shelf", Quantity = 1 + (number % 3), Price = 74.50m },
        new Line { Sku = "310-KT", Title = "Brass hooks", Quantity = 6, Price = 3.20m },
    },
};
