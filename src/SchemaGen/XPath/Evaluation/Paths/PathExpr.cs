using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Paths;

/// <summary>
/// Axis steps, from the context node or from the nodes of an expression. The steps are cut into legs: each is a chain
/// that can reach no node twice, or one step that can, and between legs the nodes are put in order.
/// </summary>
internal sealed class PathExpr : Expr
{
    // A chain takes stack for each step.
    private const int LongestChain = 12;

    private readonly Expr? _start;
    private readonly AxisStep[] _steps;
    private readonly Leg[] _legs;

    // Most paths have one leg.
    private readonly Step? _onlyChain;

    /// <param name="start">Null for the context node.</param>
    /// <param name="steps">None has the namespace axis.</param>
    public PathExpr(Expr? start, AxisStep[] steps)
        : base(TypeOf(start, steps), start is not null ? Needs.None : NeedsOf(steps[0]), start is null ? [] : [start])
    {
        _start = start;
        _steps = steps;
        _legs = Plan(steps, isSingle: start?.Type.MayBeMany != true);
        _onlyChain = _legs is [var only] ? only.Chain : null;
        AddWeight(steps.Length);
        foreach (var step in steps)
        {
            foreach (var predicate in step.Predicates)
                AddInner(predicate);
        }
    }

    /// <summary>The context item, which a step needs to be a node.</summary>
    public static XdmValue RequireNode(XdmValue focus) => ContextItem.Require(focus).IsNode
        ? focus
        : throw XPathErrors.Mismatch("The context item of a step", "a node", AtomicType.Describe(focus), "XPTY0020")
            .ToException();

    public static SchemaGenException NoNodeBeforeSlash(XdmValue item) =>
        XPathErrors.Mismatch("What stands before '/'", "a node", AtomicType.Describe(item), "XPTY0019").ToException();

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var origins = _start is null ? focus : _start.Evaluate(context, focus);
        int start = context.Nodes.Count;
        if (_onlyChain is not null && origins.IsNode && origins.Tree is { Host: null } plain)
        {
            _onlyChain.Walk(context, plain, origins.NodeIndex, int.MaxValue);
            return OrderAndPop(context, plain, start);
        }

        return Collect(context, origins, int.MaxValue) is { } tree
            ? OrderAndPop(context, tree, start)
            : FromEach(context, origins);
    }

    public override bool Test(DynamicContext context, XdmValue focus)
    {
        var origins = _start is null ? focus : _start.Evaluate(context, focus);
        var stack = context.Nodes;
        int start = stack.Count;
        if (_onlyChain is not null && origins.IsNode && origins.Tree is { Host: null } plain)
            _onlyChain.Walk(context, plain, origins.NodeIndex, start + 1);
        else if (Collect(context, origins, 1) is null)
            return !FromEach(context, origins).IsEmpty;
        bool found = stack.Count > start;
        stack.Count = start;
        return found;
    }

    private static Needs NeedsOf(AxisStep first) =>
        first.Axis is Axis.Parent or Axis.Ancestor ? Needs.Parent : Needs.Item;

    private static StaticType TypeOf(Expr? start, AxisStep[] steps) =>
        start?.Type.MayBeMany != true && Array.TrueForAll(steps, step => step.IsSingle)
            ? StaticType.Node.Optional
            : StaticType.Nodes;

    private static Leg[] Plan(AxisStep[] steps, bool isSingle)
    {
        var legs = new List<Leg>();
        for (int first = 0, end; first < steps.Length; first = end)
        {
            bool isDistinct = isSingle || steps[first].KeepsDistinct;
            isSingle &= steps[first].IsSingle;
            for (end = first + 1; isDistinct && end < Math.Min(steps.Length, first + LongestChain); end++)
            {
                if (!isSingle && !steps[end].KeepsDistinct)
                    break;
                isSingle &= steps[end].IsSingle;
            }

            Step? chain = null;
            for (int i = end - 1; i >= first; i--)
                chain = Step.Of(steps[i], chain);
            bool coversSubtree = steps[first] is { Axis: Axis.Descendant, IsPositional: false } or { IsDeep: true };
            legs.Add(new Leg(chain!, coversSubtree));
        }

        return [.. legs];
    }

    /// <summary>Replaces the nodes from <paramref name="start"/> on by those that a leg reaches from them.</summary>
    private static void Advance(DynamicContext context, NodeTree tree, Leg leg, int start, int wanted)
    {
        var stack = context.Nodes;
        stack.Order(context, start);
        context.CheckRoom(8L * stack.Count);
        int end = stack.Count;
        context.Spend(end - start);
        for (int i = start, covered = 0; i < end; i++)
        {
            int node = stack[i];
            if (leg.CoversSubtree && node < covered)
                continue;
            covered = tree.EndOf(node);
            if (leg.Chain.Walk(context, tree, node, Enough(end, wanted)))
                break;

            // Axes such as following reach most nodes from each origin.
            if (stack.Count - end > 2L * tree.Count)
                stack.Order(context, end);
        }

        stack.Remove(start, end);
    }

    private static int Enough(int start, int wanted) => wanted == int.MaxValue ? wanted : start + wanted;

    /// <summary>
    /// Pushes the path's nodes, or at least so many. Null where the origins are not nodes of one ordinary tree.
    /// </summary>
    private NodeTree? Collect(DynamicContext context, XdmValue origins, int wanted)
    {
        var legs = _legs;
        int start = context.Nodes.Count;
        int done = 0;
        NodeTree? tree;
        if (origins.IsNode && (tree = origins.Tree).Host is null)
        {
            legs[done++].Chain.Walk(
                context, tree, origins.NodeIndex, legs.Length == 1 ? Enough(start, wanted) : int.MaxValue);
        }
        else if ((tree = origins.IsMany ? PushAll(context, origins) : null) is null)
        {
            return null;
        }

        for (; done < legs.Length && context.Nodes.Count > start; done++)
            Advance(context, tree, legs[done], start, done == legs.Length - 1 ? wanted : int.MaxValue);
        return tree;
    }

    private static NodeTree? PushAll(DynamicContext context, XdmValue origins)
    {
        var stack = context.Nodes;
        int start = stack.Count;
        var tree = origins[0].IsNode ? origins[0].Tree : null;
        foreach (var origin in origins)
        {
            if (!origin.IsNode || origin.Tree != tree || tree.Host is not null)
            {
                stack.Count = start;
                return null;
            }

            stack.Push(origin.NodeIndex);
        }

        return tree;
    }

    private XdmValue FromEach(DynamicContext context, XdmValue origins)
    {
        if (_start is null)
            RequireNode(origins);
        if (origins.IsEmpty)
            return origins;

        var results = new SequenceBuilder(context);
        foreach (var origin in origins)
        {
            if (!origin.IsNode)
                throw NoNodeBeforeSlash(origin);
            context.Spend(Weight);
            int start = context.Nodes.Count;
            results.Add(Collect(context, origin, int.MaxValue) is { } tree
                ? OrderAndPop(context, tree, start)
                : NamespaceAxis.Leave(context, origin, _steps));
        }

        return results.ToDocumentOrder();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static XdmValue OrderAndPop(DynamicContext context, NodeTree tree, int start)
    {
        if (context.Nodes.Count - start > 1)
            context.Nodes.Order(context, start);
        return context.Nodes.Pop(context, tree, start);
    }

    /// <param name="Chain">Its steps.</param>
    /// <param name="CoversSubtree">What it reaches from a node includes all that it reaches from those inside.</param>
    private readonly record struct Leg(Step Chain, bool CoversSubtree);
}

/// <summary>A leading slash.</summary>
internal sealed class RootExpr() : Expr(StaticType.Node, Needs.Root)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var tree = (focus.IsNode ? focus : PathExpr.RequireNode(focus)).Tree;
        tree = tree.Host ?? tree;
        return tree.KindOf(0) == NodeKind.Document
            ? XdmValue.Node(tree, 0)
            : throw XPathErrors.NoDocument().ToException();
    }
}
