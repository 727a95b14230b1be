using System.Diagnostics;

namespace SchemaGen.Testing;

/// <summary>Runs a program that a test compares us with.</summary>
public static class OutsideProgram
{
    /// <summary>Why a test that needs these programs is skipped, or null when all are on the path.</summary>
    public static string Absence(params string[] names) =>
        names.FirstOrDefault(name => !IsOnPath(name)) is { } missing ? $"Needs {missing} on the path." : null;

    public static (int ExitCode, byte[] Output) Run(string name, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(name, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start);
        process.BeginErrorReadLine();
        var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        return (process.ExitCode, output.ToArray());
    }

    private static bool IsOnPath(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)));
}

/// <summary>A fact that is reported as skipped where one of the programs is absent.</summary>
public sealed class ProgramFactAttribute : FactAttribute
{
    public ProgramFactAttribute(params string[] programs) => Skip = OutsideProgram.Absence(programs);

    public bool NeedsCorpus
    {
        get;
        set => (field, Skip) = (value, Skip ?? (value ? Corpus.Absence : null));
    }
}
