using System.Diagnostics;
using System.Runtime.InteropServices;
using SchemaGen.Validation;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>A clean build of a project that has a large vocabulary, beside that of an empty one. Each starts its own compiler.</summary>
internal static partial class BuildCost
{
    public const string ChildCommand = "clean-build";

    public static void Report()
    {
        double empty = Timing.Median(Enumerable.Range(0, 5).Select(_ => Build(null).Seconds));
        Console.WriteLine($"| Project | seconds | times the empty one | generated source, MB | peak memory, MB |\n|---|--:|--:|--:|--:|\n| empty | {empty:F1} | 1 | | |");
        foreach (string name in Corpus.Absence is null ? new[] { "ubl", "netex" } : [])
        {
            var (seconds, source, memory) = Build(Path.Combine(Corpus.Vocabulary(name).Folder, "schema"));
            Console.WriteLine($"| {name} | {seconds:F1} | {seconds / empty:F1} | {source / 1e6:F1} | {memory / 1e6:F0} |");
        }
    }

    /// <summary>Builds in a process of its own, whose descendants are only that build's, so that their peak memory can be asked for.</summary>
    public static int RunChild(string project)
    {
        long start = Stopwatch.GetTimestamp();
        using var build = Process.Start(new ProcessStartInfo("dotnet", ["build", project, "--disable-build-servers"]) { RedirectStandardOutput = true });
        string output = build.StandardOutput.ReadToEnd();
        build.WaitForExit();
        Console.Write(build.ExitCode == 0 ? $"{Stopwatch.GetElapsedTime(start).TotalSeconds} {PeakOfChildren()}" : output);
        return build.ExitCode;
    }

    private static (double Seconds, long Source, double Memory) Build(string schemas)
    {
        using var folder = new TempFolder();
        string project = folder.Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <EmitCompilerGeneratedFiles>true</EmitCompilerGeneratedFiles>
              </PropertyGroup>
              <Import Condition="'{schemas}' != ''" Project="{Corpus.Checkout}/generators/SchemaGen.Generators/build/SchemaGen.props" />
              <ItemGroup Condition="'{schemas}' != ''">
                <Reference Include="{typeof(SchemaSet).Assembly.Location}" />
                <Analyzer Include="{AppContext.BaseDirectory}generator/*.dll" />
                <AdditionalFiles Include="{schemas}/**/*.xsd" />
              </ItemGroup>
            </Project>
            """);
        double[] figures = Timing.InChild(ChildCommand, project);
        return (figures[0], new DirectoryInfo(folder.Root).EnumerateFiles("*.g.cs", SearchOption.AllDirectories).Sum(file => file.Length), figures[1]);
    }

    // The fifth word of Linux's struct rusage is the largest resident set, in kilobytes.
    private static double PeakOfChildren()
    {
        long[] usage = new long[18];
        return OperatingSystem.IsLinux() && getrusage(-1, usage) == 0 ? usage[4] * 1024.0 : double.NaN;
    }

    [LibraryImport("libc")]
    private static partial int getrusage(int who, [Out] long[] usage);
}
