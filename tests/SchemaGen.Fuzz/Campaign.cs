using System.Diagnostics;
using SchemaGen.Fuzz.Targets;
using SharpFuzz;

namespace SchemaGen.Fuzz;

/// <summary>Runs a target under AFL++, against an instrumented copy of the runtime.</summary>
internal static class Campaign
{
    /// <summary>Gives 0 when nothing was found.</summary>
    public static int Run(FuzzTarget target, int seconds, string folder)
    {
        folder = Path.Combine(folder, target.Name);
        string program = Instrument(Directory.CreateDirectory(Path.Combine(folder, "bin")).FullName);
        string seeds = Directory.CreateDirectory(Path.Combine(folder, "seeds")).FullName;
        foreach (var (index, seed) in target.Seeds(Path.Combine(AppContext.BaseDirectory, "Seeds")).Index())
            File.WriteAllBytes(Path.Combine(seeds, $"{index}"), seed);
        string words = Path.Combine(folder, "words");
        File.WriteAllLines(words, target.Words.Select(word => $"\"{word.Replace(@"\", @"\\").Replace("\"", "\\\"")}\""));

        var start = new ProcessStartInfo("afl-fuzz", ["-i", seeds, "-o", folder, "-x", words, "-V", $"{seconds}", "-t", "10000", "-G", "8192", "--", "dotnet", program, "serve", target.Name]);
        foreach (string flag in new[] { "SKIP_BIN_CHECK", "SKIP_CPUFREQ", "NO_AFFINITY", "AUTORESUME", "FAST_CAL", "DISABLE_TRIM" })
            start.Environment[$"AFL_{flag}"] = "1";
        start.Environment["AFL_MAP_SIZE"] = "65536";
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x10000000";
        using var fuzzer = Process.Start(start);
        fuzzer.WaitForExit();
        if (fuzzer.ExitCode != 0)
            return fuzzer.ExitCode;

        string results = Path.Combine(folder, "default");
        string[] findings = [.. Directory.GetFiles(Path.Combine(results, "crashes"), "id*"), .. Directory.GetFiles(Path.Combine(results, "hangs"), "id*")];
        Console.WriteLine(File.ReadLines(Path.Combine(results, "fuzzer_stats")).First(line => line.StartsWith("execs_done", StringComparison.Ordinal)));
        Console.WriteLine($"{findings.Length} findings in {results}");
        return findings.Length == 0 ? 0 : 1;
    }

    /// <summary>Runs saved inputs without instrumentation, and prints what each raises.</summary>
    public static int Replay(FuzzTarget target, string[] files)
    {
        int failures = 0;
        foreach (string file in files)
        {
            try
            {
                target.Run(File.ReadAllBytes(file));
            }
            catch (Exception failure)
            {
                failures++;
                Console.WriteLine($"{file}\n{failure}\n");
            }
        }

        Console.WriteLine($"{failures} of {files.Length} inputs fail");
        return failures == 0 ? 0 : 1;
    }

    private static string Instrument(string folder)
    {
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)), overwrite: true);

        Fuzzer.Instrument(Path.Combine(folder, "SchemaGen.dll"), type => type.StartsWith("SchemaGen.", StringComparison.Ordinal), Options.Value);
        return Path.Combine(folder, Path.GetFileName(typeof(Campaign).Assembly.Location));
    }
}
