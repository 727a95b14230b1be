// Reads an order, totals it, edits and saves it, and shows what is wrong with a broken one.
// Give the path of your own order as an argument. It is only read; the edited copy goes to the temporary folder.
using SchemaGen.Diagnostics;
using Shop.Orders;

string documents = Path.Combine(AppContext.BaseDirectory, "Documents");
string path = args is [var given, ..] ? given : Path.Combine(documents, "order.xml");
string edited = Path.Combine(Path.GetTempPath(), $"order-{Environment.ProcessId}.xml");

try
{
    var order = Order.Load(path);
    decimal total = order.Line.Sum(line => line.Price * line.Quantity);

    Console.WriteLine($"Order {order.Number} of {order.Customer.Name}, placed {order.Placed}, is {order.Status.ToXml()}");
    foreach (var line in order.Line)
        Console.WriteLine($"  {line.Quantity,3} x {line.Title,-24} {line.Price * line.Quantity,9:F2}");
    Console.WriteLine($"  {"Total in " + order.Currency,-30} {total,9:F2}");
    if (order.Payment is CardPayment card)
        Console.WriteLine($"  Paid with the card ending in {card.LastDigits}");

    order.Line.Add(new Line { Sku = "926-AA", Title = "Lamp", Quantity = 1, Price = 39.98m });
    order.Status = Status.OnHold;
    order.Save(edited);
    Console.WriteLine($"\nAdded a lamp and saved as {edited}:\n{File.ReadAllText(edited)}");
}
catch (SchemaGenException failure)
{
    foreach (var diagnostic in failure.Diagnostics)
        Console.Error.WriteLine(diagnostic);
    return 1;
}
catch (OverflowException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}

if (args.Length == 0 && !Order.TryLoad(Path.Combine(documents, "broken.xml"), out _, out var result))
{
    Console.WriteLine("A broken order:");
    foreach (var diagnostic in result.Diagnostics)
        Console.WriteLine(diagnostic);
}

return 0;
