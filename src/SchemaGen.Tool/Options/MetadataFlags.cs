using System.CommandLine;
using SchemaGen.Tool.Files;

namespace SchemaGen.Tool.Options;

/// <summary>
/// What a project file says to the generator: its files, and their item metadata.
/// Each option is named after its metadata.
/// </summary>
internal sealed class MetadataFlags
{
    private readonly Option<string> _set =
        Flags.Text("--set", "name", "The set's name. The default comes from the entry file's name.");
    private readonly Option<string[]> _namespaces = Flags.Repeated(
        "--namespace",
        "[file=]name",
        "The C# namespace; with file=, that of one file's target namespace. "
            + "The default is the root namespace and the set's name.");

    private readonly Option<string[]> _roots =
        Flags.Repeated("--roots", "names", "Make classes only for what these root elements can reach.");
    private readonly Option<string> _generate =
        Flags.Choice("--generate", "With validator, make no classes. The default is all.", "all", "validator");
    private readonly Option<string> _accessibility =
        Flags.Choice("--accessibility", "Of the generated types. The default is public.", "public", "internal");
    private readonly Option<string> _numbers =
        Flags.Choice("--numbers", "With exact, unbounded numbers get types without a limit.", "default", "exact");
    private readonly Option<string[]> _references =
        Flags.Repeated("--reference", "file", "A schema that is only there to be referred to.");
    private readonly Option<string[]> _externals =
        Flags.Repeated("--external", "file", "A schema whose classes are in a library already.");
    private readonly Option<string[]> _libraries =
        Flags.Repeated("--library", "dll", "An assembly that has the classes of an --external schema.");
    private readonly Option<string[]> _interfaces =
        Flags.Repeated("--interfaces", "groups", "Make an interface for each of these groups, or for all.");
    private readonly Option<string[]> _catalogs =
        Flags.Repeated("--catalog", "file", "An OASIS catalog. As in a build, XML_CATALOG_FILES is not read.");
    private readonly Option<string[]> _warn = SchemaFlags.CreateWarn();
    private readonly Option<string> _version = SchemaFlags.CreateVersion();
    private readonly Option<string> _phase = SchemaFlags.CreatePhase();

    public Argument<string[]> Files { get; } = Flags.Files(
        "files",
        "What a project lists as AdditionalFiles: schemas, DTDs, rules and names files, or patterns.",
        ArgumentArity.OneOrMore);

    public IEnumerable<Option> Options =>
    [
        _set, _namespaces, _roots, _generate, _accessibility, _numbers, _interfaces, _references, _externals,
        _libraries, _catalogs, _warn, _version, _phase,
    ];

    /// <summary>The metadata of each file, by its full path.</summary>
    public Dictionary<string, Dictionary<string, string>> Items(ParseResult call, FileNames names)
    {
        var items = names.Schemas(call.GetValue(Files)!).ToDictionary(path => path, _ => Shared(call));
        foreach (string path in names.Schemas(call.GetValue(_references)!))
            items[path] = new() { ["SchemaGenGenerate"] = "none" };
        foreach (string path in names.Schemas(call.GetValue(_externals)!))
            items[path] = new() { ["SchemaGenGenerate"] = "external" };
        foreach (string path in call.GetValue(_catalogs)!.Concat(call.GetValue(_libraries)!).Select(names.Full))
            items.TryAdd(path, []);

        foreach (string setting in call.GetValue(_namespaces)!.Where(setting => setting.Contains('=')))
        {
            int equals = setting.LastIndexOf('=');
            foreach (string path in names.Schemas([setting[..equals]]))
            {
                var metadata = items.GetValueOrDefault(path)
                    ?? throw new UsageException(
                        $"--namespace names '{names.Shown(path)}', which is not among the given files");
                metadata["SchemaGenNamespace"] = setting[(equals + 1)..];
            }
        }

        return items;
    }

    private Dictionary<string, string> Shared(ParseResult call) => new()
    {
        ["SchemaGenSet"] = call.GetValue(_set) ?? "",
        ["SchemaGenNamespace"] = call.GetValue(_namespaces)!.Where(setting => !setting.Contains('=')).ToArray() switch
        {
            [] => "",
            [var only] => only,
            _ => throw new UsageException("Only one --namespace can be for all files; write the others as FILE=NAME"),
        },
        ["SchemaGenRoots"] = string.Join(' ', call.GetValue(_roots)!),
        ["SchemaGenInterfaces"] = string.Join(' ', call.GetValue(_interfaces)!),
        ["SchemaGenGenerate"] = call.GetValue(_generate) ?? "",
        ["SchemaGenAccessibility"] = call.GetValue(_accessibility) ?? "",
        ["SchemaGenNumbers"] = call.GetValue(_numbers) ?? "",
        ["SchemaGenXsdVersion"] = call.GetValue(_version) ?? "",
        ["SchemaGenPhase"] = call.GetValue(_phase) ?? "",
        ["SchemaGenWarnings"] = string.Join(' ', call.GetValue(_warn)!.Select(SchemaFlags.AsMetadata)),
    };
}
