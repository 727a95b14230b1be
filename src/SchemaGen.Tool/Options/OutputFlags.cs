using System.CommandLine;
using SchemaGen.Tool.Files;

namespace SchemaGen.Tool.Options;

/// <summary>Where the converted documents go, and whether they begin with a byte order mark.</summary>
internal sealed class OutputFlags
{
    private readonly Option<string> _output =
        Flags.Text("--output", "file", "Write to this file instead of standard output.", "-o");
    private readonly Option<bool> _inPlace = Flags.Switch("--in-place", "Replace each file by its result.", "-i");
    private readonly Option<bool> _bom = Flags.Switch("--bom", "Begin with a byte order mark.");
    private readonly Option<bool> _noBom = Flags.Switch("--no-bom", "Write no byte order mark.");

    public IEnumerable<Option> Options => [_output, _inPlace, _bom, _noBom];

    public Option Mark => _bom;

    /// <summary>Refuses a place to write to beside a flag that writes nothing.</summary>
    public void ExcludeTargets(ParseResult call, Option flag)
    {
        call.Exclude(flag, _output);
        call.Exclude(flag, _inPlace);
    }

    public bool? ByteOrderMark(ParseResult call)
    {
        call.Exclude(_bom, _noBom);
        return call.GetValue(_bom) ? true : call.GetValue(_noBom) ? false : null;
    }

    /// <summary>Gives for each input the file to write, or null for standard output.</summary>
    public Func<string, string?> Targets(ParseResult call, FileNames names, List<string> inputs)
    {
        call.Exclude(_output, _inPlace);
        if (call.GetValue(_inPlace))
        {
            return inputs.Contains(names.StandardInput)
                ? throw new UsageException("--in-place cannot replace standard input")
                : input => input;
        }

        if (inputs.Count > 1)
            throw new UsageException($"{inputs.Count} files cannot go to one output; give one file, or --in-place");

        string? target = names.Output(call.GetValue(_output));
        return _ => target;
    }
}
