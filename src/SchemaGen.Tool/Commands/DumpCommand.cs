using System.CommandLine;
using System.Text;
using SchemaGen.Tool.Options;
using SchemaGen.Tool.Reports;

namespace SchemaGen.Tool.Commands;

internal sealed class DumpCommand : ToolCommand
{
    private readonly Argument<string[]> _schemas = Flags.Files(
        "schemas", "XML Schemas or DTDs, or patterns, that are loaded as one set.", ArgumentArity.OneOrMore);
    private readonly Option<string> _output =
        Flags.Text("--output", "file", "Write to this file instead of standard output.", "-o");
    private readonly SchemaFlags _loading = new();

    public DumpCommand()
        : base("dump", "Check a schema, and list its elements, attributes and types.")
    {
        Add(_schemas);
        AddOptions([_output, .. _loading.Options]);
    }

    public override ExitCode Execute(ParseResult call, Invocation run)
    {
        var paths = run.Names.Schemas(call.GetValue(_schemas)!);
        string? target = run.Names.Output(call.GetValue(_output));
        if (paths.Contains(target!))
        {
            throw new UsageException(
                $"The list would replace the schema '{run.Names.Shown(target!)}'; give --output another file");
        }

        var loader = _loading.CreateLoader(call, run);
        var set = loader.Load(paths);
        new FindingPrinter(run).ReadAndPrint(loader.Findings);
        if (set is null)
            return ExitCode.BadCall;

        string outline = set.Model.Dump();
        if (outline.Length == 0)
            run.Error.WriteLine("schemagen: warning: The schema declares no element, attribute or type");
        if (target is not null)
        {
            run.Outputs.Write(target, stream => stream.Write(Encoding.UTF8.GetBytes(outline)));
            return ExitCode.Success;
        }

        foreach (string line in outline.Split('\n').SkipLast(1))
            run.Out.WriteLine(line);
        return ExitCode.Success;
    }
}
