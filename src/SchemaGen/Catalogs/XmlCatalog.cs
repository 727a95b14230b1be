using System.Diagnostics.CodeAnalysis;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;

namespace SchemaGen.Catalogs;

/// <summary>
/// An OASIS XML catalog (version 1.1) with all the catalogs that it leads to.
/// It is immutable, and safe to share between threads.
/// </summary>
public sealed class XmlCatalog
{
    private const int MostFiles = 1000;

    // By the path or URI under which each was asked for. One that could not be read is empty.
    private readonly Dictionary<string, List<CatalogEntry>> _files = [];
    private readonly List<XmlDiagnostic> _warnings = [];
    private readonly string _path;

    private XmlCatalog(string path, ResourceResolver resolver)
    {
        _path = path;
        if (ResourceErrors.IsText(path) && !File.Exists(path))
            throw ResourceErrors.TextForPath().ToException();

        var pending = new Queue<string>([path]);
        while (pending.TryDequeue(out string? next))
        {
            if (_files.ContainsKey(next))
                continue;
            if (_files.Count == MostFiles)
                throw ResourceErrors.TooManyCatalogs(MostFiles).ToException(new XmlLocation(Location, 0, 0));
            _files[next] = Read(next, resolver);
            foreach (var entry in _files[next].Where(entry => entry.Rule >= CatalogRule.Delegate))
                pending.Enqueue(entry.Target);
        }
    }

    /// <summary>The full path or URI of the first catalog file.</summary>
    public string Location { get; private set; } = "";

    /// <summary>
    /// The faults of further catalogs that are missing or broken. As the standard demands, those count as empty.
    /// </summary>
    public IReadOnlyList<XmlDiagnostic> Warnings => _warnings;

    /// <summary>Reads a catalog, and the catalogs that its nextCatalog and delegate entries name.</summary>
    /// <param name="path">A path, or a file: URI.</param>
    /// <param name="resolver">Opens the catalog files; by default any local file can be opened.</param>
    /// <exception cref="SchemaGenException">The first file is missing, ill-formed or no catalog.</exception>
    public static XmlCatalog Load(string path, ResourceResolver? resolver = null) => new(
        UriReferences.SchemeLength(path ?? throw new ArgumentNullException(nameof(path))) > 0
            ? UriReferences.Resolve(null, path)
            : path,
        resolver ?? ResourceResolver.AnyLocalFile);

    /// <summary>As <see cref="Load"/>, but a fault gives false and its diagnostics.</summary>
    public static bool TryLoad(
        string path,
        [NotNullWhen(true)] out XmlCatalog? catalog,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        ResourceResolver? resolver = null)
    {
        try
        {
            catalog = Load(path, resolver);
            diagnostics = catalog.Warnings;
            return true;
        }
        catch (SchemaGenException e)
        {
            catalog = null;
            diagnostics = e.Diagnostics;
            return false;
        }
    }

    /// <summary>
    /// The path or URI for the identifiers of a DTD, entity or notation, or null. Either identifier may be null.
    /// </summary>
    public string? ResolveExternalId(string? publicId, string? systemId) =>
        MatchExternalId(publicId, systemId)?.Location;

    /// <summary>The path or URI for any other reference, by the uri entries and their kin, or null.</summary>
    public string? ResolveUri(string uri) => MatchUri(uri ?? throw new ArgumentNullException(nameof(uri)))?.Location;

    /// <summary>
    /// The path or URI for a request, or null. Catalogs in use mix up system and uri entries, so both are tried:
    /// with the reference as it is written, then made absolute, then with the namespace of a schema import.
    /// </summary>
    public string? Resolve(ResourceRequest request) =>
        Match(request ?? throw new ArgumentNullException(nameof(request)))?.Location;

    internal CatalogMatch? Match(ResourceRequest request)
    {
        string[] references = request.Reference.Length == 0
            ? []
            : [request.Reference, UriReferences.ToUri(request.Location)];
        var matches = request.Kind is ResourceKind.Dtd or ResourceKind.Entity
            ? references.Skip(1).Select(id => MatchExternalId(null, id))
                .Prepend(MatchExternalId(request.PublicId, request.Reference, references.LastOrDefault()))
                .Concat(references.Select(MatchUri))
            : references.Append(request.PublicId)
                .OfType<string>()
                .Select(id => MatchUri(id) ?? MatchExternalId(id == request.PublicId ? id : null, id));
        return matches.FirstOrDefault(match => match is not null);
    }

    private static CatalogMatch Apply(CatalogEntry entry, string identifier)
    {
        if (entry.Rule != CatalogRule.Rewrite)
            return new CatalogMatch(entry.Target, null);
        string rest = identifier.Substring(entry.Match.Length);
        return new CatalogMatch(
            entry.Target + (UriReferences.IsRemote(entry.Target) ? rest : Uri.UnescapeDataString(rest)), entry.Target);
    }

    private List<CatalogEntry> Read(string location, ResourceResolver resolver)
    {
        try
        {
            var request = new ResourceRequest(UriReferences.ToUri(location), null, null, ResourceKind.Catalog);
            using var resource = resolver.TryOpen(request, "the catalog's resolver", out var fault)
                ?? throw fault!.ToException(new XmlLocation(location, 0, 0));
            if (_files.Count == 0)
                Location = resource.Location;
            return CatalogReader.Read(resource);
        }
        catch (SchemaGenException e) when (_files.Count > 0)
        {
            _warnings.AddRange(
                e.Diagnostics.Select(d => d.Fault.At(d.Location, severity: XmlDiagnosticSeverity.Warning)));
            return [];
        }
    }

    // 7.1.1. Each file is searched for all identifiers before the next one is.
    private CatalogMatch? MatchExternalId(string? publicId, string? systemId, string? absoluteId = null)
    {
        if (systemId is not null && CatalogIdentifiers.Unwrap(systemId) is { } wrapped)
        {
            publicId = publicId ?? wrapped;
            systemId = null;
        }

        var keys = new List<(CatalogKey, string)>();
        if (!string.IsNullOrEmpty(systemId))
            keys.Add((CatalogKey.System, CatalogIdentifiers.NormalizeUri(systemId!)));
        if (keys.Count > 0 && absoluteId is not null && absoluteId != systemId)
            keys.Add((CatalogKey.System, CatalogIdentifiers.NormalizeUri(absoluteId)));
        if (publicId is not null)
            keys.Add((CatalogKey.Public, CatalogIdentifiers.NormalizePublic(publicId)));
        return Search(keys);
    }

    // 7.2.1
    private CatalogMatch? MatchUri(string uri) =>
        CatalogIdentifiers.Unwrap(uri) is { } publicId
            ? MatchExternalId(publicId, null)
            : Search([(CatalogKey.Uri, CatalogIdentifiers.NormalizeUri(uri))]);

    // 7.1.2 and 7.2.2. Delegation drops the other identifier and all catalogs that were still to be searched.
    private CatalogMatch? Search(List<(CatalogKey Key, string Identifier)> keys)
    {
        var pending = new Stack<string>([_path]);
        var searched = new HashSet<(string, int)>();
        while (pending.TryPop(out string? file))
        {
            if (!searched.Add((file, keys.Count)))
                continue;

            var further = _files[file].Where(entry => entry.Rule == CatalogRule.Next);
            foreach (var (key, identifier) in keys)
            {
                var matching = _files[file]
                    .Where(entry =>
                        entry.Key == key
                        && entry.Matches(identifier)
                        && (key != CatalogKey.Public || entry.PrefersPublic || keys.Count == 1))
                    .OrderBy(entry => entry.Rule).ThenByDescending(entry => entry.Match.Length)
                    .ToList();
                if (matching.Count == 0)
                    continue;
                if (matching[0].Rule != CatalogRule.Delegate)
                    return Apply(matching[0], identifier);

                pending.Clear();
                further = matching;
                keys = [(key, identifier)];
                break;
            }

            foreach (var entry in further.Reverse())
                pending.Push(entry.Target);
        }

        return null;
    }
}
