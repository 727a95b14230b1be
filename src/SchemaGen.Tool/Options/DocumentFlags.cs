using System.CommandLine;
using SchemaGen.Parsing;
using SchemaGen.Tool.Documents;
using SchemaGen.Tool.Reports;

namespace SchemaGen.Tool.Options;

/// <summary>Which documents are read, how, and by what they are judged.</summary>
internal sealed class DocumentFlags
{
    private readonly Option<string[]> _allow =
        Flags.Repeated("--allow", "dir", "Let documents read files under this folder too, beside their own.");
    private readonly Option<bool> _xinclude =
        Flags.Switch("--xinclude", "Replace xi:include elements by what they name.");
    private readonly Option<bool> _noFixup =
        Flags.Switch("--no-xinclude-fixup", "Add no xml:base or xml:lang to included elements.");
    private readonly Option<string> _encoding =
        Flags.Text("--input-encoding", "name", "Read documents in this encoding, whatever they declare.");
    private readonly Option<bool> _noNamespaces =
        Flags.Switch("--no-namespaces", "Read a colon in a name as a letter like any other.");
    private readonly Option<int?> _jobs =
        Flags.Count("--jobs", "How many files to work on at once. The default is one for each processor.", "-j");
    private readonly SchemaFlags _loading = new();

    public Argument<string[]> Files { get; } = Flags.Files(
        "files", "Documents, patterns such as \"in/**/*.xml\", or - for standard input.", ArgumentArity.OneOrMore);

    public Option<string[]> Schemas { get; } = Flags.Repeated(
        "--schema", "file", "An XML Schema, DTD or Schematron schema to validate by. Repeat it for several.", "-s");

    public IEnumerable<Option> Options =>
        [_allow, _xinclude, _noFixup, _encoding, _noNamespaces, .. _loading.Options, _jobs];

    public int Jobs(ParseResult call) => call.GetValue(_jobs) ?? Environment.ProcessorCount;

    /// <summary>
    /// Loads the catalogs and schemas.
    /// Null when one of them has errors, which are then among the <paramref name="findings"/>.
    /// </summary>
    public DocumentChecker? CreateChecker(ParseResult call, Invocation run, out List<Finding> findings)
    {
        string[] folders = [.. call.GetValue(_allow)!.Select(run.Names.Full)];
        if (Array.Find(folders, folder => !Directory.Exists(folder)) is { } missing)
            throw new UsageException($"--allow takes a folder, and '{run.Names.Shown(missing)}' is none");
        if (call.GetValue(_noFixup) && !call.GetValue(_xinclude))
            throw new UsageException($"{_noFixup.Name} needs {_xinclude.Name}");

        string? encoding = call.GetValue(_encoding) is { } name ? Flags.KnownEncoding(name) : null;
        var loader = _loading.CreateLoader(call, run);
        var paths = run.Names.Schemas(call.GetValue(Schemas)!);
        var given = paths.Count == 0 ? null : loader.Load(paths);
        findings = loader.Findings;
        if (findings.Exists(finding => finding.IsError))
            return null;

        var read = new ReadOptions
        {
            Encoding = encoding,
            Namespaces = !call.GetValue(_noNamespaces),
            Limits = loader.Options.Limits,
        };
        return new DocumentChecker(new FileAccessRules(read, folders, loader), new BasisChooser(loader.Options))
        {
            Given = given is null ? null : new Basis(BasisKind.Schema, given, paths),
            Includes = call.GetValue(_xinclude),
            FixesIncludes = !call.GetValue(_noFixup),
        };
    }
}
