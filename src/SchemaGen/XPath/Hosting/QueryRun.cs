using System.Collections;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Hosting;

/// <summary>
/// One evaluation of an <see cref="XPathQuery"/>: it takes the caller's nodes and values in, and hands the result out.
/// </summary>
internal sealed class QueryRun : DynamicContext
{
    private readonly XPathOptions _options;
    private readonly Dictionary<DomNode, NodeTree> _views = [];

    public QueryRun(XPathOptions options)
        : base(options.Limits)
    {
        _options = options;
        ImplicitTimeZone = options.ImplicitTimeZone;
    }

    public List<XdmValue> Variables { get; } = [];

    public XdmValue Import(object? value, string parameter)
    {
        if (value is not IEnumerable values || value is string or byte[] or DomNode)
            return ImportItem(value, parameter);
        var items = new SequenceBuilder(this);
        foreach (object? item in values)
            items.Add(ImportItem(item, parameter));
        return items.ToValue();
    }

    public XPathItem[] Export(XdmValue value)
    {
        const int BytesPerItem = 48;
        CheckLength(value.Count);
        CheckRoom((long)BytesPerItem * value.Count);
        var items = new XPathItem[value.Count];
        for (int i = 0; i < items.Length; i++)
            items[i] = new XPathItem(value[i]);
        return items;
    }

    public override NodeTree LoadDocument(string absoluteUri)
    {
        var request = new ResourceRequest(absoluteUri, null, null, ResourceKind.Document);
        using var resource = _options.Read.Resolver.TryOpen(request, "XPathOptions.Read.Resolver", out var fault)
            ?? throw fault!.ToException();
        return NodeTree.Of(DomDocument.Load(resource.Content, _options.Read with { BaseUri = resource.Location }));
    }

    private XdmValue ImportItem(object? value, string parameter) => value switch
    {
        null => XdmValue.Empty,
        DomNode node => ImportNode(node, parameter),
        XPathItem item => item.Node is { } node ? ImportNode(node, parameter) : item.Item,
        _ => ClrValues.Import(value)
            ?? throw new ArgumentException($"XPath has no values of the type {value.GetType()}.", parameter),
    };

    private XdmValue ImportNode(DomNode node, string parameter)
    {
        var root = DomViews.RootOf(node);
        if (!_views.TryGetValue(root, out var tree))
        {
            // A document keeps its view until it is edited, so that a query on each of many nodes does not make it
            // again.
            tree = root is DomDocument document
                ? (NodeTree)(document.XPathView ??= NodeTree.Of(root))
                : NodeTree.Of(root);
            _views.Add(root, tree);
            Admit(tree);
        }

        return tree.IndexOf(node) is >= 0 and int index
            ? XdmValue.Node(tree, index)
            : throw new ArgumentException(
                "XPath does not see a DOCTYPE, a namespace declaration or an empty text.", parameter);
    }
}
