using System.Text;

namespace SchemaGen.Benchmarks.Workloads;

/// <summary>Seeded messages in two shapes that the published vocabularies of the corpus lack. Their schemas are in the Schemas folder.</summary>
internal static class SeededMessages
{
    private static readonly string[] Goods = ["Oak shelf", "Brass hooks", "Desk lamp with linen shade", "Bücherstütze", "Salt &amp; pepper mill"];
    private static readonly string[] Units = ["H87", "KGM", "MTR", "E48"];

    /// <summary>Tax receipts, in which every value is an attribute of an empty element, with a pattern.</summary>
    public static byte[][] Receipts() => Make([20, 45, 90, 200, 400], Receipt);

    /// <summary>Dispatch notes as a message broker leaves them: each part declares its namespaces again, and has comments.</summary>
    public static byte[][] Dispatches() => Make([10, 25, 50, 100, 220], Dispatch);

    private static byte[][] Make(int[] lengths, Func<int, Random, string> message)
    {
        var random = new Random(2026);
        return [.. lengths.Select(lines => Encoding.UTF8.GetBytes(message(lines, random)))];
    }

    private static string Pick(this Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static string Amount(this Random random) => $"{random.Next(1, 20_000)}.{random.Next(100):D2}";

    private static string Receipt(int lines, Random random)
    {
        string Item(int number) => $"""
              <Item Number="{number}" Product="{random.Next(100_000_000):D8}" Description="{random.Pick(Goods)}" Unit="{random.Pick(Units)}" Quantity="{random.Next(1, 40)}" Price="{random.Amount()}"{(random.Next(3) == 0 ? $" Discount=\"{random.Amount()}\"" : "")}/>
              <Tax Base="{random.Amount()}" Code="00{random.Next(1, 4)}" Rate="0.{random.Next(1, 25):D2}0000" Amount="{random.Amount()}"/>
              <Origin Country="NL" Lot="L{random.Next(10_000):D4}-{(char)random.Next('A', 'Z')}" Made="{random.Next(1, 29):D2}.{random.Next(1, 13):D2}.2026"/>

            """;
        return $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <Receipt xmlns="urn:example:receipts" Number="R{random.Next(1_000_000):D6}" Issued="14.03.2026">
              <Party TaxId="SHP{random.Next(1_000_000):D6}AB1" Name="Harbour Street Shop" Postcode="10115"/>
              <Party TaxId="CUS{random.Next(1_000_000):D6}XY2" Name="Customer {random.Next(100_000)}" Postcode="80331"/>
            {string.Concat(Enumerable.Range(1, lines).Select(Item))}</Receipt>

            """;
    }

    private static string Dispatch(int lines, Random random)
    {
        string Parcel(int number) => $"""
              <!-- parcel {number} of {lines} -->
              <p:Parcel xmlns:p="urn:example:parcels" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" number="{number}">
                <p:Content>{random.Pick(Goods)}</p:Content>
                <!-- gross, as weighed at the gate -->
                <p:Weight unit="KGM">{random.Amount()}</p:Weight>
                <Receiver xmlns="urn:example:parcels">
                  <Name>Customer {random.Next(100_000)}</Name>
                  <ns{number % 4}:Street xmlns:ns{number % 4}="urn:example:parcels">Harbour Street {random.Next(1, 300)}</ns{number % 4}:Street>
                </Receiver>
                <t:Due xmlns:t="urn:example:parcels">2026-04-{random.Next(1, 29):D2}</t:Due>
              </p:Parcel>

            """;
        string unused = string.Concat(Enumerable.Range(1, 12).Select(i => $"\n    xmlns:ext{i}=\"urn:example:extensions:{i}\""));
        return $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- Passed on by the broker. -->
            <d:Dispatch xmlns:d="urn:example:parcels"{unused}>
            {string.Concat(Enumerable.Range(1, lines).Select(Parcel))}</d:Dispatch>

            """;
    }
}
