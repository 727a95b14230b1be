using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Tree;
using static SchemaGen.XInclude.IncludeDirective;

namespace SchemaGen.XInclude;

/// <summary>
/// One run of an <see cref="XIncludeProcessor"/>. All replacements for a document are made, as detached copies, before
/// the first is put in. So a failure changes nothing, and a reference into the same document sees it as it was, which
/// section 4.5 demands. A reference into another document sees that with its own inclusions done.
/// </summary>
internal sealed class Inclusion
{
    private readonly XIncludeProcessor _processor;
    private readonly InclusionBudget _budget;
    private readonly IncludedResources _resources;
    private readonly IncludedDeclarations _declarations;
    private readonly Dictionary<DomContainer, PointerEvaluator> _pointers = [];

    // The way to the inclusion at hand. Meeting one of these again is a loop.
    private readonly HashSet<DomElement> _openIncludes = [];
    private readonly HashSet<string> _openDocuments = [];

    private Inclusion(XIncludeProcessor processor, DomDocument? document)
    {
        _processor = processor;
        _budget = new InclusionBudget(processor.Options.Limits, document?.SourceLength ?? 0);
        _resources = new IncludedResources(processor.Options, _budget);
        _declarations = new IncludedDeclarations(document);
    }

    public static int Run(XIncludeProcessor processor, DomContainer scope)
    {
        var root = scope;
        while (root.Parent is { } parent)
            root = parent;
        string? location = root.Location.File;
        string? identity = location is not null
            && UriReferences.SchemeLength(location) == 0
            && LocalPaths.Full("", location) is { } full
            ? LocalPaths.Real(full)
            : location;

        var run = new Inclusion(processor, scope.Document);
        var replacements = run.Plan(scope, new Origin(root, location, identity));
        var doctype = run._declarations.ToDocumentType();
        Apply(replacements);
        if (doctype is not null)
            scope.Document!.DocumentType = doctype;
        return replacements.Count;
    }

    private static void Apply(List<(DomElement Include, DomFragment Nodes)> replacements)
    {
        foreach (var (include, nodes) in replacements)
            include.ReplaceWith(nodes);
    }

    private static void FitAsRoot(DomFragment nodes, DomElement include)
    {
        foreach (var text in nodes.Nodes().OfType<DomText>().Where(text => text.IsWhitespace))
            text.Remove();
        if (nodes.Elements().Count() != 1 || nodes.Nodes().Any(node => node is DomText or DomEntityReference))
            throw Refuse(include, XIncludeErrors.NoSingleRoot());
    }

    private List<(DomElement Include, DomFragment Nodes)> Plan(DomContainer scope, Origin origin)
    {
        _openDocuments.Add(origin.Identity ?? "");
        var replacements = new List<(DomElement, DomFragment)>();
        foreach (var include in FindAll(scope, inFallback: false))
        {
            var nodes = Replace(
                include.Parent is null ? throw Refuse(include, XIncludeErrors.NoParent()) : include, origin);
            if (include.Parent is DomDocument)
                FitAsRoot(nodes, include);
            _budget.CheckDepth(nodes, include);
            replacements.Add((include, nodes));
        }

        _openDocuments.Remove(origin.Identity ?? "");
        return replacements;
    }

    private DomFragment Replace(DomElement include, Origin origin)
    {
        var nodes = new DomFragment();
        var parentBase = include.Parent!.BaseUri;
        var parentLanguage = include.Parent.Language;
        foreach (var item in Expand(include, origin))
        {
            if (_processor.FixBase)
                item.FixBase(parentBase, include);
            if (_processor.FixLanguage)
                item.FixLanguage(parentLanguage, include);
            nodes.Append(item.Copy);
        }

        return nodes;
    }

    private List<IncludedItem> Expand(DomElement include, Origin origin)
    {
        var directive = Read(include);
        if (!_openIncludes.Add(include))
            throw Refuse(include, XIncludeErrors.Loops(directive.Pointer ?? directive.Href));
        _budget.CheckNesting(_openIncludes.Count, include);

        var items = Acquire(directive, origin, out var fault);
        if (items is null)
        {
            var fallback = directive.Fallback ?? throw Refuse(include, fault!);
            _budget.ChargeOutput(0, directive);
            _processor.OnDiagnostic?.Invoke(
                XIncludeErrors.FellBack(fault!).At(include.Location, severity: XmlDiagnosticSeverity.Warning));
            items = CopyUnexpanded(fallback.Nodes(), directive, origin, inFallback: true);
        }

        _openIncludes.Remove(include);
        return items;
    }

    // Null, with the fault, after a resource error.
    private List<IncludedItem>? Acquire(IncludeDirective directive, Origin origin, out Fault? fault)
    {
        var request = directive.Href.Length == 0
            ? new ResourceRequest("", origin.Location, null, ResourceKind.Include)
            : new ResourceRequest(directive.Href, directive.Element.BaseUri, null, ResourceKind.Include);
        if (!directive.IsText && (directive.Href.Length == 0 || request.Location == origin.Location))
            return AcquireOwn(directive, origin, out fault);
        if (_resources.Fetch(request, directive.Element, out fault) is not { } resource)
            return null;
        if (directive.IsText)
        {
            return _resources.Decode(resource, directive, out fault) is { } text
                ? [new IncludedItem(text, null, null)]
                : null;
        }

        if (resource.Identity == origin.Identity)
            return AcquireOwn(directive, origin, out fault);
        if (_openDocuments.Contains(resource.Identity))
            throw Refuse(directive.Element, XIncludeErrors.Loops(directive.Href));

        if (resource.Expanded is null)
        {
            var document = _resources.Parse(resource, directive);
            Apply(Plan(document, new Origin(document, resource.Location, resource.Identity)));
            _pointers.Remove(document);
            resource.Expanded = document;
        }

        return Select(directive, resource.Expanded, out fault)?.Select(
            node => Anchor(Copy(node, directive), request, resource))
            .ToList();
    }

    private List<IncludedItem>? AcquireOwn(IncludeDirective directive, Origin origin, out Fault? fault) =>
        Select(directive, origin.Root, out fault) is { } nodes
            ? CopyUnexpanded(nodes, directive, origin, inFallback: false)
            : null;

    private IEnumerable<DomNode>? Select(IncludeDirective directive, DomContainer root, out Fault? fault)
    {
        fault = null;
        var selected = directive.Pointer is null ? [root] : PointersInto(root).Select(directive, out fault);
        return selected?.SelectMany(node =>
            node is DomDocument or DomFragment ? root.Nodes().Where(child => child is not DomDocumentType) : [node]);
    }

    private PointerEvaluator PointersInto(DomContainer root) =>
        _pointers.TryGetValue(root, out var evaluator)
            ? evaluator
            : _pointers[root] = new PointerEvaluator(root, _budget);

    // Where the including document has no full path, the resolver has chosen a folder, and bases stay relative to that.
    private static IncludedItem Anchor(IncludedItem item, ResourceRequest request, IncludedResource resource) =>
        item.BaseUri is not null
            && request.Location is var asked
            && !Path.IsPathRooted(asked)
            && UriReferences.SchemeLength(asked) == 0
            ? item with
            {
                BaseUri = UriReferences.Resolve(asked, UriReferences.Relative(resource.Location, item.BaseUri)),
            }
            : item;

    private IncludedItem Copy(DomNode source, IncludeDirective directive)
    {
        _budget.ChargeCopy(source, directive);
        _declarations.Collect(source, directive.Element);
        return IncludedItem.CopyOf(source);
    }

    // Inclusions in the copies are resolved where their originals stand.
    private List<IncludedItem> CopyUnexpanded(
        IEnumerable<DomNode> sources, IncludeDirective directive, Origin origin, bool inFallback)
    {
        var items = new List<IncludedItem>();
        foreach (var source in sources)
        {
            if (IsInclude(source))
            {
                items.AddRange(Expand((DomElement)source, origin));
                continue;
            }

            var originals = FindAll(source, inFallback);
            var item = Copy(source, directive);
            if (originals.Count > 0)
            {
                Apply(
                    [
                        .. FindAll(item.Copy, inFallback)
                            .Zip(originals, (copy, original) => (copy, Replace(original, origin))),
                    ]);
            }

            items.Add(item);
        }

        return items;
    }

    /// <summary>The tree that holds an <c>xi:include</c>.</summary>
    private sealed record Origin(DomContainer Root, string? Location, string? Identity);
}
