using SchemaGen.Text;

namespace SchemaGen.XPath.Nodes;

/// <summary>
/// The namespaces in scope in a tree, and the nodes of the namespace axis, which are made on request.
/// </summary>
internal sealed class NamespaceNodes(NodeTree tree)
{
    private readonly Dictionary<int, NodeTree> _nodes = [];

    /// <summary>The bindings at an element, the nearest first; "" is there if there is a default namespace.</summary>
    public List<(string Prefix, string Uri)> InScope(int element)
    {
        List<(string Prefix, string Uri)> bindings = [("xml", XmlNamespaces.Xml)];
        HashSet<string> seen = ["xml"];
        foreach (var (owner, node) in Outwards(element))
        {
            foreach (var binding in Bindings(owner, node))
            {
                if (seen.Add(binding.Prefix) && binding.Uri.Length > 0)
                    bindings.Add(binding);
            }
        }

        return bindings;
    }

    /// <summary>Resolves prefixes as an element, or an attribute's element, has them.</summary>
    public IPrefixResolver At(int node) =>
        new Scope(this, tree.KindOf(node) == NodeKind.Element ? node : tree.ParentOf(node));

    /// <summary>The namespace that an element's own declaration gives a prefix, or null.</summary>
    public string? DeclaredOn(int element, string prefix) =>
        Declarations(tree, element).FirstOrDefault(binding => binding.Prefix == prefix).Uri;

    /// <summary>An element's namespace nodes. They keep their identity.</summary>
    public NodeTree Of(int element, out bool isNew)
    {
        lock (_nodes)
        {
            isNew = !_nodes.TryGetValue(element, out var nodes);
            if (nodes is not null)
                return nodes;
            var bindings = InScope(element);
            var builder = new NodeTreeBuilder(tree.Names, capacity: bindings.Count);
            foreach (var (prefix, uri) in bindings)
                builder.NamespaceNode(prefix, uri);
            return _nodes[element] = builder.FinishNamespaces(tree, element);
        }
    }

    // An element that is still being built has no end yet, so its start tag is found by the parent links.
    private static IEnumerable<(string Prefix, string Uri)> Declarations(NodeTree owner, int element)
    {
        for (int node = element + 1; node < owner.Count && owner.KindOf(node) >= NodeKind.Attribute; node++)
        {
            if (owner.KindOf(node) != NodeKind.Declaration)
                continue;
            var name = owner.NameOf(node);
            yield return (name.HasPrefix ? name.LocalName : "", CodePoints.GetString(owner.StringValueOf(node)));
        }
    }

    /// <summary>An element's name binds its prefix too, for trees that were built without declarations.</summary>
    private static IEnumerable<(string Prefix, string Uri)> Bindings(NodeTree owner, int element) =>
        Declarations(owner, element).Append((owner.NameOf(element).Prefix, owner.NameOf(element).NamespaceUri));

    private IEnumerable<(NodeTree Tree, int Element)> Outwards(int element)
    {
        for ((NodeTree? Tree, int Element) at = (tree, element); at.Tree is { } owner; at = owner.Outer)
        {
            for (int node = at.Element; node >= 0 && owner.KindOf(node) == NodeKind.Element;
                node = owner.ParentOf(node))
            {
                yield return (owner, node);
            }
        }
    }

    private sealed class Scope(NamespaceNodes namespaces, int element) : IPrefixResolver
    {
        public string? LookupNamespace(string prefix) =>
            namespaces.InScope(element).Find(binding => binding.Prefix == prefix).Uri
                ?? (prefix.Length == 0 ? "" : null);
    }
}
