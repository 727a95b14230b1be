using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using SchemaGen.Benchmarks.Peers;
using SchemaGen.Benchmarks.Workloads;
using SchemaGen.Validation;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>The first validation in a new process, from the start of Main to the verdict, with the loading and JIT of either library.</summary>
internal static class Startup
{
    public const string ChildCommand = "first-validation";

    public static void Report()
    {
        var workload = Workload.All.FirstOrDefault(each => each.Name == "ubl") ?? Workload.Sample;
        using var folder = new TempFolder();
        string document = folder.Write("in.xml", workload == Workload.Sample ? SampleOrders.Document(20_000) : workload.Bytes);

        var rounds = Enumerable.Range(0, 15).Select(_ => (
            Ours: Timing.InChild(ChildCommand, "generated", document, workload.Generated.Assembly.Location)[0],
            Peer: Timing.InChild([ChildCommand, "peer", document, .. workload.Entries])[0])).ToList();
        var (ours, peer) = (Timing.Median(rounds.Select(round => round.Ours)), Timing.Median(rounds.Select(round => round.Peer)));
        Console.WriteLine($"First validation of {workload.Name}: generated {ours:F0} ms, XmlSchemaSet {peer:F0} ms: {peer / ours:F1}x (floor 3)");
    }

    public static int RunChild(string[] arguments)
    {
        byte[] xml = File.ReadAllBytes(arguments[1]);
        long start = Stopwatch.GetTimestamp();
        if (arguments[0] == "generated")
            ValidateGenerated(xml, arguments[2]);
        else
            ValidateWithPeer(xml, arguments[2..]);
        Console.Write(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        return 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ValidateGenerated(byte[] xml, string assembly) => AssemblyLoadContext.Default.LoadFromAssemblyPath(assembly)
        .GetType(GeneratedCode.SchemaClass).GetMethod("get_Instance").CreateDelegate<Func<SchemaSet>>()().Validate(xml).ThrowIfInvalid();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ValidateWithPeer(byte[] xml, string[] entries) => SystemXml.ReadAll(new MemoryStream(xml), SystemXml.Validating(entries));
}
