using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs.Grouping;
using SchemaGen.Generators.Inputs.Rules;

namespace SchemaGen.Generators.Inputs;

/// <summary>Sorts a project's files into sets.</summary>
internal sealed class SetPlanner
{
    private readonly List<Finding> _projectFindings = [];
    private readonly List<PlannedSet> _sets = [];
    private readonly List<InputFile> _files;
    private readonly FileFinder _finder;
    private readonly CancellationToken _cancellationToken;

    private SetPlanner(IEnumerable<InputFile> files, CancellationToken cancellationToken)
    {
        _files =
        [
            .. files.GroupBy(file => file.Path)
                .Select(same => same.Last())
                .OrderBy(file => file.Path, StringComparer.Ordinal),
        ];
        _finder = new FileFinder(_files.FindAll(file => file.Content.Kind != FileKind.Rules), _projectFindings);
        _cancellationToken = cancellationToken;
    }

    /// <summary>
    /// The sets in an order that depends on their files alone.
    /// Faults that belong to none come last, in a set without entries.
    /// </summary>
    public static List<SetInput> Plan(
        IEnumerable<InputFile> files,
        string? rootNamespace,
        EquatableArray<string> libraries,
        CancellationToken cancellationToken)
    {
        var planner = new SetPlanner(files, cancellationToken);
        var schemas = new SchemaSetFinder(planner._finder, cancellationToken);
        planner._sets.AddRange(schemas.OfSchemas([.. planner.Seeds(FileKind.Xsd)]));
        planner.FindDtdSets();
        planner._sets.AddRange(schemas.OfDescriptions(planner.Seeds(FileKind.Wsdl), [.. planner._sets]));
        return planner.Describe(rootNamespace)
            .ConvertAll(
                input =>
                    input.Files.Items.Any(file => file.MayBeExternal) ? input with { Libraries = libraries } : input);
    }

    private IEnumerable<InputFile> Seeds(FileKind kind) =>
        _files.Where(file => file.Content.Kind == kind && !file.IsOnlyReferredTo && !FileGraph.IsXmlNamespace(file));

    private FileGraph GraphOf(IEnumerable<InputFile> seeds, string? set) =>
        new(seeds, _finder, set, _cancellationToken);

    private void FindDtdSets()
    {
        var graphs = Seeds(FileKind.Dtd)
            .Select(file => (File: file, Graph: GraphOf([file], file.Metadata.Set)))
            .ToList();
        foreach (var (file, graph) in graphs)
        {
            if (graphs.Exists(other =>
                other.File != file && other.Graph.Files.Contains(file) && !graph.Files.Contains(other.File)))
            {
                continue;
            }

            if (file.Metadata.Set is { } stated && _sets.Exists(set => set.Stated == stated))
                _projectFindings.Add(new(GeneratorErrors.TwoKinds(stated), file.Start));
            else
                _sets.Add(new PlannedSet(file.Metadata.Set, graph));
        }
    }

    private List<SetInput> Describe(string? rootNamespace)
    {
        string[] names = SetNames.Choose(_sets);
        var renames = ReadNamesFiles(names);
        var inputs = _sets.Select((set, i) => Describe(set, names[i], rootNamespace, renames[names[i]])).ToList();
        var settings = inputs.ConvertAll(input => input.Settings);
        inputs = inputs.ConvertAll(input => input with { Settings = SetNamespaces.Separate(input.Settings, settings) });
        inputs = new RulePlanner(_files, rootNamespace).AddTo(inputs);

        if (_projectFindings.Count > 0)
        {
            inputs.Add(new SetInput(
                new SetSettings("", ""), new([]), new([]), new([]), new([]), new(_projectFindings)));
        }

        return inputs;
    }

    private SetInput Describe(PlannedSet set, string name, string? rootNamespace, IEnumerable<Rename> renames)
    {
        var files = FilesOf(set).OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        var findings = set.Graph.Findings;
        var settings = new SettingsReader(set.Entries, [.. set.Entries.Union(files)], findings)
            .Read(name, rootNamespace);
        if (SetNames.IsAccidental(set) && set.Entries.TrueForAll(file => file.Metadata.Namespace is null))
        {
            findings.Add(
                new(
                    SetErrors.AccidentalName(name, set.Entries.Count),
                    set.Entries[0].Start,
                    XmlDiagnosticSeverity.Information));
        }

        var paths = set.Graph.Entries(byLocationOnly: true).Select(file => file.Path);
        return new SetInput(
            settings with { Origin = set.Origin },
            new(paths),
            new(files),
            new(set.Graph.Links),
            new(renames),
            new(findings))
        {
            HasNeighbours = _sets.Count > 1,
        };
    }

    // A schema that has its own set gives a description only the types that it uses, and in the description's
    // namespace.
    private IEnumerable<InputFile> FilesOf(PlannedSet set)
    {
        if (set.Origin != SetOrigin.Wsdl)
            return set.Graph.Files;
        var generated = _sets.Where(other => other.Origin != SetOrigin.Wsdl)
            .SelectMany(other => other.Graph.Files)
            .ToHashSet();
        return set.Graph.Files.Select(file => generated.Contains(file) && !file.IsExternal
            ? file with { Metadata = file.Metadata with { Generate = "none", Namespace = null, Roots = null } }
            : file);
    }

    private ILookup<string, Rename> ReadNamesFiles(string[] sets)
    {
        string[] ofSchemas = [.. sets.Where((_, i) => _sets[i].Origin != SetOrigin.Wsdl)];
        string? onlySet = ofSchemas is [var first] ? first : sets is [var only] ? only : null;
        var renames = new List<(string Set, Rename Rename)>();
        foreach (var file in _files.Where(file => file.Content.Kind == FileKind.Names)
            .Select(file => new NamesFile(file, _projectFindings)))
        {
            string? set = file.Set is { } stated ? SetNames.Stated(stated) : onlySet;
            if (set is null)
            {
                _projectFindings.Add(new(GeneratorErrors.EntryLacks(FileContent.NamesRoot, "set"), file.Location));
            }
            else if (!sets.Contains(set))
            {
                _projectFindings.Add(new(
                    GeneratorErrors.NothingToRename(set, Spelling.Nearest(set, sets)),
                    file.Location,
                    XmlDiagnosticSeverity.Warning));
            }
            else
            {
                renames.AddRange(file.Renames.Select(rename => (set, rename)));
            }
        }

        return renames.ToLookup(entry => entry.Set, entry => entry.Rename);
    }
}
