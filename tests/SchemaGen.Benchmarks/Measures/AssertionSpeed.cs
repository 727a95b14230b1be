using System.Text;
using SchemaGen.Benchmarks.Peers;
using SchemaGen.Benchmarks.Workloads;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>Validation under XML Schema 1.1: with assertions, with the same schema without them, and beside python-xmlschema.</summary>
internal static class AssertionSpeed
{
    private const int Invoices = 500;

    public static void Report()
    {
        using var folder = new TempFolder();
        string asserting = Path.Combine(Corpus.Checkout, "tests", "SchemaGen.Benchmarks", "Schemas", "ledger.xsd");
        string plain = folder.Write("plain.xsd", WithoutAssertions(asserting));
        byte[] ledger = Ledger();
        string document = folder.Write("ledger.xml", ledger);

        (string Name, string Schema)[] rows = [("with assertions", asserting), ("without them", plain)];
        var sets = rows.Select(row => new Workload(row.Name, [row.Schema], () => ledger) { HasClasses = false })
            .SelectMany(workload => new SchemaSet[] { workload.Generated.Schema, workload.Interpreted })
            .ToList();
        byte[] wrong = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(ledger).Replace("<total>", "<total>1", StringComparison.Ordinal));
        if (sets.Take(2).Any(set => set.Validate(wrong).Diagnostics.Count != Invoices))
            throw new InvalidOperationException("The assertions are not checked.");
        double[] seconds = Timing.InTurns([.. sets.Select(set => (Action)(() => set.Validate(ledger).ThrowIfInvalid()))]);

        Console.WriteLine($"| {ledger.Length / 1000} kB | generated, MB/s | interpreted, MB/s | python-xmlschema, MB/s | generated / python |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        foreach (var (i, row) in rows.Index())
        {
            double? python = PythonXmlSchema.Time(row.Schema, document);
            var (generated, interpreted) = (seconds[2 * i], seconds[(2 * i) + 1]);
            Console.WriteLine($"| {row.Name} | {Rate(generated):F0} | {Rate(interpreted):F0} | {Rate(python):F2} | {python / generated:F0} |");
        }

        Console.WriteLine($"\nThe assertions make generated validation take {seconds[0] / seconds[2]:F1} times as long.");

        double? Rate(double? time) => ledger.Length / time / 1e6;
    }

    private static string WithoutAssertions(string path)
    {
        var schema = DomDocument.Load(path);
        foreach (var assertion in schema.Root.Descendants().Where(element => element.LocalName is "assert" or "assertion").ToList())
            assertion.Remove();
        return schema.ToXml();
    }

    private static byte[] Ledger()
    {
        var random = new Random(2026);
        var text = new StringBuilder("<ledger>\n");
        for (int i = 0; i < Invoices; i++)
        {
            text.Append(null, $"  <invoice issued=\"2026-03-{random.Next(1, 29):D2}\" due=\"2026-04-30\">\n    <buyer>Customer {i}</buyer>\n");
            decimal total = 0;
            for (int lines = random.Next(1, 10); lines > 0; lines--)
            {
                var (quantity, price) = (random.Next(1, 50), random.Next(100, 100_000) / 100m);
                total += quantity * price;
                text.Append(null, $"""
                        <line article="{(random.Next(100_000) * 97) + 1}">
                          <description>Spare part, size {random.Next(100)}</description>
                          <quantity>{quantity}</quantity>
                          <price>{price}</price>
                          <amount>{quantity * price}</amount>
                        </line>

                    """);
            }

            text.Append(null, $"    <total>{total}</total>\n  </invoice>\n");
        }

        return Encoding.UTF8.GetBytes(text.Append("</ledger>\n").ToString());
    }
}
