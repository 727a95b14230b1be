using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Model;

/// <summary>
/// Traces the errors of a load to the entries that bring them, and words a few of them for somebody who listed a whole
/// folder.
/// </summary>
internal sealed class LoadFaults
{
    private const int MostShown = 5;

    private readonly SetInput _input;
    private readonly ILookup<string?, string> _targets;
    private readonly Dictionary<string, HashSet<string>> _reach = [];
    private readonly Dictionary<string, string[]> _blamed = [];

    public LoadFaults(SetInput input)
    {
        _input = input;
        _targets = input.Links.Items.Where(link => link.Target is not null)
            .ToLookup(link => link.Request.BaseUri, link => link.Target!);
    }

    /// <summary>The entries that need none of the files with errors.</summary>
    public List<string> SoundEntries(IEnumerable<XmlDiagnostic> diagnostics) =>
        [.. _input.Entries.Items.Except(diagnostics.Where(IsError).SelectMany(EntriesWith))];

    /// <summary>All the warnings, and the first errors of each faulty entry with advice.</summary>
    public IEnumerable<XmlDiagnostic> Explain(IReadOnlyList<XmlDiagnostic> diagnostics) => diagnostics
        .Where(IsError)
        .GroupBy(error => string.Join("\n", EntriesWith(error)))
        .SelectMany(errors => Shorten([.. errors]))
        .Concat(diagnostics.Where(diagnostic => !IsError(diagnostic)));

    private static bool IsError(XmlDiagnostic diagnostic) => diagnostic.Severity == XmlDiagnosticSeverity.Error;

    private IEnumerable<XmlDiagnostic> Shorten(List<XmlDiagnostic> errors)
    {
        string[] entries = EntriesWith(errors[0]);
        bool hasOthers = _input.HasNeighbours || entries.Length < _input.Entries.Items.Count;
        for (int i = 0; i < Math.Min(errors.Count, MostShown); i++)
        {
            var fault = errors[i].Fault;
            if (fault.Kind == SchemaReferenceErrors.DuplicateKind && OtherFileOf(errors[i]) is { } other)
                fault = ExplainClash(fault, errors[i].File!, other);
            else if (hasOthers)
                fault = fault.WithWayOut([.. entries.Select(FileContent.NameOf)]);
            if (i == MostShown - 1 && errors.Count > MostShown)
                fault = fault.WithMore(errors.Count - MostShown);
            yield return fault.At(errors[i].Location);
        }
    }

    // The message gives the place of the first definition.
    private string? OtherFileOf(XmlDiagnostic clash) => _input.Files.Items
        .Select(file => file.Path)
        .FirstOrDefault(path => path != clash.File && clash.Message.Contains($" {Wording.Printable(path)}("));

    private Fault ExplainClash(Fault clash, string one, string other)
    {
        var paths = _input.Files.Items.Select(file => file.Path).OrderBy(path => Reach(path).Count).ToList();
        if (paths.Find(path => Reach(path).Contains(one) && Reach(path).Contains(other)) is { } parent)
            return clash.JoinedBy(FileContent.NameOf(parent), refersToBoth: true);

        bool IsNeededWith(string file, string path) => EntriesWith(file).Any(entry => Reach(entry).Contains(path));
        return paths.FindLast(path => IsNeededWith(one, path) && IsNeededWith(other, path)) is { } shared
            ? clash.JoinedBy(FileContent.NameOf(shared), refersToBoth: false)
            : clash.JoinedByName(_input.Settings.Name);
    }

    private string[] EntriesWith(XmlDiagnostic error) => EntriesWith(error.File ?? "");

    // A fault that lies in no file of the set is every entry's.
    private string[] EntriesWith(string file)
    {
        if (_blamed.TryGetValue(file, out string[]? known))
            return known;
        string[] entries = [.. _input.Entries.Items.Where(entry => Reach(entry).Contains(file))];
        return _blamed[file] = entries.Length > 0 ? entries : [.. _input.Entries.Items];
    }

    private HashSet<string> Reach(string start)
    {
        if (!_reach.TryGetValue(start, out var seen))
            FileGraph.Reach(start, _reach[start] = seen = [], path => _targets[path]);
        return seen;
    }
}
