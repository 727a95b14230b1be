using System.Diagnostics;
using System.Xml.Linq;
using SchemaGen.Benchmarks.Workloads;
using SchemaGen.Tree;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>What streaming validation allocates and holds, and what a loaded tree keeps.</summary>
internal static class Memory
{
    public const string ChildCommand = "long-stream";

    public static void Report()
    {
        Console.WriteLine("| Workload | input, kB | allocated by streaming validation, kB | tree / input | XDocument / input |\n|---|--:|--:|--:|--:|");
        foreach (var workload in Workload.All)
        {
            void Validate() => workload.Generated.Schema.Validate(workload.Open()).ThrowIfInvalid();
            Timing.Time(Validate, TimeSpan.FromSeconds(0.5));
            long before = GC.GetAllocatedBytesForCurrentThread();
            Validate();
            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

            double tree = Kept(() => DomDocument.Load(workload.Open())) / workload.Bytes.Length;
            double peer = Kept(() => XDocument.Load(workload.Open(), LoadOptions.PreserveWhitespace | LoadOptions.SetLineInfo)) / workload.Bytes.Length;
            Console.WriteLine($"| {workload.Name} | {workload.Bytes.Length / 1e3:F0} | {allocated / 1e3:F1} | {tree:F1} | {peer:F1} |");
        }

        double[] figures = Timing.InChild(ChildCommand, "5000000000");
        Console.WriteLine($"\nA 5 GB stream of orders: {figures[0]:F1} s, in a process whose working set peaked at {figures[1]:F0} MB");
    }

    public static int RunChild(long length)
    {
        long start = Stopwatch.GetTimestamp();
        Workload.Sample.Interpreted.Validate(new SampleOrders(length)).ThrowIfInvalid();
        Console.Write($"{Stopwatch.GetElapsedTime(start).TotalSeconds} {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6}");
        return 0;
    }

    // The mean of several, after a first that fills the pools.
    private static double Kept(Func<object> load)
    {
        load();
        long before = GC.GetTotalMemory(forceFullCollection: true);
        object[] kept = [load(), load(), load()];
        double each = (GC.GetTotalMemory(forceFullCollection: true) - before) / (double)kept.Length;
        GC.KeepAlive(kept);
        return each;
    }
}
