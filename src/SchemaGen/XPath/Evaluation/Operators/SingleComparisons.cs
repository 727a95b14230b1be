using SchemaGen.Diagnostics;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Operators;

/// <summary><c>eq</c>, <c>lt</c> and the like (XPath 2.0, 3.5.1).</summary>
internal sealed class ValueComparison(Expr left, Comparator comparator, Expr right)
    : Expr(StaticType.Boolean.Optional, Needs.None, left, right)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var first = Operand(left, context, focus);
        if (first.IsEmpty)
            return first;
        var second = Operand(right, context, focus);
        return second.IsEmpty ? second : XdmValue.Boolean(context.Keys.Holds(first, comparator, second));
    }

    private static XdmValue Operand(Expr operand, DynamicContext context, XdmValue focus)
    {
        var value = context.Read(context.Atomize(operand.Evaluate(context, focus)));
        return value.IsMany
            ? throw XPathErrors.Mismatch("An operand of a value comparison", "one item", AtomicType.Describe(value))
                .ToException()
            : value;
    }
}

/// <summary><c>is</c>, <c>&lt;&lt;</c> or <c>&gt;&gt;</c>, whose operands give one node or none.</summary>
internal sealed class NodeComparison(Expr left, Comparator comparator, Expr right)
    : Expr(StaticType.Boolean.Optional, Needs.None, left, right)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var first = left.Evaluate(context, focus);
        var second = right.Evaluate(context, focus);
        if (first.IsEmpty || second.IsEmpty)
            return XdmValue.Empty;
        int order = NodeTree.CompareOrder(first.Tree, first.NodeIndex, second.Tree, second.NodeIndex);
        return XdmValue.Boolean(Comparisons.Satisfies(Comparisons.Compare(order, 0), comparator));
    }
}
