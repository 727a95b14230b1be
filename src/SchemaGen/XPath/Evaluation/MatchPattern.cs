using SchemaGen.XPath.Evaluation.Operators;
using SchemaGen.XPath.Evaluation.Paths;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>One alternative of a pattern (XSLT 2.0, 5.5), which is matched from its last step upwards.</summary>
internal abstract class MatchPattern
{
    /// <summary>The kind of every node that matches; null if they may differ.</summary>
    public virtual NodeKind? Kind => null;

    /// <summary>The name of every node that matches; null if they may differ.</summary>
    public virtual NameKey? Name => null;

    public abstract bool Matches(DynamicContext context, NodeTree tree, int node);
}

/// <summary>A step on the child or attribute axis, with what must be above it.</summary>
/// <param name="test">Its node test.</param>
/// <param name="filters">Its predicates, if none depends on positions.</param>
/// <param name="selection">Otherwise the whole step, to evaluate from the parent.</param>
/// <param name="above">The alternatives for the parent; null for any.</param>
/// <param name="isAnyAncestor">They may match any ancestor, as after <c>//</c>.</param>
internal sealed class StepPattern(
    NodeTest test, Expr[] filters, Expr? selection, MatchPattern[]? above, bool isAnyAncestor)
    : MatchPattern
{
    public override NodeKind? Kind => test.Kind;

    public override NameKey? Name => test.Name;

    public override bool Matches(DynamicContext context, NodeTree tree, int node)
    {
        if (!test.Matches(tree, node))
            return false;
        int parent = tree.ParentOf(node);
        if (above is not null && !MatchesAbove(context, tree, parent))
            return false;
        if (selection is null)
            return filters.Length == 0 || Predicates.AllHold(context, filters, XdmValue.Node(tree, node));
        return parent >= 0
            && Intersection.Contains(selection.Evaluate(context, XdmValue.Node(tree, parent)), tree, node);
    }

    private bool MatchesAbove(DynamicContext context, NodeTree tree, int parent)
    {
        for (int at = parent; at >= 0; at = isAnyAncestor ? tree.ParentOf(at) : -1)
        {
            context.Spend(above!.Length);
            foreach (var pattern in above)
            {
                if (pattern.Matches(context, tree, at))
                    return true;
            }
        }

        return false;
    }
}

/// <summary>
/// Any other expression: it matches the nodes that it selects from the root, which are in document order.
/// </summary>
internal sealed class SelectionPattern(Expr selection) : MatchPattern
{
    public override bool Matches(DynamicContext context, NodeTree tree, int node) =>
        Intersection.Contains(selection.Evaluate(context, XdmValue.Node(tree, 0)), tree, node);
}
