using SchemaGen.Tree;

namespace SchemaGen.XPath.Nodes;

/// <summary>
/// Pairs the nodes of a view with those of its origin, one parent at a time and only where someone asks.
/// </summary>
internal sealed class DomLinks(NodeTree tree)
{
    private readonly Dictionary<int, DomNode> _nodes = new() { [0] = tree.Origin! };
    private readonly Dictionary<DomNode, int> _indexes = new() { [tree.Origin!] = 0 };

    public DomNode NodeAt(int node)
    {
        lock (_nodes)
        {
            var missing = new Stack<int>();
            for (int at = node; !_nodes.ContainsKey(at); at = tree.ParentOf(at))
                missing.Push(at);
            while (missing.TryPop(out int at))
                Pair(tree.ParentOf(at), tree.KindOf(at));
            return _nodes[node];
        }
    }

    public int IndexOf(DomNode node)
    {
        lock (_nodes)
        {
            var missing = new Stack<DomNode>();
            for (var at = node; !_indexes.ContainsKey(at); at = at.Parent!)
                missing.Push(at);
            while (missing.TryPop(out var at))
            {
                var kind = at is DomElement ? NodeKind.Element
                    : at is DomAttribute ? NodeKind.Attribute
                    : NodeKind.Text;
                Pair(_indexes[at.Parent!], kind);
            }

            return tree.Count > 0 && _indexes.TryGetValue(node, out int index) ? index : -1;
        }
    }

    /// <summary>Pairs the attributes of a parent, or its elements, or all its children.</summary>
    private void Pair(int parent, NodeKind wanted)
    {
        var container = (DomContainer)_nodes[parent];
        if (wanted == NodeKind.Attribute)
            PairAttributes(parent, (DomElement)container);
        else if (wanted == NodeKind.Element)
            PairElements(parent, container);
        else
            PairChildren(parent, container);
    }

    private void PairAttributes(int parent, DomElement element)
    {
        var attributes = element.AttributeNodes;
        for (int i = 0; i < attributes.Length; i++)
        {
            if (!attributes[i].IsNamespaceDeclaration)
                Add(parent + 1 + i, attributes[i]);
        }
    }

    private void PairElements(int parent, DomContainer container)
    {
        int node = tree.FirstElementOf(parent);
        foreach (var element in container.Elements())
        {
            Add(node, element);
            node = tree.NextElementOf(node);
        }
    }

    private void PairChildren(int parent, DomContainer container)
    {
        int next = tree.FirstChildOf(parent);
        int openText = -1;
        foreach (var child in container.Nodes())
        {
            bool isText = child is DomText or DomEntityReference;
            if (child is DomDocumentType || (isText && child.ValueUtf8.IsEmpty))
                continue;
            if (isText && openText >= 0)
            {
                _indexes[child] = openText;
                continue;
            }

            Add(next, child);
            openText = isText ? next : -1;
            next = tree.EndOf(next);
        }
    }

    private void Add(int index, DomNode node)
    {
        _nodes[index] = node;
        _indexes[node] = index;
    }
}
