using System.Xml;
using SchemaGen.Tree;

namespace SchemaGen.Interop;

/// <summary>
/// Orders nodes. The children of a parent are numbered once;
/// walking the siblings for each comparison would make a union quadratic.
/// </summary>
internal sealed class DocumentOrder
{
    private readonly Dictionary<DomNode, (DomContainer Parent, int Version, int Index)> _places = [];

    public XmlNodeOrder Compare(DomNode left, DomNode right)
    {
        int difference = DepthOf(left) - DepthOf(right);
        for (int i = difference; i > 0; i--)
            left = left.Parent!;
        for (int i = difference; i < 0; i++)
            right = right.Parent!;
        if (left == right)
            return Of(difference);

        while (left.Parent != right.Parent)
        {
            left = left.Parent!;
            right = right.Parent!;
        }
        return left.Parent is null ? XmlNodeOrder.Unknown : Of(IndexOf(left) - IndexOf(right));
    }

    public static XmlNodeOrder Of(int difference) =>
        difference switch { < 0 => XmlNodeOrder.Before, 0 => XmlNodeOrder.Same, _ => XmlNodeOrder.After };

    private static int DepthOf(DomNode node)
    {
        int depth = 0;
        for (var at = node.Parent; at is not null; at = at.Parent)
            depth++;
        return depth;
    }

    private int IndexOf(DomNode child)
    {
        var parent = child.Parent!;
        if (!_places.TryGetValue(child, out var place) || place.Parent != parent || place.Version != parent.Version)
        {
            int index = 0;
            foreach (var node in parent.Nodes())
                _places[node] = (parent, parent.Version, index++);
        }

        return _places[child].Index;
    }
}
