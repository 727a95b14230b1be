using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

        string plain = typeof(SchemaSet).Assembly.Location, generated = workload.Generated.Assembly.Location;
        string[][] contestants =
        [
            ["peer", document, .. workload.Entries],
            ["generated", document, generated, Precompiled(plain, folder.Root)],
            ["generated", document, generated, plain],
        ];

        var rounds = Enumerable.Range(0, 15).Select(_ => Array.ConvertAll(contestants, arguments => Timing.InChild([ChildCommand, .. arguments])[0])).ToList();
        double[] times = [.. contestants.Select((_, i) => Timing.Median(rounds.Select(round => round[i])))];
        Console.WriteLine($"""
            | First validation of {workload.Name} | ms | ratio (floor 3) |
            |---|--:|--:|
            | XmlSchemaSet, compile and validate | {times[0]:F0} | |
            | generated, with the package's precompiled runtime | {times[1]:F0} | **{times[0] / times[1]:F1}** |
            | generated, with the plain runtime of a project reference | {times[2]:F0} | {times[0] / times[2]:F1} |
            """);
    }

    public static int RunChild(string[] arguments)
    {
        long start = Stopwatch.GetTimestamp();
        if (arguments[0] == "generated")
            ValidateGenerated(arguments[1], arguments[2], arguments[3]);
        else
            ValidateWithPeer(arguments[1], arguments[2..]);
        Console.Write(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        return 0;
    }

    public static string Precompiled(string assembly, string folder)
    {
        string runtime = RuntimeInformation.RuntimeIdentifier, project = Path.Combine(Corpus.Checkout, "packaging", "Precompile.csproj");
        using var build = Process.Start("dotnet", ["msbuild", project, "-restore", "-t:Precompile", "-v:q", "-nologo", $"-p:Assembly={assembly}", $"-p:Destination={folder}", $"-p:Runtimes={runtime}"]);
        build.WaitForExit();
        return Path.Combine(folder, runtime, Path.GetFileName(assembly));
    }

    // In a context of its own, since this program's own copy of the runtime would otherwise be the one that is loaded.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ValidateGenerated(string path, string generated, string runtime)
    {
        var context = new AssemblyLoadContext(null);
        context.LoadFromAssemblyPath(runtime);
        object set = context.LoadFromAssemblyPath(generated).GetType(GeneratedCode.SchemaClass).GetMethod("get_Instance").Invoke(null, null);
        object result = set.GetType().GetMethod(nameof(SchemaSet.ValidateFile)).Invoke(set, [path, null]);
        result.GetType().GetMethod(nameof(ValidationResult.ThrowIfInvalid)).Invoke(result, null);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ValidateWithPeer(string path, string[] entries) => SystemXml.ReadAll(File.OpenRead(path), SystemXml.Validating(entries));
}
