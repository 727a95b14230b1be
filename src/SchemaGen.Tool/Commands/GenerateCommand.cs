using System.CommandLine;
using SchemaGen.Tool.Generation;
using SchemaGen.Tool.Options;
using SchemaGen.Tool.Reports;

namespace SchemaGen.Tool.Commands;

internal sealed class GenerateCommand : ToolCommand
{
    private readonly MetadataFlags _metadata = new();
    private readonly Option<string> _output =
        Flags.Text("--output", "dir", "The folder for the C# files. It is made if need be.", "-o");
    private readonly Option<bool> _check =
        Flags.Switch("--check", "Write nothing, and exit with 1 if the folder is not up to date.");
    private readonly Option<string> _rootNamespace =
        Flags.Text("--root-namespace", "name", "What the default namespace begins with, as a project's RootNamespace.");

    public GenerateCommand()
        : base("generate", "Write the C# that a build would generate from schemas, for checking it in.")
    {
        _output.Required = true;
        Add(_metadata.Files);
        AddOptions([_output, _check, _rootNamespace, .. _metadata.Options]);
    }

    public override ExitCode Execute(ParseResult call, Invocation run)
    {
        string path = run.Names.Full(call.GetValue(_output)!);
        var findings = new List<Finding>();
        var files = Read(_metadata.Items(call, run.Names), run, findings);
        var sources = findings.Count > 0
            ? null
            : run.Progress.While(
                "Generating",
                () => new Generator().Generate(files, call.GetValue(_rootNamespace), findings, run.Cancellation));

        var printer = new FindingPrinter(run);
        printer.ReadAndPrint(findings);
        if (sources is null || findings.Exists(finding => finding.IsError))
            return ExitCode.BadCall;
        if (sources.Count == 0)
        {
            throw new UsageException(
                "There is nothing to generate from: no file is a schema whose name ends in .xsd, .dtd or .sch");
        }

        var folder = new SourceFolder(path, sources);
        if (call.GetValue(_check))
            return Check(folder, printer);

        folder.Update(run.Outputs);
        string removed = folder.Stale.Count == 0 ? "" : $", {folder.Stale.Count} removed";
        run.Out.WriteLine($"{run.Names.Shown(path)}: {sources.Count} files, {folder.Changed.Count} written{removed}");
        return ExitCode.Success;
    }

    private static ExitCode Check(SourceFolder folder, FindingPrinter printer)
    {
        var outdated = folder.Changed.Select(file => file.Path).Concat(folder.Stale);
        List<Finding> differences = [.. outdated.Select(ToolFindings.Outdated)];
        printer.Print(differences);
        return differences.Count == 0 ? ExitCode.Success : ExitCode.BadDocument;
    }

    private static List<(string, byte[], IReadOnlyDictionary<string, string>)> Read(
        Dictionary<string, Dictionary<string, string>> items, Invocation run, List<Finding> findings)
    {
        var files = new List<(string, byte[], IReadOnlyDictionary<string, string>)>();
        foreach (var (path, metadata) in items)
        {
            try
            {
                files.Add((path, File.ReadAllBytes(path), metadata));
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                findings.Add(Finding.CannotOpen(path, run.Names, e));
            }
        }

        return files;
    }
}
