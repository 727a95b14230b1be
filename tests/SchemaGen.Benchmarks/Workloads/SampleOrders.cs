using System.Text;

namespace SchemaGen.Benchmarks.Workloads;

/// <summary>A seeded batch of orders for the sample's schema, as a stream of any length that is never in memory whole.</summary>
internal sealed class SampleOrders(long length) : Stream
{
    private const int MostDistinctOrders = 40_000;

    private static readonly string[] Titles = ["Oak shelf", "Brass hooks", "Desk lamp with linen shade", "Bücherstütze", "Salt &amp; pepper mill", "Wool rug, 120 x 180"];
    private static readonly string[] Cities = ["Utrecht", "Malmö", "Porto", "Leeds", "Graz"];
    private static readonly string[] Statuses = ["open", "on-hold", "shipped", "cancelled"];

    private readonly IEnumerator<byte[]> _parts = Parts(length).GetEnumerator();
    private ReadOnlyMemory<byte> _rest;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static byte[] Document(int length)
    {
        using var bytes = new MemoryStream();
        new SampleOrders(length).CopyTo(bytes);
        return bytes.ToArray();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int filled = 0;
        while (filled < count && (!_rest.IsEmpty || (_parts.MoveNext() && !(_rest = _parts.Current).IsEmpty)))
        {
            int taken = Math.Min(_rest.Length, count - filled);
            _rest[..taken].CopyTo(buffer.AsMemory(offset + filled));
            _rest = _rest[taken..];
            filled += taken;
        }

        return filled;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    // A very long batch repeats its first orders, so that making it costs little time and memory beside validating it.
    private static IEnumerable<byte[]> Parts(long length)
    {
        yield return """
            <?xml version="1.0" encoding="UTF-8"?>
            <batch xmlns="urn:example:orders" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" day="2026-03-14">

            """u8.ToArray();

        var (random, made) = (new Random(2026), new List<byte[]>());
        int distinct = length > 100_000_000 ? 1_000 : MostDistinctOrders;
        for (long count = 0, written = 0; written < length; written += made[(int)(count++ % distinct)].Length)
        {
            if (count < distinct)
                made.Add(Encoding.UTF8.GetBytes(Order(count + 1, random)));
            yield return made[(int)(count % distinct)];
        }

        yield return "</batch>\n"u8.ToArray();
    }

    private static string Order(long number, Random random)
    {
        string Pick(string[] choices) => choices[random.Next(choices.Length)];
        string delivery = random.Next(4) == 0 ? $"<pickUp>{Pick(Cities)} centre</pickUp>" : $"""
            <shipTo country="NL">
                  <street>Harbour Street {random.Next(1, 300)}</street>
                  <postcode>{random.Next(1000, 9999)} AB</postcode>
                  <city>{Pick(Cities)}</city>
                </shipTo>
            """;
        var lines = Enumerable.Range(0, random.Next(1, 6)).Select(_ => $"""
                <line sku="{random.Next(1000):D3}-{(char)random.Next('A', 'Z')}{(char)random.Next('A', 'Z')}">
                  <title>{Pick(Titles)}</title>
                  <quantity>{random.Next(1, 40)}</quantity>
                  <price>{random.Next(1, 900)}.{random.Next(100):D2}</price>
                </line>

            """);
        string payment = random.Next(3) == 0
            ? $"""<payment xsi:type="InvoicePayment"><due>2026-04-{random.Next(1, 29):D2}</due></payment>"""
            : $"""<payment xsi:type="CardPayment" settled="true"><lastDigits>{random.Next(10_000):D4}</lastDigits><expires>2029-{random.Next(1, 13):D2}</expires></payment>""";
        return $"""
              <order number="{number}" status="{Pick(Statuses)}">
                <placed>2026-03-14T{random.Next(24):D2}:{random.Next(60):D2}:{random.Next(60):D2}+01:00</placed>
                <customer>
                  <name>Customer {random.Next(100_000)}</name>
                  <email>customer{random.Next(100_000)}@shop.example</email>
                </customer>
                {delivery}
            {string.Concat(lines)}    {payment}
              </order>

            """;
    }
}
