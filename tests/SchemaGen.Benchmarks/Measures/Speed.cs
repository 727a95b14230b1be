using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Order;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using SchemaGen.Benchmarks.Peers;
using SchemaGen.Benchmarks.Workloads;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>Every contestant on every workload, each right beside its peer.</summary>
public class Speed
{
    public const string ChildCommand = "take-turns";

    private static (Workload Workload, Contestant Contestant)[] _entries;
    private Action _work;

    public static IEnumerable<int> Entries => Enumerable.Range(0, _entries.Length);

    [ParamsSource(nameof(Entries))]
    public int Entry { get; set; }

    /// <param name="only">Jobs whose name has one of these texts, and workloads that have one as their name; none for all.</param>
    /// <param name="oneByOne">Uses BenchmarkDotNet, which needs a machine whose speed does not drift, in place of taking turns.</param>
    /// <param name="chart">Where to write the chart; null for nowhere.</param>
    public static void Report(string[] only, bool oneByOne, string chart)
    {
        var workloads = Chosen(Workload.All, workload => only.Contains(workload.Name));
        var contests = Chosen(Contestants.Contests, contest => only.Any(contest.Job.Contains));
        _entries = [.. workloads.SelectMany(workload => contests.Where(contest => workload.IsTyped || !contest.IsTyped)
            .SelectMany(contest => new[] { contest.Ours, contest.Peer }).Distinct().Select(contestant => (workload, contestant)))];
        if (!LibXml2.IsPresent)
            Console.WriteLine("libxml2 is not installed, and is left out.");

        var seconds = _entries.Zip(oneByOne ? ByBenchmarkDotNet() : InTurns()).ToDictionary();
        double? Ratio(Workload workload, Contestant ours, Contestant peer) =>
            seconds.TryGetValue((workload, ours), out double time) && seconds.TryGetValue((workload, peer), out double peers) ? peers / time : null;

        string names = string.Join(" | ", workloads.Select(workload => workload.Name));
        Console.WriteLine($"\n| Job | Peer | {names} | mean | without netex | floor |\n|---|---|{string.Concat(workloads.Select(_ => "--:|"))}--:|--:|--:|");
        var means = new List<(Contest, double)>();
        foreach (var contest in contests.Append(new Contest("validate, generated", Contestants.Generated, Contestants.Interpreted, 1)))
        {
            double?[] ratios = [.. workloads.Select(workload => Ratio(workload, contest.Ours, contest.Peer))];
            if (Mean(ratios) is not { } mean)
                continue;

            // The peers take seconds over the keys of netex, which would lift any mean over any floor.
            double? sober = Mean(ratios.Where((_, i) => workloads[i].Name != "netex"));
            means.Add((contest, Math.Min(mean, sober ?? mean)));
            string Cell(double? ratio) => ratio?.ToString(contest.Floor == 1 ? "F2" : ratio < 20 ? "F1" : "F0", null);
            Console.WriteLine($"| {contest.Job} | {contest.Peer.Name} | {string.Join(" | ", ratios.Select(Cell))} | {Cell(mean)} | {Cell(sober)} | {contest.Floor} |");
        }

        Console.WriteLine($"\n| MB/s | {names} |\n|---|{string.Concat(workloads.Select(_ => "--:|"))}");
        foreach (var contestant in _entries.Select(entry => entry.Contestant).Distinct())
        {
            var speeds = workloads.Select(workload => seconds.TryGetValue((workload, contestant), out double time) ? workload.Bytes.Length / time / 1e6 : (double?)null);
            Console.WriteLine($"| {contestant.Name} | {string.Join(" | ", speeds.Select(speed => speed?.ToString(speed < 10 ? "F1" : "F0", null)))} |");
        }

        if (chart is not null)
            Chart.Draw([.. means.SkipLast(1)]).Save(chart);
    }

    /// <summary>The JIT shapes code for what it sees first, so each workload has its own process, as it would have its own program.</summary>
    public static int RunChild(string workload, string[] contestants)
    {
        Console.Write(string.Join(" ", Timing.InTurns(Array.ConvertAll(contestants, name => Contestants.Named(name).Prepare(Workload.Named(workload))))));
        return 0;
    }

    /// <summary>Runs one contestant for a while, for a profiler to watch, and prints its speed and what the garbage collector takes.</summary>
    public static int Loop(string contestant, string workloadName)
    {
        var workload = Workload.Named(workloadName);
        var work = Contestants.Named(contestant).Prepare(workload);
        Timing.WarmUp(work);
        var (duration, paused, allocated, calls) = (TimeSpan.FromSeconds(5), GC.GetTotalPauseDuration(), GC.GetTotalAllocatedBytes(), 0);
        double seconds = Timing.Time(work + (() => calls++), duration);
        Console.WriteLine(
            $"{contestant} on {workloadName}: {workload.Bytes.Length / seconds / 1e6:F0} MB/s, {(GC.GetTotalPauseDuration() - paused) / duration:P0} in collections, "
            + $"{(GC.GetTotalAllocatedBytes() - allocated) / (double)calls / workload.Bytes.Length:F1} bytes allocated for each byte read");
        return 0;
    }

    // BenchmarkDotNet's own warm-up is too short for the JIT to reach its last tier on the small documents.
    [GlobalSetup]
    public void Prepare() => Timing.WarmUp(_work = _entries[Entry].Contestant.Prepare(_entries[Entry].Workload));

    [Benchmark]
    public void Run() => _work();

    [GlobalCleanup]
    public void Release() => _work = null;

    private static double? Mean(IEnumerable<double?> ratios) => ratios.Average(ratio => ratio is { } known ? Math.Log(known) : null) is { } logarithm ? Math.Exp(logarithm) : null;

    private static T[] Chosen<T>(IReadOnlyList<T> all, Func<T, bool> isNamed) => [.. all.Any(isNamed) ? all.Where(isNamed) : all];

    private static double[] InTurns() => [.. _entries.GroupBy(entry => entry.Workload)
        .SelectMany(entries => Timing.InChild([ChildCommand, entries.Key.Name, .. entries.Select(entry => entry.Contestant.Name)]))];

    private static double[] ByBenchmarkDotNet()
    {
        var job = Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(20), logOutput: false))
            .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(2).WithIterationCount(11).WithUnrollFactor(1).WithMinInvokeCount(1).WithEvaluateOverhead(false);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).AddColumnProvider(DefaultColumnProviders.Instance)
            .WithOrderer(new DefaultOrderer(SummaryOrderPolicy.Declared)).WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "artifacts"));
        var summary = BenchmarkRunner.Run<Speed>(config);
        if (summary.Reports.Length != _entries.Length || summary.Reports.Any(report => !report.Success))
            throw new InvalidOperationException($"A benchmark failed; is this a Release build? See {summary.LogFilePath}.");

        Console.WriteLine(string.Join("\n", summary.HostEnvironmentInfo.ToFormattedString()));
        return [.. summary.Reports.OrderBy(report => (int)report.BenchmarkCase.Parameters[nameof(Entry)]).Select(report => report.ResultStatistics.Median / 1e9)];
    }
}
