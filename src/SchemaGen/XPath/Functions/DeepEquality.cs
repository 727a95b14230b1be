using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Functions;

/// <summary>
/// <c>deep-equal</c> (Functions and Operators, 15.3.1). It does not recurse, since a tree may be deep.
/// </summary>
internal static class DeepEquality
{
    public static XdmValue Of(DynamicContext context, XdmValue left, XdmValue right) =>
        XdmValue.Boolean(AreEqual(context, left, right));

    private static bool AreEqual(DynamicContext context, XdmValue left, XdmValue right)
    {
        if (left.Count != right.Count)
            return false;
        for (int i = 0; i < left.Count; i++)
        {
            context.Spend(2);
            var a = left[i];
            var b = right[i];
            bool areEqual = a.IsNode == b.IsNode
                && (a.IsNode ? TreesAreEqual(context, a, b) : context.Keys.Equals(context.Read(a), b));
            if (!areEqual)
                return false;
        }

        return true;
    }

    private static bool TreesAreEqual(DynamicContext context, XdmValue left, XdmValue right)
    {
        var pending = new Stack<(int Left, int Right)>();
        pending.Push((left.NodeIndex, right.NodeIndex));
        var a = left.Tree;
        var b = right.Tree;
        while (pending.TryPop(out var pair))
        {
            if (!AreAlike(context, a, pair.Left, b, pair.Right))
                return false;
            if (a.KindOf(pair.Left) > NodeKind.Element || HasSimpleContent(a, pair.Left))
                continue;

            int i = NextChild(context, a, pair.Left, a.FirstChildOf(pair.Left));
            int j = NextChild(context, b, pair.Right, b.FirstChildOf(pair.Right));
            for (; i >= 0 && j >= 0; j = NextChild(context, b, pair.Right, b.EndOf(j)))
            {
                pending.Push((i, j));
                i = NextChild(context, a, pair.Left, a.EndOf(i));
            }

            if (i >= 0 || j >= 0)
                return false;
        }

        return true;
    }

    private static bool HasSimpleContent(NodeTree tree, int node) => tree.AnnotationOf(node)?.SimpleContent is not null;

    /// <summary>The first child from <paramref name="at"/> on that counts, or -1.</summary>
    private static int NextChild(DynamicContext context, NodeTree tree, int parent, int at)
    {
        bool countsText = tree.AnnotationOf(parent) is not { IsElementOnly: true };
        for (; at < tree.EndOf(parent); at = tree.EndOf(at))
        {
            context.Spend(2);
            if (tree.KindOf(at) == NodeKind.Element || (tree.KindOf(at) == NodeKind.Text && countsText))
                return at;
        }

        return -1;
    }

    private static bool HaveSameName(NodeTree a, int i, NodeTree b, int j) => a.NameIdOf(i) == 0 || b.NameIdOf(j) == 0
        ? a.NameIdOf(i) == b.NameIdOf(j)
        : a.NameOf(i).Expanded == b.NameOf(j).Expanded;

    /// <summary>Compares all but the children.</summary>
    private static bool AreAlike(DynamicContext context, NodeTree a, int i, NodeTree b, int j)
    {
        context.Spend(4);
        var kind = a.KindOf(i);
        if (kind != b.KindOf(j) || !HaveSameName(a, i, b, j))
            return false;
        if (kind == NodeKind.Element)
        {
            bool areAlike = HasSimpleContent(a, i) == HasSimpleContent(b, j) && HaveSameAttributes(context, a, i, b, j);
            if (!areAlike || !HasSimpleContent(a, i))
                return areAlike;
        }

        return kind == NodeKind.Document
            || AreEqual(context, Atomization.OfNode(context, a, i), Atomization.OfNode(context, b, j));
    }

    private static bool HaveSameAttributes(DynamicContext context, NodeTree a, int element, NodeTree b, int other)
    {
        var mine = AttributesOf(a, element);
        var theirs = AttributesOf(b, other);
        return mine.Count == theirs.Count && mine.TrueForAll(i => theirs.Exists(j => AreAlike(context, a, i, b, j)));
    }

    private static List<int> AttributesOf(NodeTree tree, int element)
    {
        var attributes = new List<int>();
        for (int at = element + 1, end = tree.FirstChildOf(element); at < end; at++)
        {
            if (tree.KindOf(at) == NodeKind.Attribute)
                attributes.Add(at);
        }

        return attributes;
    }
}
