using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Operators;

/// <summary>The comma.</summary>
internal sealed class Concatenation(Expr[] operands) : Expr(TypeOf(operands), Needs.None, operands)
{
    private readonly Expr[] _operands = operands;

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var items = new SequenceBuilder(context, _operands.Length);
        foreach (var operand in _operands)
            items.Add(operand.Evaluate(context, focus));
        return items.ToValue();
    }

    private static StaticType TypeOf(Expr[] operands)
    {
        var type = StaticType.Empty;
        foreach (var operand in operands)
            type |= operand.Type.Repeated;
        return type;
    }
}

/// <summary><c>to</c>, whose operands are integers or empty.</summary>
internal sealed class RangeExpr(Expr from, Expr to) : Expr(StaticType.Integer.Repeated, Needs.None, from, to)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var first = from.Evaluate(context, focus);
        var last = to.Evaluate(context, focus);
        if (first.IsEmpty || last.IsEmpty || Decimals.Compare(first, last) > 0)
            return XdmValue.Empty;

        long count = Decimals.Clamp(Decimals.Add(last, Decimals.Negate(first), ValueKind.Integer)) + 1;
        if (count > int.MaxValue)
            context.CheckLength(count);
        return XdmValue.Of(new IntegerRange(first, (int)count));
    }
}

/// <summary>Its operands give nodes.</summary>
internal sealed class Union(Expr[] operands) : Expr(StaticType.Nodes, Needs.None, operands)
{
    private readonly Expr[] _operands = operands;

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var nodes = new SequenceBuilder(context);
        foreach (var operand in _operands)
            nodes.Add(operand.Evaluate(context, focus));
        return nodes.ToDocumentOrder();
    }

    public override bool Test(DynamicContext context, XdmValue focus)
    {
        foreach (var operand in _operands)
        {
            if (operand.Test(context, focus))
                return true;
        }

        return false;
    }
}

/// <summary><c>intersect</c> or <c>except</c>, whose operands give nodes.</summary>
internal sealed class Intersection(Expr left, Expr right, bool keepsShared)
    : Expr(StaticType.Nodes, Needs.None, left, right)
{
    /// <summary>Whether a node is among others, which are in document order.</summary>
    public static bool Contains(XdmValue nodes, NodeTree tree, int node)
    {
        for (int low = 0, high = nodes.Count; low < high;)
        {
            int middle = (low + high) >>> 1;
            int order = NodeTree.CompareOrder(nodes[middle].Tree, nodes[middle].NodeIndex, tree, node);
            if (order == 0)
                return true;
            (low, high) = order < 0 ? (middle + 1, high) : (low, middle);
        }

        return false;
    }

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var candidates = left.Evaluate(context, focus);
        var sorted = SequenceBuilder.InDocumentOrder(context, right.Evaluate(context, focus));

        context.Spend(8L * candidates.Count);
        var kept = new SequenceBuilder(context);
        foreach (var node in candidates)
        {
            if (Contains(sorted, node.Tree, node.NodeIndex) == keepsShared)
                kept.Add(node);
        }

        return kept.ToDocumentOrder();
    }
}
