using System.Diagnostics;
using System.Runtime.InteropServices;
using SchemaGen.Validation;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>A clean build of a project that has a large vocabulary, and one after an edit, beside an empty project. Each starts its own compiler.</summary>
internal static partial class BuildCost
{
    public const string ChildCommand = "clean-build";

    public static void Report()
    {
        string[] names = Corpus.Absence is null ? ["empty", "en16931", "ubl", "netex"] : ["empty"];
        var rounds = Enumerable.Range(0, 3).Select(_ => Array.ConvertAll(names, name => Build(FolderOf(name)))).ToList();
        double Seconds(int project) => Timing.Median(rounds.Select(round => round[project].Seconds));
        double Again(int project) => Timing.Median(rounds.Select(round => round[project].Again));

        Console.WriteLine("| Project | seconds | times the empty one | after editing one .cs file, seconds | generated source, MB | peak memory, MB |\n|---|--:|--:|--:|--:|--:|");
        foreach (var (i, name) in names.Index())
            Console.WriteLine($"| {name} | {Seconds(i):F1} | {Seconds(i) / Seconds(0):F1} | {Again(i):F1} | {rounds[0][i].Source / 1e6:F1} | {rounds.Max(round => round[i].Memory) / 1e6:F0} |");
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

    private static string FolderOf(string name) => name switch
    {
        "empty" => null,
        "en16931" => RuleSpeed.Folder,
        _ => Path.Combine(Corpus.Vocabulary(name).Folder, "schema"),
    };

    private static (double Seconds, double Again, long Source, double Memory) Build(string schemas)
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
                <AdditionalFiles Include="{schemas}/**/*.xsd;{schemas}/**/*.sch" />
              </ItemGroup>
            </Project>
            """);
        folder.Write("Own.cs", "public class Own { }");
        double[] figures = Timing.InChild(ChildCommand, project);
        folder.Write("Own.cs", "public class Own { public int Edited; }");
        double again = Timing.InChild(ChildCommand, project)[0];
        return (figures[0], again, new DirectoryInfo(folder.Root).EnumerateFiles("*.g.cs", SearchOption.AllDirectories).Sum(file => file.Length), figures[1]);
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
