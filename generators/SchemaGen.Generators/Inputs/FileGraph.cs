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
    private readonly Dictionary<InputFile, List<Edge>> _edges = [];
    private readonly Queue<InputFile> _pending;
    private readonly Queue<(InputFile From, SchemaOutline Schema, SchemaReference Reference)> _misplaced = new();
    private readonly List<InputFile> _seeds;
    private readonly List<InputFile> _needed = [];
    private readonly FileFinder _finder;
    private readonly string? _set;
    private readonly bool _sharesCopies;

    /// <param name="seeds">Where it starts.</param>
    /// <param name="finder">Resolves references.</param>
    /// <param name="set">The SchemaGenSet that asks; null for none.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <param name="sharesCopies">
    /// Whether a reference that several files could satisfy takes one that is here already, or the nearest.
    /// </param>
    public FileGraph(
        IEnumerable<InputFile> seeds,
        FileFinder finder,
        string? set,
        CancellationToken cancellationToken,
        bool sharesCopies = false)
    {
        _finder = finder;
        _set = set;
        _sharesCopies = sharesCopies;
        _seeds =
        [
            .. seeds.OrderBy(file => file.Path.Count(c => c is '/' or '\\'))
                .ThenBy(file => file.Path, StringComparer.Ordinal),
        ];
        _pending = new Queue<InputFile>(_seeds);
        while (_pending.Count + _misplaced.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (_pending.TryDequeue(out var file))
                Follow(file);
            else
                Guess(_misplaced.Dequeue());
        }
    }

    /// <summary>Whether some reference could have meant another file.</summary>
    public bool HasGuessedCopies { get; private set; }

    public IEnumerable<InputFile> Files => _edges.Keys;

    public List<Link> Links { get; } = [];

    public List<Finding> Findings { get; } = [];

    /// <summary>The <c>xml:</c> namespace is built in: its schema is no set of its own, and joins no others.</summary>
    public static bool IsXmlNamespace(InputFile file) =>
        file.Content is { Kind: FileKind.Xsd, Outline.TargetNamespace: XmlNamespaces.Xml };

    /// <summary>What can be reached from a start and is not yet seen, in the order of distance.</summary>
    public static List<T> Reach<T>(T start, HashSet<T> seen, Func<T, IEnumerable<T>> next)
    {
        List<T> reached = seen.Add(start) ? [start] : [];
        for (int i = 0; i < reached.Count; i++)
            reached.AddRange(next(reached[i]).Where(seen.Add));
        return reached;
    }

    public bool IsSeed(InputFile file) => _seeds.Contains(file);

    /// <summary>
    /// Each schema file with each namespace that it adds to. One that declares none takes its includers'.
    /// </summary>
    public IEnumerable<(InputFile File, string Namespace)> FilesWithNamespaces()
    {
        static (InputFile File, string Namespace) Joining(InputFile file, string includer) =>
            (file, file.Content.Outline.TargetNamespace is { Length: > 0 } own ? own : includer);

        var seen = new HashSet<(InputFile File, string Namespace)>();
        return Entries(byLocationOnly: false).SelectMany(entry => Reach(
            Joining(entry, ""), seen, from =>
                _edges[from.File].Select(edge => Joining(edge.Target, edge.IsImport ? "" : from.Namespace))));
    }

    /// <summary>The fewest seeds from which all others are reached; of a circle, the first.</summary>
    /// <param name="byLocationOnly">Counts only the references that a loader is sure to follow.</param>
    public List<InputFile> Entries(bool byLocationOnly)
    {
        IEnumerable<InputFile> Targets(InputFile file) =>
            _edges[file].Where(edge => edge.HasLocation || !byLocationOnly).Select(edge => edge.Target);

        List<InputFile> Starts(IEnumerable<InputFile> order)
        {
            var seen = new HashSet<InputFile>();
            return [.. order.Where(file => Reach(file, seen, Targets).Count > 0)];
        }

        // A later start may reach an earlier one, but never the other way round.
        return
        [
            .. Starts(Enumerable.Reverse(Starts(_seeds.Concat(_needed))))
                .OrderBy(file => file.Path, StringComparer.Ordinal),
        ];
    }

    /// <summary>The seeds, grouped with those that they share a file or a SchemaGenSet with.</summary>
    public IEnumerable<List<InputFile>> Families()
    {
        var neighbours = Files.ToDictionary(file => file, _ => new List<InputFile>());
        var joins = _edges.SelectMany(from =>
            from.Value.Where(edge => !IsXmlNamespace(edge.Target)).Select(edge => (from.Key, edge.Target)))
            .Concat(
                Files.Where(file => file.Metadata.Set is not null)
                    .GroupBy(file => file.Metadata.Set)
                    .SelectMany(set => set.Select(file => (set.First(), file))));
        foreach (var (one, other) in joins)
        {
            neighbours[one].Add(other);
            neighbours[other].Add(one);
        }

        var seen = new HashSet<InputFile>();
        return _seeds.Select(seed => Reach(seed, seen, file => neighbours[file]))
            .Where(family => family.Count > 0)
            .Select(family => family.Intersect(_seeds).ToList());
    }

    private static ResourceRequest RequestOf(InputFile file, SchemaReference reference) => new(
        reference.SchemaLocation ?? "", file.Path, reference.Kind == SchemaReferenceKind.Import
            ? reference.Namespace
            : null, ResourceKind.Schema);

    private string? SetOf(InputFile file) => _set ?? file.Metadata.Set;

    private void Follow(InputFile file)
    {
        if (!_edges.TryAdd(file, []))
            return;
        if (file.Content.Kind is FileKind.Xsd or FileKind.Wsdl)
            FollowSchemas(file);
        else if (_seeds.Contains(file))
            FollowDtd(file);
    }

    private void FollowSchemas(InputFile file)
    {
        foreach (var needed in _finder.NeedsOf(file))
        {
            _needed.Add(needed);
            _edges[file].Add(new Edge(needed, HasLocation: false, IsImport: true));
            _pending.Enqueue(needed);
        }

        foreach (var import in file.Content.Description?.Imports.Where(
            import => import.SchemaLocation is not ([] or ['#', ..])) ?? [])
        {
            var request = RequestOf(file, import);
            if ((_finder.FindInPlace(request, SetOf(file), takesWsdl: true)
                ?? _finder.GuessDescription(request, SetOf(file))) is { } target)
            {
                Join(file, request, target, import.Location, isImport: true);
            }
            else
            {
                _misplaced.Enqueue((file, new SchemaOutline("", []), import));
            }
        }

        foreach (var schema in file.Content.Schemas)
        {
            foreach (var reference in schema.References)
            {
                var request = RequestOf(file, reference);
                bool isImport = reference.Kind == SchemaReferenceKind.Import;
                if (_finder.FindInPlace(request, SetOf(file)) is { } target)
                {
                    Join(file, request, target, reference.Location, isImport);
                }
                else if (!isImport || file.Content.Description?.Schemas.Any(
                    other => other.TargetNamespace == (reference.Namespace ?? "")) != true)
                {
                    _misplaced.Enqueue((file, schema, reference));
                }
            }
        }
    }

    private void Guess((InputFile From, SchemaOutline Schema, SchemaReference Reference) misplaced)
    {
        var (file, schema, reference) = misplaced;
        var request = RequestOf(file, reference);
        bool isImport = reference.Kind == SchemaReferenceKind.Import;
        string? uri = isImport ? reference.Namespace ?? "" : schema.TargetNamespace is { Length: > 0 } own ? own : null;
        var candidates = _finder.Guess(request, SetOf(file), uri, isImport, _sharesCopies ? _edges.ContainsKey : null);
        HasGuessedCopies |= candidates.Count > 1 && !IsXmlNamespace(candidates[0]);
        if (candidates is [var target, ..])
            Join(file, request, target, reference.Location, isImport);
        else if (request.Reference.Length > 0)
            Links.Add(new Link(request, null, _finder.Explain(request)));
    }

    // Which modules a DTD has depends on its parameter entities, so only reading it tells.
    private void FollowDtd(InputFile file)
    {
        var recorder = new SetResolver(
            request =>
                _finder.Find(request, SetOf(file)) is { } target ? Join(file, request, target, file.Start) : null);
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

    private InputFile Join(
        InputFile from, ResourceRequest request, InputFile target, XmlLocation location, bool isImport = false)
    {
        if (!_finder.IsListed(target) && !IsXmlNamespace(target) && !Links.Exists(link => link.Target == target.Path))
            Findings.Add(new(GeneratorErrors.ReadFromDisk(target.Path), location, XmlDiagnosticSeverity.Warning));
        Links.Add(new Link(request, target.Path));
        _edges[from].Add(new Edge(target, HasLocation: request.Reference.Length > 0, isImport));
        _pending.Enqueue(target);
        return target;
    }

    private sealed record Edge(InputFile Target, bool HasLocation, bool IsImport);
}
