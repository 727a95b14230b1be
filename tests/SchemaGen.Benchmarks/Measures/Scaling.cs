using System.Text;
using SchemaGen.Benchmarks.Peers;
using SchemaGen.Benchmarks.Workloads;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>How time grows with the input, what a small message costs, and what a second thread adds.</summary>
internal static class Scaling
{
    private const string KeyedSchema = """
        <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
          <xs:element name="stock">
            <xs:complexType><xs:sequence><xs:element name="part" maxOccurs="unbounded"><xs:complexType>
              <xs:sequence><xs:element name="name" type="xs:string"/></xs:sequence>
              <xs:attribute name="id" type="xs:token"/><xs:attribute name="fits" type="xs:token"/>
            </xs:complexType></xs:element></xs:sequence></xs:complexType>
            <xs:key name="parts"><xs:selector xpath="part"/><xs:field xpath="@id"/></xs:key>
            <xs:keyref name="fittings" refer="parts"><xs:selector xpath="part"/><xs:field xpath="@fits"/></xs:keyref>
          </xs:element>
        </xs:schema>
        """;

    public static void Report()
    {
        var (sample, keyed) = (Workload.Sample, SchemaSet.Parse(KeyedSchema));
        var (schema, small, large) = (sample.Generated.Schema, SampleOrders.Document(2_000_000), sample.Bytes);
        Growth("validation, 2 MB to 20 MB", Contestants.Validation(schema, small), Contestants.Validation(schema, large));
        Growth("loading a tree, 2 MB to 20 MB", () => DomDocument.Parse(small), () => DomDocument.Parse(large));
        Growth("validation with a key and a reference on each element, 2 MB to 20 MB", Contestants.Validation(keyed, Parts(25_000)), Contestants.Validation(keyed, Parts(250_000)));

        byte[] message = SampleOrders.Document(1_500);
        double[] times = Timing.InTurns(Contestants.Validation(schema, message), () => SystemXml.ReadAll(new MemoryStream(message), sample.Validating));
        Console.WriteLine($"A message of {message.Length} bytes: {times[0] * 1e6:F1} µs, {message.Length / times[0] / 1e6:F0} MB/s, {times[1] / times[0]:F1}x the validating XmlReader");

        var validate = Contestants.Validation(schema, large);
        times = Timing.InTurns(validate, () => Parallel.Invoke(validate, validate));
        Console.WriteLine($"Two threads that share a schema: {2 * times[0] / times[1]:F2}x the throughput of one (floor 1.7)");
    }

    private static void Growth(string job, Action once, Action tenfold) =>
        Console.WriteLine($"Ten times the input, {job}: {(Timing.InTurns(once, tenfold) is var times ? times[1] / times[0] : 0):F1}x the time (at most 12)");

    // Half of the references point forwards.
    private static byte[] Parts(int count)
    {
        var random = new Random(2026);
        var parts = Enumerable.Range(0, count).Select(i => $"""  <part id="P{i:D7}" fits="P{random.Next(count):D7}"><name>Hex bolt, steel, M{i % 9}</name></part>{"\n"}""");
        return Encoding.UTF8.GetBytes($"<stock>\n{string.Concat(parts)}</stock>");
    }
}
