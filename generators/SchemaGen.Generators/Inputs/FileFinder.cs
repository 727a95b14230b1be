using SchemaGen.Catalogs;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Schemas.Xsd;

namespace SchemaGen.Generators.Inputs;

/// <summary>Resolves references among a project's files: by relative path, then by a listed catalog, then by target namespace or file name.</summary>
internal sealed class FileFinder
{
    private readonly Dictionary<string, InputFile> _listed;
    private readonly Dictionary<string, InputFile?> _unlisted = [];
    private readonly ILookup<string, InputFile> _byName;
    private readonly ILookup<string, InputFile> _byNamespace;
    private readonly HashSet<string> _included;
    private readonly List<(string? Set, XmlCatalog Catalog)> _catalogs = [];

    public FileFinder(IReadOnlyList<InputFile> files, List<Finding> findings)
    {
        _listed = files.ToDictionary(file => file.Path);
        _byName = files.ToLookup(file => FileContent.NameOf(file.Path), StringComparer.OrdinalIgnoreCase);
        var schemas = files.Where(file => file.Content.Kind == FileKind.Xsd).ToList();
        _byNamespace = schemas.ToLookup(file => file.Content.Outline.TargetNamespace);
        _included = schemas.SelectMany(file => file.Content.Outline.References
            .Where(reference => reference.Kind != SchemaReferenceKind.Import)
            .Select(reference => UriReferences.Resolve(file.Path, reference.SchemaLocation ?? ""))).ToHashSet();

        var catalogFiles = new SetResolver(request => _listed.GetValueOrDefault(request.Location));
        foreach (var file in files.Where(file => file.Content.Kind == FileKind.Catalog))
        {
            if (XmlCatalog.TryLoad(file.Path, out var catalog, out var diagnostics, catalogFiles))
                _catalogs.Add((file.Metadata.Set, catalog));
            findings.AddRange(diagnostics.Select(Finding.Of));
        }
    }

    public bool IsListed(InputFile file) => _listed.ContainsKey(file.Path);

    /// <summary>The file that a reference means, among those that the named set may see; null for none.</summary>
    /// <param name="request">The reference.</param>
    /// <param name="set">The SchemaGenSet that asks; null sees all files.</param>
    /// <param name="targetNamespace">The namespace that a schema is to add to.</param>
    /// <param name="isImport">Whether any file of that namespace will do.</param>
    public InputFile? Find(ResourceRequest request, string? set, string? targetNamespace = null, bool isImport = false)
    {
        bool Sees(string? other) => set is null || other is null || other == set;

        var places = _catalogs.Where(entry => Sees(entry.Set)).Select(entry => entry.Catalog.Resolve(request))
            .Prepend(request.Reference.Length > 0 ? request.Location : null).OfType<string>().ToList();
        if (places.Select(_listed.GetValueOrDefault).FirstOrDefault(file => file is not null && Sees(file.Metadata.Set)) is { } listed)
            return listed;

        // A file system that ignores case would find a listed file a second time.
        string name = FileContent.NameOf(request.Location);
        var namesakes = _byName[request.Reference.Length > 0 ? name : ""].Where(file => Sees(file.Metadata.Set)).ToList();
        var atPlace = namesakes.Find(file => string.Equals(file.Path, request.Location, StringComparison.OrdinalIgnoreCase));
        if ((atPlace ?? places.Select(Unlisted).FirstOrDefault(file => file is not null)) is { } near)
            return near;

        var candidates = isImport
            ? _byNamespace[targetNamespace!].Where(file => Sees(file.Metadata.Set) && (targetNamespace!.Length > 0 || namesakes.Contains(file)))
            : namesakes.Where(file => targetNamespace is null || file.Content.Outline.TargetNamespace is "" || file.Content.Outline.TargetNamespace == targetNamespace);
        return candidates.Where(file => file.Path != request.BaseUri)
            .OrderByDescending(namesakes.Contains)
            .ThenBy(file => _included.Contains(file.Path) && isImport)
            .ThenByDescending(file => file.Metadata.Set == set)
            .ThenByDescending(file => file.Path.Zip(request.BaseUri ?? "", (a, b) => a == b).TakeWhile(same => same).Count())
            .FirstOrDefault();
    }

    /// <summary>Why <see cref="Find"/> gave null.</summary>
    public Fault Explain(ResourceRequest request) => _listed.GetValueOrDefault(request.Location) is { Metadata.Set: { } other }
        ? GeneratorErrors.InOtherSet(request.Reference, other)
        : SetResolver.Missing(request);

    // Only what looks like a schema is read, so that a schema cannot draw any other file into the assembly.
    private InputFile? Unlisted(string path)
    {
        if (_listed.ContainsKey(path) || UriReferences.IsRemote(path) || LocalPaths.ShareOf(path) is not null
            || FileContent.KindByExtension(path) is null or FileKind.Other)
        {
            return null;
        }

        if (!_unlisted.TryGetValue(path, out var file))
            _unlisted[path] = file = DiskFiles.TryRead(path) is { } bytes ? new InputFile(new FileContent(path, bytes), FileMetadata.None) : null;
        return file;
    }
}
