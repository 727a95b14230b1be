using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>Opens the files of a schema, each once, and puts what an <c>include</c> names in its place.</summary>
internal sealed class RuleFiles(RuleMarkup markup)
{
    private const string XInclude = "http://www.w3.org/2001/XInclude";

    private readonly ResourceResolver _resolver = markup.Options.Resolver ?? ResourceResolver.AnyLocalFile;
    private readonly Dictionary<string, DomDocument> _byIdentity = [];
    private readonly Dictionary<string, DomDocument> _byLocation = [];
    private readonly Dictionary<DomContainer, ILookup<string?, DomElement>> _ids = [];
    private readonly HashSet<DomElement> _open = [];

    /// <summary>The paths or URIs of the files that were opened.</summary>
    public IEnumerable<string> Locations =>
        _byIdentity.Values.Select(document => document.Location.File).OfType<string>();

    /// <summary>The child elements, with inclusions resolved.</summary>
    public List<DomElement> ChildrenOf(DomElement parent)
    {
        var children = new List<DomElement>();
        foreach (var child in parent.Elements())
            Add(children, child);
        return children;
    }

    /// <summary>Reads the element that an <c>href</c> names, unless that is being read already.</summary>
    public void Follow(DomElement link, Action<DomElement> read)
    {
        if (markup.Require(link, "href") is not { } href || Find(link, href) is not { } target)
            return;
        if (!_open.Add(target))
        {
            markup.Error(link, SchematronErrors.Circular("file", href));
            return;
        }

        using (markup.Descend(link))
            read(target);
        _open.Remove(target);
    }

    /// <summary>
    /// The file that an element refers to; null if the resolver does not give it. Throws for one that is ill-formed.
    /// </summary>
    public DomContainer? Open(DomElement from, string reference, ResourceKind kind, out Fault? refusal)
    {
        refusal = null;
        if (reference.Length == 0)
            return from.Document ?? (DomContainer)(from.Ancestors().LastOrDefault() ?? from);

        var request =
            new ResourceRequest(reference, from.BaseUri is { Length: > 0 } baseUri ? baseUri : null, null, kind);
        if (_byLocation.TryGetValue(request.Location, out var document))
            return document;

        using var resource = _resolver.TryOpen(request, "SchemaOptions.Resolver", out refusal);
        if (resource is null)
            return null;
        if (!_byIdentity.TryGetValue(resource.Identity, out document))
        {
            if (_byIdentity.Count + 1 >= markup.Options.MaxFiles)
                throw SchemaLimitErrors.TooManyFiles(markup.Options.MaxFiles).ToException(from.Location);
            document =
                DomDocument.Load(resource.Content, markup.Options.ToReadOptions() with { BaseUri = resource.Location });
            _byIdentity.Add(resource.Identity, document);
        }

        return _byLocation[request.Location] = document;
    }

    private static bool IsInclusion(DomElement element) => element.NamespaceUri switch
    {
        RuleMarkup.Schematron or XInclude => element.LocalName == "include",
        RuleMarkup.Xslt => element.LocalName is "include" or "import",
        _ => false,
    };

    private static bool IsWholeFile(DomElement element) => RuleMarkup.IsSchematron(element, "schema")
        || RuleMarkup.IsXslt(element, "stylesheet")
        || RuleMarkup.IsXslt(element, "transform");

    private static string? IdOf(DomElement element) =>
        RuleMarkup.Token(element, "id") ?? element.GetAttribute(new ExpandedName(XmlNamespaces.Xml, "id"));

    private void Add(List<DomElement> children, DomElement child)
    {
        markup.Count(child);
        bool isSpliced = IsInclusion(child)
            || (RuleMarkup.IsSchematron(child, "extends") && !RuleMarkup.IsSchematron(
                child.ParentElement ?? child, "rule"));
        if (!isSpliced)
        {
            children.Add(child);
            return;
        }

        if (child.NamespaceUri == XInclude)
            markup.Refuse(child, "xpointer");
        Follow(child, target =>
        {
            // An extension takes the content of what it names, and so does the inclusion of a whole schema or
            // stylesheet.
            foreach (var element in child.LocalName == "extends" || IsWholeFile(target) ? target.Elements() : [target])
                Add(children, element);
        });
    }

    private DomElement? Find(DomElement link, string href)
    {
        int hash = href.IndexOf('#');
        var file = Open(link, hash < 0 ? href : href.Substring(0, hash), ResourceKind.Schema, out var refusal);
        if (file is null)
        {
            markup.Error(link, refusal!);
            return null;
        }

        if (hash < 0)
            return CheckRoot(link, file.FirstElement!);
        if (!_ids.TryGetValue(file, out var ids))
            _ids[file] = ids = file.Descendants().ToLookup(IdOf);
        var target = ids[href.Substring(hash + 1)].FirstOrDefault();
        if (target is null)
            markup.Error(link, SchematronErrors.Undefined("element", href, []));
        return target;
    }

    // Elsewhere an element of another vocabulary is an annotation. Here it means that rules are missing.
    private DomElement? CheckRoot(DomElement link, DomElement root)
    {
        if (root.NamespaceUri is RuleMarkup.Schematron or RuleMarkup.Xslt || link.NamespaceUri == XInclude)
            return root;
        var fault =
            SchematronErrors.Misplaced(root.Name.ToString(), link.ParentElement?.QualifiedName ?? "schema", null);
        if (root.Descendants().Any(element => element.LocalName is "assert" or "report")
            || root.LocalName is "assert" or "report")
        {
            markup.Error(link, fault);
        }

        return null;
    }
}
