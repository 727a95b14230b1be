using System.Globalization;
using SchemaGen.Validation;
using Shop = SchemaGen.Generators.Tests.Orders;

namespace SchemaGen.Generators.Tests;

/// <summary>The time zone belongs to the whole process, so nothing runs beside these tests.</summary>
[CollectionDefinition(nameof(MachineTests), DisableParallelization = true)]
[Collection(nameof(MachineTests))]
public class MachineTests
{
    private static readonly string Sample = Path.Combine(Corpus.Checkout, "samples", "Orders");

    [Theory]
    [InlineData("tr-TR", "Pacific/Kiritimati")]
    [InlineData("sv-SE", "America/St_Johns")]
    [InlineData("ar-SA", "Asia/Kathmandu")]
    public void Code_diagnostics_and_values_are_the_same_in_any_culture_and_time_zone(string culture, string zone) =>
        Assert.Equal(Results("", "UTC"), Results(culture, zone));

    private static List<string> Results(string culture, string zone)
    {
        var (oldCulture, oldZone) = (CultureInfo.CurrentCulture, Environment.GetEnvironmentVariable("TZ"));
        Set(new CultureInfo(culture), zone);
        try
        {
            Assert.True(OperatingSystem.IsWindows() || TimeZoneInfo.Local.Id == zone, $"The machine lacks the zone {zone}.");
            return [.. Code(), .. Diagnostics(), .. Values()];
        }
        finally
        {
            Set(oldCulture, oldZone);
        }
    }

    private static void Set(CultureInfo culture, string zone)
    {
        CultureInfo.CurrentCulture = culture;
        Environment.SetEnvironmentVariable("TZ", zone);
        TimeZoneInfo.ClearCachedData();
    }

    private static IEnumerable<string> Code() => TestProject.Of("""
        <xs:element name="invoice-id" default="-1.5"><xs:simpleType><xs:restriction base="xs:decimal"><xs:minInclusive value="-2.5"/></xs:restriction></xs:simpleType></xs:element>
        <xs:simpleType name="ITEM_INDEX"><xs:restriction base="xs:token"><xs:enumeration value="in"/><xs:enumeration value="IN_TIME"/></xs:restriction></xs:simpleType>
        <xs:simpleType name="size"><xs:restriction base="xs:int"><xs:minInclusive value="-5"/></xs:restriction></xs:simpleType>
        """, "Accessibility=INTERNAL")
        .AddFiles([Path.Combine(Sample, "Schemas", "orders.xsd"), .. Directory.GetFiles(Path.Combine(Corpus.Checkout, "tests", "SchemaGen.Generators.Tests", "Schemas"))])
        .Generate().Sources.Select(source => $"{source.Key}\n{source.Value}");

    private static IEnumerable<string> Diagnostics()
    {
        string typed = File.ReadAllText(Path.Combine(Sample, "Documents", "order.xml"))
            .Replace("UTF-8", "iso-8859-1").Replace("title>", "TITLE>").Replace("74.50", "-74,50").Replace("2026-03-14T09:30:00+01:00", "14.3.2026 09:30");
        return from set in new[] { SchemaSet.Load(Path.Combine(Sample, "Schemas", "orders.xsd")), Shop.OrdersSchema.Instance }
               from diagnostic in set.Check(typed).Diagnostics.Concat(set.ValidateFile(Path.Combine(Sample, "Documents", "broken.xml")).Diagnostics)
               select diagnostic.ToString();
    }

    private static string[] Values()
    {
        var order = Shop.Order.Load(Path.Combine(Sample, "Documents", "order.xml"));
        string read = FormattableString.Invariant($"{order.Line.Sum(line => line.Price)} {order.Placed} {order.Placed.ToDateTime():O} {order.Placed.ToDateTimeOffset():O}");
        order.Line[0].Price = 1234.5m;
        order.Placed = new DateTime(2026, 1, 1, 0, 30, 0, DateTimeKind.Unspecified);
        return [read, order.ToXml(), order.Placed.ToDateTime().ToString("O", CultureInfo.InvariantCulture)];
    }
}
