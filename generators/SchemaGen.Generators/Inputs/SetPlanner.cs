using SchemaGen.Diagnostics;

namespace SchemaGen.Generators.Inputs;

/// <summary>Sorts a project's files into sets.</summary>
internal sealed class SetPlanner
{
    private readonly List<Finding> _projectFindings = [];
    private readonly List<(string? Stated, FileGraph Graph)> _sets = [];
    private readonly List<InputFile> _files;
    private readonly FileFinder _finder;
    private readonly CancellationToken _cancellationToken;

    private SetPlanner(IEnumerable<InputFile> files, CancellationToken cancellationToken)
    {
        _files = [.. files.GroupBy(file => file.Path).Select(same => same.Last()).OrderBy(file => file.Path, StringComparer.Ordinal)];
        _finder = new FileFinder(_files, _projectFindings);
        _cancellationToken = cancellationToken;
    }

    /// <summary>The sets in an order that depends on their files alone. Faults that belong to none come last, in a set without entries.</summary>
    public static List<SetInput> Plan(IEnumerable<InputFile> files, string? rootNamespace, CancellationToken cancellationToken)
    {
        var planner = new SetPlanner(files, cancellationToken);
        planner.FindSchemaSets();
        planner.FindDtdSets();
        return planner.Describe(rootNamespace);
    }

    private IEnumerable<InputFile> Seeds(FileKind kind) =>
        _files.Where(file => file.Content.Kind == kind && !file.IsOnlyReferredTo && !FileGraph.IsXmlNamespace(file));

    private FileGraph GraphOf(IEnumerable<InputFile> seeds, string? set) => new(seeds, _finder, set, _cancellationToken);

    private void FindSchemaSets()
    {
        foreach (var family in GraphOf(Seeds(FileKind.Xsd), null).Families())
        {
            var stated = family.Select(file => file.Metadata.Set).OfType<string>().Distinct().ToList();
            if (stated.Count <= 1)
            {
                _sets.Add((stated.FirstOrDefault(), GraphOf(family, stated.FirstOrDefault())));
                continue;
            }

            // Named sets that share a file each get their own copy of it.
            var named = stated.ConvertAll(set => (Stated: (string?)set, Graph: GraphOf(family.Where(file => file.Metadata.Set == set), set)));
            _sets.AddRange(named);
            var rest = GraphOf(family.Except(named.SelectMany(set => set.Graph.Files)), null);
            _sets.AddRange(rest.Families().Select(others => ((string?)null, GraphOf(others, null))));
        }
    }

    private void FindDtdSets()
    {
        var graphs = Seeds(FileKind.Dtd).Select(file => (File: file, Graph: GraphOf([file], file.Metadata.Set))).ToList();
        foreach (var (file, graph) in graphs)
        {
            if (graphs.Exists(other => other.File != file && other.Graph.Files.Contains(file) && !graph.Files.Contains(other.File)))
                continue;
            if (file.Metadata.Set is { } stated && _sets.Exists(set => set.Stated == stated))
                _projectFindings.Add(new(GeneratorErrors.TwoKinds(stated), file.Start));
            else
                _sets.Add((file.Metadata.Set, graph));
        }
    }

    private List<SetInput> Describe(string? rootNamespace)
    {
        var entries = _sets.ConvertAll(set => set.Graph.Entries(byLocationOnly: false));
        string[] names = SetNames.Choose([.. _sets.Select((set, i) => (set.Stated, (IReadOnlyList<InputFile>)entries[i]))]);
        var renames = ReadNamesFiles(names);
        var inputs = _sets.Select((set, i) =>
        {
            var files = set.Graph.Files.OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
            var settings = new SettingsReader(entries[i], [.. entries[i].Union(files)], set.Graph.Findings).Read(names[i], rootNamespace);
            var paths = set.Graph.Entries(byLocationOnly: true).Select(file => file.Path);
            return new SetInput(settings, new(paths), new(files), new(set.Graph.Links), new(renames[names[i]]), new(set.Graph.Findings));
        }).ToList();

        if (_projectFindings.Count > 0)
            inputs.Add(new SetInput(new SetSettings("", ""), new([]), new([]), new([]), new([]), new(_projectFindings)));
        return inputs;
    }

    private ILookup<string, Rename> ReadNamesFiles(string[] sets)
    {
        var renames = new List<(string Set, Rename Rename)>();
        foreach (var file in _files.Where(file => file.Content.Kind == FileKind.Names).Select(file => new NamesFile(file, _projectFindings)))
        {
            string? set = file.Set is { } stated ? SetNames.Stated(stated) : sets is [var only] ? only : null;
            if (set is null)
                _projectFindings.Add(new(GeneratorErrors.EntryLacks(FileContent.NamesRoot, "set"), file.Location));
            else if (!sets.Contains(set))
                _projectFindings.Add(new(GeneratorErrors.NothingToRename(set, Spelling.Nearest(set, sets)), file.Location, XmlDiagnosticSeverity.Warning));
            else
                renames.AddRange(file.Renames.Select(rename => (set, rename)));
        }

        return renames.ToLookup(entry => entry.Set, entry => entry.Rename);
    }
}
