using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Paths;

/// <summary>
/// Steps to and from namespace nodes, which are in small trees of their own and so stay out of the quick paths.
/// </summary>
internal sealed class NamespaceAxis(NodeTest test) : Expr(StaticType.Nodes, Needs.Item)
{
    /// <summary>Evaluates steps from a namespace node.</summary>
    public static XdmValue Leave(DynamicContext context, XdmValue origin, AxisStep[] steps)
    {
        StackRoom.Ensure();
        var step = steps[0];
        var found = new SequenceBuilder(context);
        if (step.Axis is Axis.Self or Axis.AncestorOrSelf or Axis.DescendantOrSelf
            && step.Test.Matches(origin.Tree, origin.NodeIndex))
        {
            found.Add(origin);
        }

        var host = origin.Tree.Host!;
        var stack = context.Nodes;
        int start = stack.Count;
        foreach (var axis in AxesFromElement(step.Axis))
            Step.Of(new AxisStep(axis, step.Test, []), null).Walk(context, host, origin.Tree.HostElement, int.MaxValue);
        for (int i = start; i < stack.Count; i++)
            found.Add(XdmValue.Node(host, stack[i]));
        stack.Count = start;

        context.Spend(64L * steps.Length);
        var nodes = new FilterExpr(new Constant(found.ToValue()), step.Predicates);
        return (steps.Length == 1 ? nodes : (Expr)new PathExpr(nodes, steps.AsSpan(1).ToArray()))
            .Evaluate(context, origin);
    }

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var tree = PathExpr.RequireNode(focus).Tree;
        if (tree.KindOf(focus.NodeIndex) != NodeKind.Element)
            return XdmValue.Empty;

        // The tree keeps these nodes, for their identity.
        long mark = context.MemoryMark;
        var namespaces = tree.Namespaces.Of(focus.NodeIndex, out bool isNew);
        context.Allocate(isNew ? 256 + (96L * namespaces.Count) + namespaces.TextSize : 0);
        context.Keep(mark);

        context.Spend(namespaces.Count);
        var found = new SequenceBuilder(context);
        for (int node = 0; node < namespaces.Count; node++)
        {
            if (test.Matches(namespaces, node))
                found.Add(XdmValue.Node(namespaces, node));
        }

        return found.ToValue();
    }

    private static Axis[] AxesFromElement(Axis axis) => axis switch
    {
        Axis.Parent => [Axis.Self],
        Axis.Ancestor or Axis.AncestorOrSelf => [Axis.AncestorOrSelf],
        Axis.Following => [Axis.Descendant, Axis.Following],
        Axis.Preceding => [Axis.Preceding],
        _ => [],
    };
}
