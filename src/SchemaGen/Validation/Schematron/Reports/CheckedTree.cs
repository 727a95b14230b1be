using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.XPath.Nodes;

namespace SchemaGen.Validation.Schematron.Reports;

/// <summary>
/// A document that rules check, with the places of its nodes. Finding those of all children of a parent takes one pass.
/// </summary>
internal sealed class CheckedTree(NodeTree tree, bool isSubordinate, NodeTree? rootless = null)
{
    private Dictionary<int, NodePlace>? _places;

    // By node: its position among its like, negated where it has none.
    private int[]? _positions;

    public NodeTree Tree => tree;

    /// <summary>Null for the instance itself.</summary>
    public string? Uri => isSubordinate ? tree.DocumentUri : null;

    /// <summary>
    /// The tree around a node. One that is in no document is given one, so that <c>/</c> means something.
    /// </summary>
    /// <param name="node">The node to check.</param>
    /// <param name="index">Its index; -1 for a node that XPath does not see.</param>
    public static CheckedTree Of(DomNode node, out int index)
    {
        var tree = NodeTree.Of(node);
        index = tree.IndexOf(node);
        if (index < 0 || tree.KindOf(0) != NodeKind.Element)
            return new CheckedTree(tree, isSubordinate: false);

        var builder = new NodeTreeBuilder(tree.Names, capacity: tree.Count + 1);
        builder.StartDocument();
        builder.Copy(tree, 0);
        builder.End();
        index++;
        return new CheckedTree(builder.Finish(tree.DocumentUri), isSubordinate: false, tree);
    }

    public XmlLocation LocationOf(int node)
    {
        var source = rootless is null ? tree.ToDomNode(node) : rootless.ToDomNode(Math.Max(node - 1, 0));

        // A finding about the whole document is shown at its root element.
        return ((source as DomDocument)?.FirstElement ?? source)?.Location ?? default;
    }

    public NodePlace PlaceOf(int node)
    {
        _places ??= new() { [0] = new NodePlace(null, tree.KindOf(0), null, 1, IsAlone: true) };
        var missing = new Stack<int>();
        for (int at = node; !_places.ContainsKey(at); at = tree.ParentOf(at))
            missing.Push(at);
        while (missing.TryPop(out int at))
        {
            int position = tree.KindOf(at) == NodeKind.Attribute ? -1 : PositionOf(at);
            var name = tree.NameIdOf(at) == 0 ? null : tree.NameOf(at);
            _places[at] = new NodePlace(
                _places[tree.ParentOf(at)], tree.KindOf(at), name, Math.Abs(position), IsAlone: position < 0);
        }

        return _places[node];
    }

    private int PositionOf(int node)
    {
        _positions ??= new int[tree.Count];
        if (_positions[node] != 0)
            return _positions[node];

        int parent = tree.ParentOf(node);
        var latest = new Dictionary<long, int>();
        for (int child = tree.FirstChildOf(parent); child < tree.EndOf(parent); child = tree.EndOf(child))
        {
            long test = ((long)tree.NameIdOf(child) << 8) | (long)tree.KindOf(child);
            bool hasPrevious = latest.TryGetValue(test, out int previous);
            if (hasPrevious)
                _positions[previous] = Math.Abs(_positions[previous]);
            _positions[child] = hasPrevious ? _positions[previous] + 1 : -1;
            latest[test] = child;
        }

        return _positions[node];
    }
}
