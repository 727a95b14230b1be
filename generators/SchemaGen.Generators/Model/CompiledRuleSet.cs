using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Inputs.Rules;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.Validation.Schematron;

namespace SchemaGen.Generators.Model;

/// <summary>
/// The Schematron rules of a set after loading. Version 0.1.0 ignored their files, so nothing about them may fail a
/// build.
/// </summary>
internal sealed class CompiledRuleSet
{
    // A build cannot raise the limits, and the largest published rules pass the library's default.
    private const long MostSteps = 400_000_000;

    private static readonly string[] UnlistedExtensions =
        [".sch", ".xml", ".gc", ".rdf", ".xsl", ".xslt", ".ent", ".dtd", ".xsd"];

    private readonly List<XmlDiagnostic> _diagnostics = [];
    private readonly Dictionary<string, InputFile?> _files;

    public CompiledRuleSet(RulesInput input, CancellationToken cancellationToken)
    {
        _files = input.Files.Items.ToDictionary(file => file.Path, InputFile? (file) => file);
        foreach (var entries in input.Entries.Items.GroupBy(entry => entry.Metadata.Phase))
            Load([.. entries], entries.Key, cancellationToken);
        Set = new SchemaSet([], rules: [.. Programs]);
    }

    public List<RuleProgram> Programs { get; } = [];

    /// <summary>The names of the entries that are not applied, because of errors.</summary>
    public List<string> Faulty { get; } = [];

    /// <summary>The sound rules alone, for checking the project's documents.</summary>
    public SchemaSet Set { get; }

    public IReadOnlyList<XmlDiagnostic> Diagnostics => _diagnostics;

    /// <summary>Whether a file is one of the rules' own, such as a code list.</summary>
    public bool Has(string path) => _files.ContainsKey(path);

    public static XmlDiagnostic AsWarning(
        XmlDiagnostic diagnostic) => diagnostic.Severity == XmlDiagnosticSeverity.Error
        ? diagnostic.Fault.At(diagnostic.Location, diagnostic.Path, severity: XmlDiagnosticSeverity.Warning)
        : diagnostic;

    // Published rules have dangling names that do no harm. A missing file does, once a document reaches it.
    private static XmlDiagnostic SpareTheBuild(XmlDiagnostic diagnostic) =>
        diagnostic.Severity == XmlDiagnosticSeverity.Warning && diagnostic.Code.StartsWith(
            "SG24", StringComparison.Ordinal)
            ? diagnostic.Fault.At(diagnostic.Location, severity: XmlDiagnosticSeverity.Information)
            : AsWarning(diagnostic);

    private void Load(List<InputFile> entries, string? phase, CancellationToken cancellationToken)
    {
        var options = new SchemaOptions
        {
            Resolver = new SetResolver(request => Find(request, entries)),
            Phase = phase,
            MaxElements = SetInput.MostElements,
            MaxSteps = MostSteps,
        };
        Func<DomElement> Reader(InputFile entry) =>
            () => DomDocument.Parse(entry.Content.Bytes, options.ToReadOptions() with { BaseUri = entry.Path }).Root;

        var (programs, diagnostics) = RuleSetLoader.Load(entries.Select(Reader), options, cancellationToken);
        Programs.AddRange(programs);
        _diagnostics.AddRange(diagnostics.Select(SpareTheBuild));
        if (programs.Count == 0)
        {
            var culprit = entries.Find(entry => diagnostics.Any(
                fault => fault.File == entry.Path && fault.Severity == XmlDiagnosticSeverity.Error));
            Faulty.Add(FileContent.NameOf((culprit ?? entries[0]).Path));
        }
    }

    // The set will carry what it reads. So an unlisted file must look like data, and lie in or beside the folder of the
    // rules.
    private InputFile? Find(ResourceRequest request, List<InputFile> entries)
    {
        string path = request.Location;
        if (_files.TryGetValue(path, out var file))
            return file;

        bool IsNear(InputFile entry) => Path.GetDirectoryName(entry.Path) is { } folder
            && LocalPaths.IsWithin(path, Path.GetDirectoryName(folder) ?? folder);

        bool mayRead = !UriReferences.IsRemote(path)
            && Array.Exists(
                UnlistedExtensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            && entries.Exists(IsNear);
        if (!mayRead || DiskFiles.TryRead(path) is not { } bytes)
            return null;

        _diagnostics.Add(GeneratorErrors.ReadFromDisk(path).At(
            new XmlLocation(request.BaseUri, 1, 1), severity: XmlDiagnosticSeverity.Information));
        return _files[path] = new InputFile(new FileContent(path, bytes), FileMetadata.None);
    }
}
