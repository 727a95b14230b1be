using System.Diagnostics;
using System.Runtime;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>Times what BenchmarkDotNet cannot: several actions in turns, so that a noisy moment hits all alike, and child processes.</summary>
internal static class Timing
{
    /// <summary>The median seconds for one call of each action, after a warm-up.</summary>
    public static double[] InTurns(params Action[] actions)
    {
        // First all together, or the code that they share would be optimised for the first alone.
        foreach (var action in actions.Prepend((Action)Delegate.Combine(actions)))
            WarmUp(action);

        // Each round has another order, so that no action always follows the same one.
        var random = new Random(2026);
        var turns = Enumerable.Range(0, 15).SelectMany(_ => actions.Index().OrderBy(_ => random.Next())).ToLookup(turn => turn.Index, turn => Turn(turn.Item));
        return [.. actions.Select((_, i) => Median(turns[i]))];
    }

    /// <summary>Calls an action until the JIT has compiled nothing for a while, so that its code is at the last tier; for ten rounds at most.</summary>
    public static void WarmUp(Action action)
    {
        long compiled = -1;
        for (int round = 0; round < 10 && compiled != (compiled = JitInfo.GetCompiledMethodCount()); round++)
            Time(action, TimeSpan.FromSeconds(0.4));
    }

    /// <summary>Calls an action for at least so long, and gives the seconds for one call.</summary>
    public static double Time(Action action, TimeSpan atLeast)
    {
        long start = Stopwatch.GetTimestamp();
        int calls = 0;
        for (; calls == 0 || Stopwatch.GetElapsedTime(start) < atLeast; calls++)
            action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds / calls;
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;

    /// <summary>Runs this program again, and gives the numbers that it prints.</summary>
    public static double[] InChild(params string[] arguments)
    {
        using var child = Process.Start(new ProcessStartInfo(Environment.ProcessPath, arguments) { RedirectStandardOutput = true });
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0 ? [.. output.Split(' ').Select(number => double.Parse(number, null))] : throw new InvalidOperationException(output);
    }

    // The first calls pay for the garbage and the cold caches that the action before has left, which a long call does not notice.
    private static double Turn(Action action) => Time(action, TimeSpan.FromSeconds(0.02)) is > 0.3 and var first ? first : Time(action, TimeSpan.FromSeconds(0.06));
}
