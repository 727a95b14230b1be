using SchemaGen.Datatypes.Checking;
using SchemaGen.XPath.Nodes;

namespace SchemaGen.XPath.Values;

/// <summary>The items behind a value that has several. The value may be a slice of them.</summary>
internal abstract class SequenceHead(int count) : ValueHead(ValueKind.Many)
{
    public int Count => count;

    /// <summary>How often a comparison has searched the items, up to when it made <see cref="Texts"/>.</summary>
    public int Searches { get; set; }

    /// <summary>The items as a set, if they are all texts.</summary>
    public ByteStringIndex? Texts { get; set; }

    public abstract XdmValue this[int index] { get; }
}

internal sealed class ItemArray(XdmValue[] items, int count) : SequenceHead(count)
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
internal sealed class IntegerRange(XdmValue first, int count) : SequenceHead(count)
{
    public override XdmValue this[int index] => first.Scale == 0
        ? XdmValue.Integer(first.Digits + index)
        : Decimals.Add(first, XdmValue.Integer(index), ValueKind.Integer);
}
