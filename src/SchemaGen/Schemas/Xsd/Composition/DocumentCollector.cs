using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>
/// Reads the entry files and all that they include, import, redefine or override (Structures 4.2), each once for each
/// namespace that it joins.
/// </summary>
internal sealed class DocumentCollector(SchemaOptions options, LoadLog log)
{
    private readonly ResourceResolver _resolver = options.Resolver ?? ResourceResolver.AnyLocalFile;
    private readonly Dictionary<string, SchemaSource> _entriesByLocation = [];
    private readonly Dictionary<string, SchemaSource> _sourcesByIdentity = [];

    // A null list stands for a file that could not be read.
    private readonly Dictionary<SchemaSource, List<SchemaDocument>?> _readings = [];
    private readonly HashSet<SchemaDocument> _accepted = [];
    private readonly List<SchemaDocument> _documents = [];
    private readonly Queue<SchemaSource> _entries = new();
    private readonly HashSet<SchemaSource> _descriptions = [];
    private readonly Queue<XsdNode> _importsByNamespace = new();
    private SchemaSource? _soapEncoding;
    private int _filesRead;
    private int _elementsRead;

    public MissingFiles Gaps { get; } = new(log);

    /// <summary>By location and namespace, whatever the order of the entries.</summary>
    public IReadOnlyList<SchemaDocument> Documents =>
    [
        .. _documents.OrderBy(document => document.Location, StringComparer.Ordinal)
            .ThenBy(document => document.TargetNamespace, StringComparer.Ordinal),
    ];

    public void Collect(IEnumerable<SchemaSource> entries)
    {
        foreach (var entry in entries.OrderBy(entry => entry.Location, StringComparer.Ordinal))
        {
            var source = entry.Identity is null || _sourcesByIdentity.TryAdd(entry.Identity, entry)
                ? entry
                : _sourcesByIdentity[entry.Identity];
            if (entry.Identity is not null)
                _entriesByLocation.TryAdd(UriReferences.Resolve(entry.Location, ""), source);
            _entries.Enqueue(source);
        }

        // An import without a location is followed last, and only if its namespace has not come some other way.
        for (int next = 0; _entries.Count > 0 || next < _documents.Count || _importsByNamespace.Count > 0;)
        {
            if (_entries.TryDequeue(out var entry))
                TakeEntry(entry);
            else if (next < _documents.Count)
                FollowReferences(_documents[next++]);
            else
                FollowByNamespace(_importsByNamespace.Dequeue());
        }
    }

    private static string NamespaceAddedBy(XsdNode reference) =>
        reference.Tag == "import" ? reference["namespace"] ?? "" : reference.Document.TargetNamespace;

    private void TakeEntry(SchemaSource source)
    {
        if (Read(source, "", mayBeWsdl: true) is { } document)
            Accept(document);
        else if (!_descriptions.Contains(source))
            Gaps.AddExplained(null);
    }

    /// <summary>Makes entries of a WSDL document's inline schemas, and of the files that it imports.</summary>
    private void TakeDescription(SchemaSource source, WsdlDescription description)
    {
        _descriptions.Add(source);
        foreach (var schema in description.Schemas)
            _entries.Enqueue(SchemaSource.FromElement(schema, description));
        foreach (var (import, location) in description.Imports.Where(
            import => import.Location is not ([] or ['#', ..])))
        {
            var request =
                new ResourceRequest(location, source.Location, import.GetAttribute("namespace"), ResourceKind.Schema);
            if (Open(request, out var refusal) is { } target)
            {
                _entries.Enqueue(target);
            }
            else
            {
                log.Report(
                    import.Location,
                    SchemaReferenceErrors.UnusedFileMissing(location, refusal!.Message),
                    XmlDiagnosticSeverity.Warning);
            }
        }
    }

    private void FollowReferences(SchemaDocument document)
    {
        foreach (var reference in document.References)
        {
            string uri = NamespaceAddedBy(reference);
            if (reference.Tag == "import")
                document.ImportedNamespaces.Add(uri);

            if (reference.Tag == "import" && uri == (document.DeclaredNamespace ?? "") && !reference.IsBroken)
            {
                log.Breach(
                    reference.LocationOf("namespace"),
                    SchemaReferenceErrors.ImportOfOwnNamespace(uri),
                    "it is read as an include");
            }

            // In WSDL 2.0, a fragment names another inline schema.
            if (reference["schemaLocation"] is { } location
                && !(document.Description is not null && location is ['#', ..]))
            {
                Follow(reference, location);
            }
            else if (reference.IsBroken)
            {
                Gaps.AddExplained(uri);
            }
            else
            {
                _importsByNamespace.Enqueue(reference);
            }
        }
    }

    private void FollowByNamespace(XsdNode import)
    {
        string uri = NamespaceAddedBy(import);
        log.Spend(_documents.Count, import.Location);
        if (_documents.Exists(document => document.TargetNamespace == uri))
            return;

        // An inline schema that was loaded by itself still finds those beside it.
        var container = import.Document.Description;
        var siblings = container?.Schemas.Where(schema => WsdlDescription.NamespaceOf(schema) == uri).ToList() ?? [];
        siblings.ForEach(schema => TakeEntry(SchemaSource.FromElement(schema, container)));
        if (siblings.Count == 0)
            Follow(import, "");
    }

    private void Follow(XsdNode reference, string location)
    {
        bool isImport = reference.Tag == "import";
        string uri = NamespaceAddedBy(reference);
        var place = reference.LocationOf("schemaLocation");
        var request = new ResourceRequest(
            location, reference.Document.Location, isImport ? reference["namespace"] : null, ResourceKind.Schema);
        var source = Open(request, out var refusal);
        if (source is null && isImport && uri == SoapEncodingSchema.Namespace)
            source = _soapEncoding ??= SoapEncodingSchema.Source();
        if (source is null && (reference.Children.Count == 0 || reference.Tag == "override"))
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

        if (source is null)
            log.Error(place, SchemaReferenceErrors.RedefinedFileMissing(location, refusal!.Message));
        if (source is null || target is null || !TryTakeStranger(reference, source, target))
            Gaps.AddExplained(uri);
    }

    /// <summary>
    /// Reports a file of another namespace than its reference asks for. True when it is used all the same.
    /// </summary>
    private bool TryTakeStranger(XsdNode reference, SchemaSource source, SchemaDocument target)
    {
        string uri = NamespaceAddedBy(reference);
        string location = reference["schemaLocation"] ?? "";
        var fault = reference.Tag == "import"
            ? SchemaReferenceErrors.ImportOfOtherNamespace(source.Location ?? location, target.TargetNamespace, uri)
            : SchemaReferenceErrors.IncludeOfOtherNamespace(reference.Tag, location, target.TargetNamespace, uri);
        bool isRedefined = reference.Children.Count > 0;
        bool isAdopted = target.DeclaredNamespace is null;
        if (isRedefined)
        {
            log.Error(reference.LocationOf("schemaLocation"), fault);
        }
        else if (reference.Tag != "import" || !reference.IsBroken)
        {
            log.Breach(
                reference.LocationOf("schemaLocation"),
                fault,
                isAdopted ? "it joins that namespace" : "it keeps its own");
        }

        if (isRedefined || !log.IsLenient || (isAdopted ? Read(source, uri) : target) is not { } taken)
            return false;

        reference.Document.ImportedNamespaces.Add(taken.TargetNamespace);
        Accept(taken);
        return true;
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

    /// <summary>
    /// The source as a document of its own namespace or, if it has none, of the includer's.
    /// Null once a fault has been reported.
    /// </summary>
    private SchemaDocument? Read(SchemaSource source, string includerNamespace, bool mayBeWsdl = false)
    {
        if (!_readings.TryGetValue(source, out var readings))
            _readings[source] = readings = [];
        var known = readings?.Find(document =>
            document.DeclaredNamespace is not null || document.TargetNamespace == includerNamespace);
        if (readings is null || known is not null)
            return known;

        var start = new XmlLocation(source.Location, 0, 0);
        log.Spend(1 + readings.Count, start);
        if (++_filesRead > options.MaxFiles)
            throw SchemaLimitErrors.TooManyFiles(options.MaxFiles).ToException(start);

        var document = new SchemaDocument(source.Location, includerNamespace)
        {
            Description = source.Container,
            Is11 = log.Is11,
        };
        document.ImportedNamespaces.UnionWith(source.Container?.Schemas.Select(WsdlDescription.NamespaceOf) ?? []);
        log.Spend(source.Container?.Schemas.Count ?? 0, start);
        if (TryParse(source, document, mayBeWsdl) is not { } syntax)
        {
            _readings[source] = null;
            return null;
        }

        log.HasPartsFor11 |= syntax.HasPartsFor11;
        _elementsRead += syntax.ElementCount;
        if (_elementsRead > options.MaxElements)
            throw SchemaLimitErrors.TooManyElements(options.MaxElements).ToException(start);
        foreach (var fault in syntax.Finish())
            log.Report(fault.Location, fault.Fault, fault.Severity);
        readings.Add(document);
        return document;
    }

    private SyntaxBuilder? TryParse(SchemaSource source, SchemaDocument document, bool mayBeWsdl)
    {
        try
        {
            return mayBeWsdl ? ParseSchemaOrWsdl(source, document) : source.ReadInto(document, options);
        }
        catch (SchemaGenException failure)
        {
            foreach (var diagnostic in failure.Diagnostics)
                log.Add(diagnostic);
            return null;
        }
    }

    private SyntaxBuilder? ParseSchemaOrWsdl(SchemaSource source, SchemaDocument document)
    {
        try
        {
            return source.ReadInto(document, options);
        }
        catch (SchemaGenException failure) when (failure.Diagnostics[0].Fault.Kind == SchemaSyntaxErrors.NotASchemaKind)
        {
            if (source.ReadDescription(options) is not { } description)
                throw;
            TakeDescription(source, description);
            return null;
        }
    }

    private void Accept(SchemaDocument document)
    {
        if (!_accepted.Add(document))
            return;
        document.Rank = _documents.Count;
        _documents.Add(document);
    }
}
