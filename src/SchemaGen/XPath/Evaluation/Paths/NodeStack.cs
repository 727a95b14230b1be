using System.Runtime.CompilerServices;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Paths;

/// <summary>
/// The nodes that paths have found so far. A path works above the count that it finds, and puts that count back, so
/// the paths in its predicates can use the same stack. Its nodes are all of one tree.
/// </summary>
internal sealed class NodeStack
{
    private int[] _nodes = new int[64];

    public int Count { get; set; }

    public ref int this[int index] => ref _nodes[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(int node)
    {
        if (Count == _nodes.Length)
            Array.Resize(ref _nodes, Count * 2);
        _nodes[Count++] = node;
    }

    /// <summary>Takes out the nodes from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public void Remove(int start, int end)
    {
        Array.Copy(_nodes, end, _nodes, start, Count - end);
        Count -= end - start;
    }

    /// <summary>Leaves the nodes from <paramref name="start"/> on distinct and in document order.</summary>
    public void Order(Budget budget, int start)
    {
        var nodes = _nodes.AsSpan(start, Count - start);
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < nodes.Length; i++)
        {
            rises += nodes[i] > nodes[i - 1] ? 1 : 0;
            falls += nodes[i] < nodes[i - 1] ? 1 : 0;
        }

        if (rises >= nodes.Length - 1)
            return;
        budget.Spend(rises == 0 || falls == 0 ? nodes.Length : 8L * nodes.Length);
        if (rises == 0)
            nodes.Reverse();
        else if (falls > 0)
            Array.Sort(_nodes, start, nodes.Length);

        int kept = 1;
        for (int i = 1; i < nodes.Length; i++)
        {
            if (nodes[i] != nodes[kept - 1])
                nodes[kept++] = nodes[i];
        }

        Count = start + kept;
    }

    /// <summary>Takes the ordered nodes from <paramref name="start"/> on as a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public XdmValue Pop(Budget budget, NodeTree tree, int start)
    {
        int count = Count - start;
        Count = start;
        return count == 0 ? default
            : count == 1 ? XdmValue.Node(tree, _nodes[start])
            : Copy(budget, tree, start, count);
    }

    private XdmValue Copy(Budget budget, NodeTree tree, int start, int count)
    {
        budget.Allocate(80 + (4L * count));
        return XdmValue.Of(new NodeList(tree, _nodes.AsSpan(start, count).ToArray()));
    }
}
