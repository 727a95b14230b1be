using System.Runtime.CompilerServices;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath.Evaluation.Paths;

/// <summary>Walks any axis but that of namespaces, and tests each node on it (XPath 2.0, 3.2.1.1).</summary>
internal sealed class ScanningStep(AxisStep step, Step? next) : Step(step.Predicates, next)
{
    private readonly NodeTest _test = step.Test;
    private readonly Axis _axis = step.Axis;
    private readonly bool _isDeep = step.IsDeep;
    private readonly bool _wantsElements = step.Test.Kind == NodeKind.Element;

    public override bool Walk(DynamicContext context, NodeTree tree, int node, int enough)
    {
        int parent = tree.ParentOf(node);
        bool hasSiblings = parent >= 0 && tree.KindOf(node) < NodeKind.Attribute;
        return _axis switch
        {
            Axis.Self => Visit(context, tree, node, enough),
            Axis.Parent => parent >= 0 && Visit(context, tree, parent, enough),
            Axis.Child when _wantsElements => Elements(context, tree, tree.FirstElementOf(node), enough),
            Axis.Child => Siblings(context, tree, node + 1, tree.EndOf(node), enough),
            Axis.Attribute =>
                Attributes(context, tree, node + 1, _isDeep ? tree.EndOf(node) : tree.FirstChildOf(node), enough),
            Axis.DescendantOrSelf when Visit(context, tree, node, enough) => true,
            Axis.Descendant or Axis.DescendantOrSelf => Span(context, tree, node + 1, tree.EndOf(node), enough),
            Axis.Following => Span(context, tree, tree.EndOf(node), tree.Count, enough),
            Axis.FollowingSibling when _wantsElements && tree.KindOf(node) == NodeKind.Element =>
                Elements(context, tree, tree.NextElementOf(node), enough),
            Axis.FollowingSibling =>
                hasSiblings && Siblings(context, tree, tree.EndOf(node), tree.EndOf(parent), enough),
            Axis.Ancestor => Ancestors(context, tree, parent, enough),
            Axis.AncestorOrSelf => Ancestors(context, tree, node, enough),
            Axis.PrecedingSibling => hasSiblings && PrecedingSiblings(context, tree, node, enough),
            _ => Preceding(context, tree, node, enough),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Visit(DynamicContext context, NodeTree tree, int node, int enough)
    {
        context.Spend(1);
        return _test.Matches(tree, node) && Found(context, tree, node, enough);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Found(DynamicContext context, NodeTree tree, int node, int enough) =>
        Emit(context, tree, node, enough);

    private bool Elements(DynamicContext context, NodeTree tree, int at, int enough)
    {
        while (at != 0 && !Visit(context, tree, at, enough))
            at = tree.NextElementOf(at);
        return at != 0;
    }

    private bool Siblings(DynamicContext context, NodeTree tree, int at, int end, int enough)
    {
        for (; at < end && tree.KindOf(at) >= NodeKind.Attribute; at++)
            context.Spend(1);
        while (at < end && !Visit(context, tree, at, enough))
            at = tree.EndOf(at);
        return at < end;
    }

    private bool Ancestors(DynamicContext context, NodeTree tree, int at, int enough)
    {
        while (at >= 0 && !Visit(context, tree, at, enough))
            at = tree.ParentOf(at);
        return at >= 0;
    }

    private bool Attributes(DynamicContext context, NodeTree tree, int at, int end, int enough)
    {
        for (; at < end; at++)
        {
            context.Spend(1);
            if (tree.KindOf(at) == NodeKind.Attribute && _test.Matches(tree, at) && Found(context, tree, at, enough))
                return true;
        }

        return false;
    }

    private bool Span(DynamicContext context, NodeTree tree, int at, int end, int enough)
    {
        for (; at < end; at++)
        {
            context.Spend(1);
            if (tree.KindOf(at) < NodeKind.Attribute && _test.Matches(tree, at) && Found(context, tree, at, enough))
                return true;
        }

        return false;
    }

    // The record before a node is the last one in its previous sibling, or else belongs to the parent's start tag.
    private bool PrecedingSiblings(DynamicContext context, NodeTree tree, int node, int enough)
    {
        int parent = tree.ParentOf(node);
        for (int at = node - 1; at != parent; at--)
        {
            for (; tree.ParentOf(at) != parent; at = tree.ParentOf(at))
                context.Spend(1);
            if (tree.KindOf(at) >= NodeKind.Attribute)
                return false;
            if (Visit(context, tree, at, enough))
                return true;
        }

        return false;
    }

    private bool Preceding(DynamicContext context, NodeTree tree, int node, int enough)
    {
        for (int at = node - 1; at >= 0; at--)
        {
            context.Spend(1);
            bool isOnAxis = tree.KindOf(at) < NodeKind.Attribute && tree.EndOf(at) <= node;
            if (isOnAxis && _test.Matches(tree, at) && Found(context, tree, at, enough))
                return true;
        }

        return false;
    }
}
