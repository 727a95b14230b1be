using System.Collections;
using System.Xml;
using System.Xml.Serialization;
using SchemaGen.Benchmarks.Peers;
using SchemaGen.Benchmarks.Workloads;
using SchemaGen.Binding;
using SchemaGen.Tree;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>Making, streaming and loading typed documents, beside XmlSerializer over plain classes with System.Xml's validation.</summary>
internal static class TypedSpeed
{
    public const string ChildCommand = "typed-job";

    private const int TenOrders = 7_000;

    private static readonly Job[] Sample =
    [
        new("make 10,000 orders, and save", 2.5, () => Making(Orders(TenOrders), "order", 10_000)),
        new("make 10 orders, and save", 2.5, () => Making(Orders(TenOrders), "order", 10)),
        new("Write 10,000 orders", 2.5, () => Making(Orders(TenOrders), "order", 10_000, streams: true)),
        new("Stream 17 MB, every value read", 4, () => Reading(Orders(17_000_000), "Bench.Order")),
        new("Load 17 MB, every value read", 4, () => Reading(Orders(17_000_000), null)),
        new("Load 10 orders, every value read", 5, () => Reading(Orders(TenOrders), null)),
    ];

    private static readonly Job[] Published =
    [
        new("make pain001 with 5,000 transfers", 2.5, () => Making(Payments, "CdtTrfTxInf", 5_000)),
        new("make pain001 with 10 transfers", 2.5, () => Making(Payments, "CdtTrfTxInf", 10)),
        new("make ubl with 5,000 lines", 2.5, () => Making(Invoice, "InvoiceLine", 5_000)),
        new("make ubl with 10 lines", 2.5, () => Making(Invoice, "InvoiceLine", 10)),
    ];

    private static Job[] Jobs => Corpus.Absence is null ? [.. Sample, .. Published] : Sample;

    private static Workload Payments => Workload.Of("pain001", "sepa_pain_001_v3.xml");

    private static Workload Invoice => Workload.Of("ubl", "ubl-tc434-example1.xml");

    /// <param name="only">Jobs whose name has one of these texts; none for all.</param>
    public static void Report(string[] only)
    {
        Console.WriteLine("| Job | times XmlSerializer | floor | MB/s | bytes allocated for each byte of XML |\n|---|--:|--:|--:|--:|");
        foreach (var job in Jobs.Where(job => only.Length == 0 || only.Any(job.Name.Contains)))
        {
            double[] figures = Timing.InChild(ChildCommand, job.Name);
            var (ours, peer, length, allocated) = (figures[0], figures[1], figures[2], figures[3]);
            Console.WriteLine($"| {job.Name} | {peer / ours:F1} | {job.Floor} | {length / ours / 1e6:F0} | {allocated / length:F1} |");
        }

        if (only.Length == 0 || only.Contains("editing"))
            ReportEditing();
    }

    public static int RunChild(string job)
    {
        var (ours, peer, length) = Jobs.Single(each => each.Name == job).Prepare();
        double[] seconds = Timing.InTurns(ours, peer);
        long before = GC.GetAllocatedBytesForCurrentThread();
        ours();
        Console.Write($"{seconds[0]} {seconds[1]} {length} {GC.GetAllocatedBytesForCurrentThread() - before}");
        return 0;
    }

    /// <summary>Runs one job for a while, for a profiler to watch.</summary>
    public static int Loop(string job)
    {
        var (ours, _, length) = Jobs.First(each => each.Name.Contains(job, StringComparison.Ordinal)).Prepare();
        Timing.WarmUp(ours);
        var (duration, paused) = (TimeSpan.FromSeconds(5), GC.GetTotalPauseDuration());
        double seconds = Timing.Time(ours, duration);
        Console.WriteLine($"{length / seconds / 1e6:F0} MB/s, {(GC.GetTotalPauseDuration() - paused) / duration:P0} in collections");
        return 0;
    }

    private static Workload Orders(int length) => new("sample", Workload.Sample.Entries, () => SampleOrders.Document(length));

    private static XmlSerializer SerializerFor(Workload workload) =>
        SerializerClasses.For(workload.Interpreted.Model, DomDocument.Parse(workload.Bytes).Root.Name);

    private static TypedElement Load(Workload workload, byte[] xml)
    {
        var load = workload.Generated.Assembly.GetType(GeneratedCode.SchemaClass).GetMethods()
            .First(method => method.Name == "Load" && method.GetParameters()[0].ParameterType == typeof(XmlSource));
        return (TypedElement)load.Invoke(null, [(XmlSource)xml, null, true]);
    }

    // The peer serializes with indentation, and then validates its output. It declares the model's prefixes once, as we do.
    private static Work Making(Workload model, string record, int count, bool streams = false)
    {
        var (serializer, loaded) = (SerializerFor(model), Load(model, model.Bytes));
        var typed = Initializers.For(loaded, record);
        using var reader = XmlReader.Create(model.Open());
        var plain = Initializers.For(serializer.Deserialize(reader), record);
        var prefixes = new XmlSerializerNamespaces([.. loaded.Xml.NamespacesInScope().Select(pair => new XmlQualifiedName(pair.Key, pair.Value))]);
        var (settings, output) = (new XmlWriterSettings { Indent = true }, new MemoryStream());

        void Ours()
        {
            output.SetLength(0);
            if (streams)
                typed.Write(count, output);
            else
                ((TypedElement)typed.Make(count)).Save(output);
        }

        void Peer()
        {
            output.SetLength(0);
            using (var writer = XmlWriter.Create(output, settings))
                serializer.Serialize(writer, plain.Make(count), prefixes);
            output.Position = 0;
            SystemXml.ReadAll(output, model.Validating);
        }

        int ElementsOf(Action make)
        {
            make();
            return Load(model, output.ToArray()).Xml.Descendants().Count();
        }

        if (ElementsOf(Peer) != ElementsOf(Ours))
            throw new InvalidOperationException("The two make different documents.");
        return new(Ours, Peer, output.Length);
    }

    private static Work Reading(Workload workload, string record)
    {
        var (walk, serializer) = (ValueWalker.For(workload.Generated, record), SerializerFor(workload));
        void Peer()
        {
            using var reader = XmlReader.Create(workload.Open(), workload.Validating);
            serializer.Deserialize(reader);
        }

        return new(() => walk(workload.Bytes), Peer, workload.Bytes.Length);
    }

    private static void ReportEditing()
    {
        var model = Orders(TenOrders);
        var maker = Initializers.For(Load(model, model.Bytes), "order");
        byte[][] documents = [.. new[] { 10_000, 100_000 }.Select(count => System.Text.Encoding.UTF8.GetBytes(((TypedElement)maker.Make(count)).ToXml()))];

        void Growth(string job, Action<dynamic> edit)
        {
            double[] times = Timing.InTurns(Array.ConvertAll(documents, xml => (Action)(() => edit(((dynamic)Load(model, xml)).Order))));
            Console.WriteLine($"| {job} | {times[1] / times[0]:F1} |");
        }

        Console.WriteLine("\n| Loading and editing 100,000 orders | times as long as 10,000 (at most 12) |\n|---|--:|");
        Growth("set a value in each", orders => SetEach((IEnumerable)orders));
        Growth("remove every second one", orders => RemoveEverySecond(orders));
    }

    private static void SetEach(IEnumerable orders)
    {
        foreach (dynamic order in orders)
            order.Customer.Name = "Edited";
    }

    private static void RemoveEverySecond<T>(IList<T> orders)
    {
        for (int i = 0; i < orders.Count; i++)
            orders.RemoveAt(i);
    }

    private sealed record Job(string Name, double Floor, Func<Work> Prepare);

    private sealed record Work(Action Ours, Action Peer, long Length);
}
