using System.Runtime.CompilerServices;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>Joins values into a sequence, within the limits. One value alone is not copied.</summary>
internal struct SequenceBuilder(DynamicContext context, int capacity = 4)
{
    private XdmValue _only;
    private XdmValue[]? _items;
    private int _count;

    public void Add(XdmValue value)
    {
        if (value.IsEmpty)
            return;
        if (_items is null && _only.IsEmpty)
        {
            _only = value;
            return;
        }

        if (_items is null)
            Append(_only);
        Append(value);
    }

    public readonly XdmValue ToValue() => _items is null ? _only : XdmValue.Of(new ItemArray(_items, _count));

    /// <summary>For nodes only: each once, and in document order.</summary>
    public readonly XdmValue ToDocumentOrder() => InDocumentOrder(context, ToValue());

    /// <inheritdoc cref="ToDocumentOrder"/>
    public static XdmValue InDocumentOrder(DynamicContext context, XdmValue nodes)
    {
        if (!nodes.IsMany || nodes.WholeList is NodeList)
            return nodes;

        var stack = context.Nodes;
        int start = stack.Count;
        var tree = nodes[0].Tree;
        foreach (var node in nodes)
        {
            if (node.Tree != tree)
            {
                stack.Count = start;
                return OrderAcrossTrees(context, nodes);
            }

            stack.Push(node.NodeIndex);
        }

        stack.Order(context, start);
        return stack.Pop(context, tree, start);
    }

    private static int CompareOrder(XdmValue left, XdmValue right) =>
        NodeTree.CompareOrder(left.Tree, left.NodeIndex, right.Tree, right.NodeIndex);

    private static XdmValue OrderAcrossTrees(DynamicContext context, XdmValue nodes)
    {
        context.Spend(16L * nodes.Count);
        context.Allocate((long)nodes.Count * Unsafe.SizeOf<XdmValue>());
        var sorted = new XdmValue[nodes.Count];
        for (int i = 0; i < sorted.Length; i++)
            sorted[i] = nodes[i];
        Array.Sort(sorted, CompareOrder);

        int count = 1;
        for (int i = 1; i < sorted.Length; i++)
        {
            if (CompareOrder(sorted[count - 1], sorted[i]) != 0)
                sorted[count++] = sorted[i];
        }

        return XdmValue.Of(new ItemArray(sorted, count));
    }

    private void Append(XdmValue value)
    {
        long needed = (long)_count + value.Count;
        context.CheckLength(needed);
        if (_items is null || needed > _items.Length)
        {
            long size = Math.Max(needed, Math.Max(Math.Min(capacity, 1 << 20), 2L * _count));
            context.Allocate((size * Unsafe.SizeOf<XdmValue>()) + 64);
            Array.Resize(ref _items, (int)size);
        }

        long heads = 0;
        foreach (var item in value)
        {
            _items[_count++] = item;
            heads += item.HeadSize;
        }

        context.Allocate(heads);
    }
}
