using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Declarations;
using SchemaGen.Resources;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Text;

namespace SchemaGen.Generators.Inputs;

/// <summary>The files that some seeds lead to, and how, as one set sees them.</summary>
internal sealed class FileGraph
{
    private readonly Dictionary<InputFile, List<(InputFile Target, bool HasLocation)>> _edges = [];
    private readonly List<InputFile> _seeds;
    private readonly FileFinder _finder;
    private readonly string? _set;

    public FileGraph(IEnumerable<InputFile> seeds, FileFinder finder, string? set, CancellationToken cancellationToken)
    {
        (_finder, _set) = (finder, set);
        _seeds = [.. seeds.OrderBy(file => file.Path.Count(c => c is '/' or '\\')).ThenBy(file => file.Path, StringComparer.Ordinal)];
        var pending = new Queue<InputFile>(_seeds);
        while (pending.TryDequeue(out var file))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!_edges.TryAdd(file, []))
                continue;
            if (file.Content.Kind == FileKind.Xsd)
                FollowSchema(file);
            else if (_seeds.Contains(file))
                FollowDtd(file);
            _edges[file].ForEach(edge => pending.Enqueue(edge.Target));
        }
    }

    public IEnumerable<InputFile> Files => _edges.Keys;

    public List<Link> Links { get; } = [];

    public List<Finding> Findings { get; } = [];

    /// <summary>The <c>xml:</c> namespace is built in: its schema is no set of its own, and joins no others.</summary>
    public static bool IsXmlNamespace(InputFile file) => file.Content is { Kind: FileKind.Xsd, Outline.TargetNamespace: XmlNamespaces.Xml };

    /// <summary>The fewest seeds from which all others are reached; of a circle, the first.</summary>
    /// <param name="byLocationOnly">Leaves out imports that name only a namespace, which a loader follows only in need.</param>
    public List<InputFile> Entries(bool byLocationOnly)
    {
        List<InputFile> Starts(IEnumerable<InputFile> order)
        {
            var seen = new HashSet<InputFile>();
            return [.. order.Where(file => Reach(file, seen, edge => edge.HasLocation || !byLocationOnly).Count > 0)];
        }

        // A later start may reach an earlier one, but never the other way round.
        return [.. Starts(Enumerable.Reverse(Starts(_seeds))).OrderBy(file => file.Path, StringComparer.Ordinal)];
    }

    /// <summary>The seeds, grouped with those that they share a file or a SchemaGenSet with.</summary>
    public IEnumerable<List<InputFile>> Families()
    {
        var neighbours = Files.ToDictionary(file => file, _ => new List<InputFile>());
        var joins = _edges.SelectMany(from => from.Value.Where(edge => !IsXmlNamespace(edge.Target)).Select(edge => (from.Key, edge.Target)))
            .Concat(Files.Where(file => file.Metadata.Set is not null).GroupBy(file => file.Metadata.Set).SelectMany(set => set.Select(file => (set.First(), file))));
        foreach (var (one, other) in joins)
        {
            neighbours[one].Add(other);
            neighbours[other].Add(one);
        }

        var seen = new HashSet<InputFile>();
        return _seeds.Select(seed => Reach(seed, seen, file => neighbours[file])).Where(family => family.Count > 0).Select(family => family.Intersect(_seeds).ToList());
    }

    private static List<InputFile> Reach(InputFile start, HashSet<InputFile> seen, Func<InputFile, IEnumerable<InputFile>> next)
    {
        List<InputFile> reached = seen.Add(start) ? [start] : [];
        for (int i = 0; i < reached.Count; i++)
            reached.AddRange(next(reached[i]).Where(seen.Add));
        return reached;
    }

    private List<InputFile> Reach(InputFile start, HashSet<InputFile> seen, Func<(InputFile Target, bool HasLocation), bool> follows) =>
        Reach(start, seen, file => _edges[file].Where(follows).Select(edge => edge.Target));

    private void FollowSchema(InputFile file)
    {
        foreach (var reference in file.Content.Outline.References)
        {
            bool isImport = reference.Kind == SchemaReferenceKind.Import;
            var request = new ResourceRequest(reference.SchemaLocation ?? "", file.Path, isImport ? reference.Namespace : null, ResourceKind.Schema);
            string? uri = isImport ? reference.Namespace ?? "" : file.Content.Outline.TargetNamespace is { Length: > 0 } own ? own : null;
            if (_finder.Find(request, _set ?? file.Metadata.Set, uri, isImport) is { } target)
                Join(file, request, target, reference.Location);
            else if (request.Reference.Length > 0)
                Links.Add(new Link(request, null, _finder.Explain(request)));
        }
    }

    // Which modules a DTD has depends on its parameter entities, so only reading it tells.
    private void FollowDtd(InputFile file)
    {
        var recorder = new SetResolver(request => _finder.Find(request, _set ?? file.Metadata.Set) is { } target ? Join(file, request, target, file.Start) : null);
        try
        {
            using var resource = file.Content.Open();
            DtdParser.ParseExternal(resource, new ReadOptions { Resolver = recorder });
        }
        catch (SchemaGenException)
        {
            // Compiling the set meets the same fault and reports it, unless this file is only a module of another.
        }
    }

    private InputFile Join(InputFile from, ResourceRequest request, InputFile target, XmlLocation location)
    {
        if (!_finder.IsListed(target) && !IsXmlNamespace(target) && !Links.Exists(link => link.Target == target.Path))
            Findings.Add(new(GeneratorErrors.ReadFromDisk(target.Path), location, XmlDiagnosticSeverity.Warning));
        Links.Add(new Link(request, target.Path));
        _edges[from].Add((target, request.Reference.Length > 0));
        return target;
    }
}
