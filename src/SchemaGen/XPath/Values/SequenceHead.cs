using SchemaGen.Datatypes.Checking;
using SchemaGen.XPath.Nodes;

namespace SchemaGen.XPath.Values;

/// <summary>The items behind a value that has several. The value may be a slice of them.</summary>
internal abstract class SequenceHead(int count) : ValueHead(ValueKind.Many)
{
    private const int FewestForSet = 6;
    private const int MostForSet = 200_000;

    private ByteStringIndex? _texts;
    private int _searches;

    public int Count => count;

    public abstract XdmValue this[int index] { get; }

    /// <summary>
    /// The items as a set, once a list of strings or untyped nodes is searched again and again, as a code list is.
    /// Threads may race here: at worst the set is made twice, or later.
    /// </summary>
    public ByteStringIndex? AsTextSet()
    {
        if (_searches < 3 && count is >= FewestForSet and <= MostForSet && ++_searches == 3)
            Volatile.Write(ref _texts, MakeTextSet());
        return _texts;
    }

    private ByteStringIndex? MakeTextSet()
    {
        const int MostBytes = 4 << 20;
        long bytes = 0;
        var set = new ByteStringIndex(count);
        for (int i = 0; i < count; i++)
        {
            var item = this[i];
            if (item.IsNode && item.Tree.Annotations is null && item.Tree.HasPlainValue(item.NodeIndex))
                item = XdmValue.Untyped(item.Tree.StringValueOf(item.NodeIndex));
            if (!item.IsText || (bytes += item.Text.Length) > MostBytes)
                return null;
            set.Add(item.Text, i);
        }

        return set;
    }
}

internal sealed class ItemList(XdmValue[] items, int count) : SequenceHead(count)
{
    public override XdmValue this[int index] => items[index];
}

/// <summary>Nodes of one tree, distinct and in document order.</summary>
internal sealed class NodeList(NodeTree tree, int[] nodes) : SequenceHead(nodes.Length)
{
    public NodeTree Tree => tree;

    public int[] Nodes => nodes;

    public override XdmValue this[int index] => XdmValue.Node(tree, nodes[index]);
}

/// <summary>Consecutive integers, which take no memory.</summary>
internal sealed class IntegerRange(long first, int count) : SequenceHead(count)
{
    public override XdmValue this[int index] => XdmValue.Integer(first + index);
}
