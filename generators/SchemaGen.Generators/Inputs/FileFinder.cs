using SchemaGen.Catalogs;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Schemas.Xsd;

namespace SchemaGen.Generators.Inputs;

/// <summary>
/// Resolves references among a project's files:
/// by relative path, then by a listed catalog, then by target namespace or file name.
/// </summary>
internal sealed class FileFinder
{
    private readonly Dictionary<string, InputFile> _listed;
    private readonly Dictionary<string, InputFile?> _unlisted = [];
    private readonly ILookup<string, InputFile> _byName;
    private readonly ILookup<string, InputFile> _byNamespace;
    private readonly List<InputFile> _descriptions;
    private readonly Dictionary<InputFile, List<InputFile>> _needs = [];
    private readonly HashSet<string> _included;
    private readonly List<(string? Set, XmlCatalog Catalog)> _catalogs = [];

    public FileFinder(IReadOnlyList<InputFile> files, List<Finding> findings)
    {
        _listed = files.ToDictionary(file => file.Path);
        _byName = files.ToLookup(file => FileContent.NameOf(file.Path), StringComparer.OrdinalIgnoreCase);
        var schemas = files.Where(file => file.Content.Kind == FileKind.Xsd).ToList();
        _byNamespace = schemas.ToLookup(file => file.Content.Outline.TargetNamespace);
        _descriptions = [.. files.Where(file => file.Content.Kind == FileKind.Wsdl)];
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

    /// <summary>Notes that a schema uses another's definitions, though it does not refer to that file.</summary>
    public void AddNeed(InputFile user, InputFile needed) => _needs[user] = [.. NeedsOf(user), needed];

    public List<InputFile> NeedsOf(InputFile user) => _needs.GetValueOrDefault(user) ?? [];

    /// <summary>The file that a reference means, among those that the named set may see; null for none.</summary>
    public InputFile? Find(ResourceRequest request, string? set) =>
        FindInPlace(request, set) ?? Guess(request, set).FirstOrDefault();

    /// <summary>The file where the reference or a catalog says that it is; null for none.</summary>
    /// <param name="request">The reference.</param>
    /// <param name="set">The SchemaGenSet that asks; null sees all files.</param>
    /// <param name="takesWsdl">Whether the reference is a description's own, and may lead to another.</param>
    public InputFile? FindInPlace(ResourceRequest request, string? set, bool takesWsdl = false)
    {
        bool Suits(InputFile? file) =>
            file is not null && Sees(set, file.Metadata.Set) && (takesWsdl || file.Content.Kind != FileKind.Wsdl);

        var places = _catalogs.Where(entry => Sees(set, entry.Set)).Select(entry => entry.Catalog.Resolve(request))
            .Prepend(request.Reference.Length > 0 ? request.Location : null).OfType<string>().ToList();

        // A file system that ignores case would find a listed file a second time.
        var inOtherCase = Namesakes(request)
            .Where(file => string.Equals(file.Path, request.Location, StringComparison.OrdinalIgnoreCase));
        return places.Select(_listed.GetValueOrDefault)
            .Concat(inOtherCase)
            .Concat(places.Select(Unlisted))
            .FirstOrDefault(Suits);
    }

    /// <summary>The listed files that a reference may mean though they are elsewhere, the likeliest first.</summary>
    /// <param name="request">The reference.</param>
    /// <param name="set">The SchemaGenSet that asks; null sees all files.</param>
    /// <param name="targetNamespace">The namespace that a schema is to add to.</param>
    /// <param name="isImport">Whether any file of that namespace will do.</param>
    /// <param name="isPreferred">Tells the files that come before nearer ones.</param>
    public List<InputFile> Guess(
        ResourceRequest request, string? set, string? targetNamespace =
            null, bool isImport = false, Func<InputFile, bool>? isPreferred = null)
    {
        var namesakes = Namesakes(request).Where(file => file.Content.Kind != FileKind.Wsdl).ToList();
        var candidates = isImport
            ? _byNamespace[targetNamespace!].Where(file => targetNamespace!.Length > 0 || namesakes.Contains(file))
            : namesakes.Where(file =>
                targetNamespace is null
                || file.Content.Outline.TargetNamespace is ""
                || file.Content.Outline.TargetNamespace == targetNamespace);
        return
        [
            .. candidates.Where(file => file.Path != request.BaseUri && Sees(set, file.Metadata.Set))
                .OrderByDescending(namesakes.Contains)
                .ThenBy(file => _included.Contains(file.Path) && isImport)
                .ThenByDescending(file => file.Metadata.Set == set)
                .ThenByDescending(file => isPreferred?.Invoke(file) == true)
                .ThenByDescending(file => SharedVersionFolders(file, request))
                .ThenByDescending(file => Nearness(file, request)),
        ];
    }

    /// <summary>
    /// The listed description of the namespace that an import asks for. A saved one seldom has the name that its URL
    /// had.
    /// </summary>
    public InputFile? GuessDescription(ResourceRequest request, string? set) => _descriptions
        .Where(file => file.Path != request.BaseUri && Sees(set, file.Metadata.Set))
        .Where(
            file => request.PublicId is { } uri
                ? file.Content.Description?.TargetNamespace == uri
                : Namesakes(request).Contains(file))
        .OrderByDescending(Namesakes(request).Contains)
        .ThenByDescending(file => Nearness(file, request))
        .FirstOrDefault();

    /// <summary>Why no file was found.</summary>
    public Fault Explain(ResourceRequest request) =>
        _listed.GetValueOrDefault(request.Location) is { Metadata.Set: { } other }
            ? GeneratorErrors.InOtherSet(request.Reference, other)
            : SetResolver.Missing(request);

    private static bool Sees(string? set, string? other) => set is null || other is null || other == set;

    private static int Nearness(InputFile file, ResourceRequest request) =>
        file.Path.Zip(request.BaseUri ?? "", (a, b) => a == b).TakeWhile(same => same).Count();

    // A folder often mirrors its publisher's site, as gml/3.1.1/base/gml.xsd does, with other versions beside it.
    private static int SharedVersionFolders(InputFile file, ResourceRequest request) =>
        Enumerable.Reverse(FileContent.FoldersOf(file.Path))
            .Zip(Enumerable.Reverse(FileContent.FoldersOf(request.Reference)), (own, named) => (Own: own, Named: named))
            .TakeWhile(folder => string.Equals(folder.Own, folder.Named, StringComparison.OrdinalIgnoreCase))
            .Count(folder => folder.Own.Any(char.IsDigit));

    private IEnumerable<InputFile> Namesakes(ResourceRequest request) =>
        request.Reference.Length > 0 ? _byName[FileContent.NameOf(request.Location)] : [];

    // Only what looks like a schema is read, so that a schema cannot draw any other file into the assembly.
    private InputFile? Unlisted(string path)
    {
        if (_listed.ContainsKey(path) || UriReferences.IsRemote(path) || LocalPaths.ShareOf(path) is not null
            || FileContent.KindByExtension(path) is null or FileKind.Other)
        {
            return null;
        }

        if (!_unlisted.TryGetValue(path, out var file))
        {
            _unlisted[path] = file = DiskFiles.TryRead(path) is { } bytes
                ? new InputFile(new FileContent(path, bytes), FileMetadata.None)
                : null;
        }

        return file;
    }
}
