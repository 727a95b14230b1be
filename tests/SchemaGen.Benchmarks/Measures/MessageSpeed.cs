using System.Text;
using System.Xml.Linq;
using SchemaGen.Benchmarks.Peers;
using SchemaGen.Benchmarks.Workloads;
using SchemaGen.Tree;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>Reading, loading and validating messages of 5 to 150 kB, beside System.Xml.</summary>
internal static class MessageSpeed
{
    public const string ChildCommand = "take-turns-on-messages";

    private static readonly (string Name, Action<Workload, byte[]> Work)[] Ways =
    [
        ("reader", (_, xml) => Contestants.ReadAll(xml)),
        ("XmlReader", (_, xml) => SystemXml.ReadAll(new MemoryStream(xml), null)),
        ("tree", (_, xml) => DomDocument.Parse(xml)),
        ("XDocument.Load", (_, xml) => XDocument.Load(new MemoryStream(xml))),
        ("interpreted", (schema, xml) => schema.Interpreted.Validate(xml).ThrowIfInvalid()),
        ("generated", (schema, xml) => schema.Generated.Schema.Validate(xml).ThrowIfInvalid()),
        ("validating XmlReader", (schema, xml) => SystemXml.ReadAll(new MemoryStream(xml), schema.Validating)),
    ];

    private static readonly (string Ours, string Peer, double Floor)[] Jobs =
    [
        ("reader", "XmlReader", 3),
        ("tree", "XDocument.Load", 5.5),
        ("interpreted", "validating XmlReader", 7),
        ("generated", "validating XmlReader", 9),
    ];

    /// <param name="only">The names of the workloads to measure; none for all.</param>
    public static void Report(string[] only)
    {
        Console.WriteLine($"| Messages | count | mean size, kB | {string.Join(" | ", Jobs.Select(job => job.Ours))} | generated, MB/s |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
        var rows = new List<double[]>();
        foreach (var messages in Messages.All.Where(each => only.Length == 0 || only.Contains(each.Name)))
        {
            var seconds = Ways.Select(way => way.Name).Zip(Timing.InChild(ChildCommand, messages.Name)).ToDictionary();
            double[] ratios = [.. Jobs.Select(job => seconds[job.Peer] / seconds[job.Ours])];
            rows.Add(ratios);

            int count = messages.Documents.Length;
            double bytes = messages.Documents.Sum(document => document.Length);
            Console.WriteLine($"| {messages.Name} | {count} | {bytes / count / 1000:F0} | {Cells(ratios)} | {bytes / seconds["generated"] / 1e6:F0} |");
        }

        var means = Jobs.Select((_, job) => Math.Exp(rows.Average(row => Math.Log(row[job]))));
        Console.WriteLine($"| **mean** | | | {Cells(means)} | |");
        Console.WriteLine($"| floor | | | {Cells(Jobs.Select(job => job.Floor))} | |");
    }

    public static int RunChild(string name)
    {
        Console.Write(string.Join(" ", Timing.InTurns([.. Ways.Select(way => Prepare(way.Name, name))])));
        return 0;
    }

    /// <summary>Runs one contestant for a while, for a profiler to watch, and prints its speed at its best.</summary>
    public static int Loop(string contestant, string name)
    {
        var work = Prepare(contestant, name);
        Timing.WarmUp(work);
        double seconds = Enumerable.Range(0, 200).Min(_ => Timing.Time(work, TimeSpan.FromSeconds(0.005)));
        Console.WriteLine($"{contestant} on {name}: {Messages.Named(name).Documents.Sum(document => document.Length) / seconds / 1e6:F0} MB/s");
        return 0;
    }

    private static string Cells(IEnumerable<double> ratios) => string.Join(" | ", ratios.Select(ratio => ratio.ToString("F1", null)));

    private static Action Prepare(string contestant, string name)
    {
        // System.Xml reads windows-1251 only with this.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var work = Ways.Single(way => way.Name == contestant).Work;
        var messages = Messages.Named(name);
        return () =>
        {
            foreach (byte[] document in messages.Documents)
                work(messages.Schema, document);
        };
    }
}
