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
        var schema = sample.Generated.Schema;
        Console.WriteLine("| Time for ten times the input (at most 12) | 0.2 to 2 MB | 2 to 20 MB | 20 to 200 MB |\n|---|--:|--:|--:|");
        Growth("validation", size => Contestants.Validation(schema, SampleOrders.Document(size)));
        Growth("validation with a key and a reference on each element", size => Contestants.Validation(keyed, Parts(size / 80)));
        Growth("loading a tree", size => Loading(SampleOrders.Document(size)));

        byte[] message = SampleOrders.Document(1_500);
        double[] times = Timing.InTurns(Contestants.Validation(schema, message), () => SystemXml.ReadAll(new MemoryStream(message), sample.Validating));
        Console.WriteLine($"\nA message of {message.Length} bytes: {times[0] * 1e6:F1} µs, {message.Length / times[0] / 1e6:F0} MB/s, {times[1] / times[0]:F1}x the validating XmlReader");

        var validate = Contestants.Validation(schema, sample.Bytes);
        times = Timing.InTurns(validate, () => Parallel.Invoke(validate, validate));
        Console.WriteLine($"Two threads that share a schema: {2 * times[0] / times[1]:F2}x the throughput of one (floor 1.7)");
    }

    private static void Growth(string job, Func<int, Action> ofSize)
    {
        double[] times = Timing.InTurns(ofSize(200_000), ofSize(2_000_000), ofSize(20_000_000), ofSize(200_000_000));
        Console.WriteLine($"| {job} | {times[1] / times[0]:F1} | {times[2] / times[1]:F1} | {times[3] / times[2]:F1} |");
    }

    private static Action Loading(byte[] xml) => () => DomDocument.Parse(xml);

    // Half of the references point forwards.
    private static byte[] Parts(int count)
    {
        var random = new Random(2026);
        var parts = Enumerable.Range(0, count).Select(i => $"""  <part id="P{i:D7}" fits="P{random.Next(count):D7}"><name>Hex bolt, steel, M{i % 9}</name></part>{"\n"}""");
        return Encoding.UTF8.GetBytes($"<stock>\n{string.Concat(parts)}</stock>");
    }
}
