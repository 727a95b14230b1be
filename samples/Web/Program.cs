// Takes orders over HTTP, and sends them back confirmed. Start it, and in another shell try:
//   curl -H "Content-Type: application/xml" --data-binary @samples/Orders/Documents/order.xml localhost:5000/orders
//   curl -H "Content-Type: application/xml" --data-binary @samples/Orders/Documents/broken.xml localhost:5000/orders
using Shop.Orders;

var builder = WebApplication.CreateSlimBuilder(args);
builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = 1_000_000);
var app = builder.Build();

app.MapPost("/orders", (Order order) =>
{
    decimal total = order.Line.Sum(line => line.Price * line.Quantity);
    order.Status = total > 10_000 ? Status.OnHold : Status.Shipped;
    return order;
});

app.Run();
