using System.Runtime.CompilerServices;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>The last result of each <see cref="Cached"/> expression.</summary>
internal sealed class ValueCache
{
    private Entry[] _entries = [];
    private int _used;

    public ref Entry this[int slot]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (slot >= _used)
                Extend(slot);
            return ref _entries[slot];
        }
    }

    public void Clear()
    {
        Array.Clear(_entries, 0, _used);
        _used = 0;
    }

    private void Extend(int slot)
    {
        _used = slot + 1;
        if (_used > _entries.Length)
            Array.Resize(ref _entries, (_used * 2) + 8);
    }

    internal struct Entry
    {
        public Cached? Owner;
        public NodeTree? Tree;
        public XdmValue Value;
        public long Bytes;
        public int Node;

        /// <summary>The value is only the effective boolean value of the real one.</summary>
        public bool IsOnlyTested;
    }
}

/// <summary>
/// Evaluates an expression again only when its focus has changed in a way that it can see: never if it needs nothing,
/// for another tree if it needs the root, and for another node if it needs the context item or its parent.
/// </summary>
internal sealed class Cached(Expr inner, int slot) : Expr(inner.Type, inner.Needs)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) => Get(context, focus, onlyTest: false);

    public override bool Test(DynamicContext context, XdmValue focus) =>
        Get(context, focus, onlyTest: true).ToBoolean();

    private XdmValue Get(DynamicContext context, XdmValue focus, bool onlyTest)
    {
        if (Needs != Needs.None && !focus.IsNode)
            return Compute(context, focus, onlyTest);

        var tree = Needs == Needs.None ? null : focus.Tree;
        int node = (Needs & Needs.Item) != 0 ? focus.NodeIndex
            : (Needs & Needs.Parent) != 0 ? tree!.ParentOf(focus.NodeIndex)
            : 0;
        ref var entry = ref context.Cache[slot];
        bool isKnown = entry.Owner == this && entry.Tree == tree && entry.Node == node
            && (onlyTest || !entry.IsOnlyTested);
        return isKnown ? entry.Value : Store(context, focus, tree, node, onlyTest);
    }

    private XdmValue Store(DynamicContext context, XdmValue focus, NodeTree? tree, int node, bool onlyTest)
    {
        long mark = context.MemoryMark;
        var value = Compute(context, focus, onlyTest);
        context.Release(mark, value);

        ref var entry = ref context.Cache[slot];
        context.Drop(entry.Bytes);
        entry.Owner = this;
        entry.Tree = tree;
        entry.Node = node;
        entry.Value = value;
        entry.IsOnlyTested = onlyTest;
        entry.Bytes = context.Keep(mark);
        return value;
    }

    private XdmValue Compute(DynamicContext context, XdmValue focus, bool onlyTest)
    {
        context.Spend(inner.Weight);
        return onlyTest ? XdmValue.Boolean(inner.Test(context, focus)) : inner.Evaluate(context, focus);
    }
}
