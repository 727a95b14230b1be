using System.Text;
using SchemaGen.Binding;
using SchemaGen.Generators.Tests.Orders;
using SchemaGen.Generators.Tests.Shapes;
using SchemaGen.Generators.Tests.Vocabularies;

namespace SchemaGen.Generators.Tests.Binding;

/// <summary>Records are read into rows, except under a DOCTYPE, where they become nodes. Both must show the same.</summary>
public class StreamedRecordTests
{
    private const string Start = "<batch xmlns='urn:example:orders' xmlns:o='urn:example:orders' xmlns:x='urn:example:extra' " +
        "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' day='2026-03-14'>";

    private static readonly string[] Extras =
    [
        "", "<!-- a remark -->", "\r\n  <?print now?>", "<x:tag kind='x:gift'></x:tag>", "<y:tag xmlns:y='urn:example:why'>é &#x41; <y:b/></y:tag >",
    ];

    private static readonly string[] Titles = ["Oak", "Salt &amp; pepper", "<![CDATA[<b>]]>", "a\r\nb", "Bücher<!---->stütze"];

    [Theory]
    [InlineData("utf-8", 7, true)]
    [InlineData("utf-8", 100_000, true)]
    [InlineData("utf-8", 100_000, false)]
    [InlineData("utf-16", 4099, true)]
    public void Rows_give_the_values_places_and_markup_that_nodes_give(string encoding, int chunk, bool validate)
    {
        string body = Start + string.Concat(Enumerable.Range(1, 120).Select(OrderText)) + "</batch>";
        Stream Open(string prolog) => new Chunks([.. Encoding.GetEncoding(encoding).GetPreamble(), .. Encoding.GetEncoding(encoding).GetBytes(prolog + body)], chunk);

        // All are read before any is looked at, since none may depend on the reader's buffers.
        var nodes = OrdersSchema.Stream<Order>(Open("<!DOCTYPE batch>\n"), validate: validate).ToList();
        var rows = OrdersSchema.Stream<Order>(Open("\n"), validate: validate).ToList();

        Assert.Equal(120, rows.Count);
        Assert.All(rows, order => Assert.Null(order.Backing.Element));
        Assert.Equal(nodes.Select(Describe), rows.Select(Describe));
    }

    [Fact]
    public void A_record_can_be_edited_and_put_into_another_document()
    {
        var order = OrdersSchema.Stream<Order>(Encoding.UTF8.GetBytes(Start + OrderText(5) + "</batch>")).Single();
        var line = order.Line[0];
        line.Quantity = 9;
        var batch = new Batch { Day = new DateOnly(2026, 3, 15), Order = { order } };

        Assert.Same(line, batch.Order[0].Line[0]);
        Assert.Equal(9, Batch.Parse(batch.ToXml()).Order[0].Line[0].Quantity);
    }

    [Fact]
    public void Records_keep_their_names_when_a_stream_has_too_many_to_remember()
    {
        string Name(int i) => $"n{i}{new string('x', 200)}";
        string Record(int i) => $"<thing><label>{i}</label>{string.Concat(Enumerable.Range(50 * i, 50).Select(j => $"<{Name(j)}/>"))}</thing>";
        byte[] xml = Encoding.UTF8.GetBytes($"<box version='1.1'>{string.Concat(Enumerable.Range(0, 600).Select(Record))}</box>");

        var things = ShapesSchema.Stream<Thing>(new MemoryStream(xml), validate: false).ToList();
        Assert.NotSame(things[0].Backing.Row.Table.Names, things[^1].Backing.Row.Table.Names);
        Assert.All(things, (thing, i) => Assert.Equal(($"{i}", Name((50 * i) + 49)), (thing.Label, thing.Xml.LastElement.LocalName)));
    }

    // One order is longer than the reader's window, and has more rows than a chunk of the table.
    private static string OrderText(int number)
    {
        var lines = Enumerable.Range(number, number == 60 ? 1500 : 1 + (number % 3)).Select(i =>
            $"\n    <line  sku = '{i % 1000:D3}-AB'><title>{Titles[i % 5]}</title><quantity>2</quantity><price>{i}.50</price><note></note></line>");
        string payment = number % 2 == 0 ? "" : "<payment xsi:type='o:InvoicePayment'><due>2026-04-01</due></payment>";
        return $"\r\n <order number='{number}'><placed>2026-03-14T08:00:00Z</placed><customer><name>Zoë</name></customer><pickUp> here </pickUp>"
            + $"{string.Concat(lines)}{payment}{Extras[number % 5]}</order>";
    }

    private static string Describe(Order order)
    {
        string values = string.Join("|", TypedMember.Values(order));
        var nodes = order.Xml.DescendantNodes().Prepend(order.Xml).Concat(order.Line[0].Xml.Attributes);
        string places = string.Join("|", nodes.Where(node => node is not Tree.DomText).Select(node => node.Location));
        return string.Join("\n", values, places, order.ToXml(), order.ToXml(new() { Indent = false }), order.Payment, order.Clone(), order.Validate());
    }

    private sealed class Chunks(byte[] bytes, int length) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, length));
    }
}
