using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>Reads the entry files and all that they include, import or redefine (Structures 4.2), each once for each namespace that it joins.</summary>
internal sealed class DocumentCollector(SchemaOptions options, LoadLog log)
{
    private readonly ResourceResolver _resolver = options.Resolver ?? ResourceResolver.AnyLocalFile;
    private readonly Dictionary<string, SchemaSource> _entriesByLocation = [];
    private readonly Dictionary<string, SchemaSource> _sourcesByIdentity = [];

    // A null list stands for a file that could not be read.
    private readonly Dictionary<SchemaSource, List<SchemaDocument>?> _readings = [];
    private readonly HashSet<SchemaDocument> _accepted = [];
    private readonly List<SchemaDocument> _documents = [];
    private readonly Queue<XsdNode> _importsByNamespace = new();
    private int _filesRead;
    private int _elementsRead;

    public MissingFiles Gaps { get; } = new(log);

    /// <summary>By location and namespace, whatever the order of the entries.</summary>
    public IReadOnlyList<SchemaDocument> Documents =>
    [
        .. _documents.OrderBy(document => document.Location, StringComparer.Ordinal).ThenBy(document => document.TargetNamespace, StringComparer.Ordinal),
    ];

    public void Collect(IEnumerable<SchemaSource> entries)
    {
        foreach (var entry in entries.OrderBy(entry => entry.Location, StringComparer.Ordinal))
        {
            var source = entry.Identity is null || _sourcesByIdentity.TryAdd(entry.Identity, entry) ? entry : _sourcesByIdentity[entry.Identity];
            if (entry.Identity is not null)
                _entriesByLocation.TryAdd(UriReferences.Resolve(entry.Location, ""), source);
            if (Read(source, "") is { } document)
                Accept(document);
            else
                Gaps.AddExplained(null);
        }

        // An import without a location is followed last, and only if its namespace has not come some other way.
        for (int next = 0; next < _documents.Count || _importsByNamespace.Count > 0;)
        {
            if (next < _documents.Count)
                FollowReferences(_documents[next++]);
            else
                FollowByNamespace(_importsByNamespace.Dequeue());
        }
    }

    private static string NamespaceAddedBy(XsdNode reference) => reference.Tag == "import" ? reference["namespace"] ?? "" : reference.Document.TargetNamespace;

    private void FollowReferences(SchemaDocument document)
    {
        foreach (var reference in document.References)
        {
            string uri = NamespaceAddedBy(reference);
            if (reference.Tag == "import")
                document.ImportedNamespaces.Add(uri);

            if (reference.Tag == "import" && uri == (document.DeclaredNamespace ?? "") && !reference.IsBroken)
                log.Error(reference.LocationOf("namespace"), SchemaReferenceErrors.ImportOfOwnNamespace(uri));
            if (reference["schemaLocation"] is { } location)
                Follow(reference, location);
            else if (reference.IsBroken)
                Gaps.AddExplained(uri);
            else
                _importsByNamespace.Enqueue(reference);
        }
    }

    private void FollowByNamespace(XsdNode import)
    {
        string uri = NamespaceAddedBy(import);
        log.Spend(_documents.Count, import.Location);
        if (!_documents.Exists(document => document.TargetNamespace == uri))
            Follow(import, "");
    }

    private void Follow(XsdNode reference, string location)
    {
        bool isImport = reference.Tag == "import";
        string uri = NamespaceAddedBy(reference);
        var place = reference.LocationOf("schemaLocation");
        var request = new ResourceRequest(location, reference.Document.Location, isImport ? reference["namespace"] : null, ResourceKind.Schema);
        var source = Open(request, out var refusal);
        if (source is null && reference.Children.Count == 0)
        {
            Gaps.Add(reference, uri, location.Length == 0 ? null : refusal!.Message);
            return;
        }

        var target = source is null ? null : Read(source, isImport ? "" : uri);
        if (target?.TargetNamespace == uri)
        {
            Accept(target);
            if (!isImport)
                reference.Document.Parts[reference] = target;
            return;
        }

        Gaps.AddExplained(uri);
        if (source is null)
            log.Error(place, SchemaReferenceErrors.RedefinedFileMissing(location, refusal!.Message));
        else if (target is not null && !isImport)
            log.Error(place, SchemaReferenceErrors.IncludeOfOtherNamespace(reference.Tag, location, target.TargetNamespace, uri));
        else if (target is not null && !reference.IsBroken)
            log.Error(place, SchemaReferenceErrors.ImportOfOtherNamespace(source.Location ?? location, target.TargetNamespace, uri));
    }

    private SchemaSource? Open(ResourceRequest request, out Fault? refusal)
    {
        refusal = null;
        if (request.Reference.Length > 0 && _entriesByLocation.TryGetValue(request.Location, out var entry))
            return entry;

        using var resource = _resolver.TryOpen(request, "SchemaOptions.Resolver", out refusal);
        if (resource is null)
            return null;
        if (!_sourcesByIdentity.TryGetValue(resource.Identity, out var source))
            _sourcesByIdentity[resource.Identity] = source = SchemaSource.FromResource(resource, options);
        return source;
    }

    /// <summary>The source as a document of its own namespace or, if it has none, of the includer's. Null once a fault has been reported.</summary>
    private SchemaDocument? Read(SchemaSource source, string includerNamespace)
    {
        if (!_readings.TryGetValue(source, out var readings))
            _readings[source] = readings = [];
        var known = readings?.Find(document => document.DeclaredNamespace is not null || document.TargetNamespace == includerNamespace);
        if (readings is null || known is not null)
            return known;

        var start = new XmlLocation(source.Location, 0, 0);
        log.Spend(1 + readings.Count, start);
        if (++_filesRead > options.MaxFiles)
            throw SchemaLimitErrors.TooManyFiles(options.MaxFiles).ToException(start);

        var document = new SchemaDocument(source.Location, includerNamespace);
        if (TryParse(source, document) is not { } syntax)
        {
            _readings[source] = null;
            return null;
        }

        _elementsRead += syntax.ElementCount;
        if (_elementsRead > options.MaxElements)
            throw SchemaLimitErrors.TooManyElements(options.MaxElements).ToException(start);
        foreach (var fault in syntax.Finish())
            log.Report(fault.Location, fault.Fault, fault.Severity);
        readings.Add(document);
        return document;
    }

    private SyntaxBuilder? TryParse(SchemaSource source, SchemaDocument document)
    {
        try
        {
            return source.ReadInto(document, options);
        }
        catch (SchemaGenException failure)
        {
            foreach (var diagnostic in failure.Diagnostics)
                log.Add(diagnostic);
            return null;
        }
    }

    private void Accept(SchemaDocument document)
    {
        if (_accepted.Add(document))
            _documents.Add(document);
    }
}
