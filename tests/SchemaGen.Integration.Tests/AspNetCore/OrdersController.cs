using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc;
using Shop.Library;
using Shop.Orders;
using Shop.Values;

namespace SchemaGen.Integration.Tests.AspNetCore;

[ApiController]
[Route("mvc")]
[SuppressMessage("Performance", "CA1822", Justification = "An action cannot be static.")]
public class OrdersController : ControllerBase
{
    [HttpPost("orders")]
    public ActionResult<Order> Echo(Order order) => order;

    [HttpPost("optional")]
    public string Optional([FromBody] Order? order = null) => order is null ? "none" : "some";

    [HttpGet("invalid")]
    public Order Invalid() => new();

    [HttpGet("nothing")]
    public Order Nothing() => null;

    [HttpPost("shelves")]
    public int Count([FromBody] Shelf shelf) => shelf.Work.Count;

    [HttpPost("samples")]
    public IActionResult Accept([FromBody] Sample sample) => NoContent();
}
