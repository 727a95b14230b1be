using System.Runtime.CompilerServices;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Paths;

/// <summary>An axis step as it is written.</summary>
internal sealed record AxisStep(Axis Axis, NodeTest Test, Expr[] Predicates)
{
    /// <summary>With the attribute axis: those of the node and of all its descendants, as in <c>//@id</c>.</summary>
    public bool IsDeep { get; init; }

    public bool IsPositional => Array.Exists(Predicates, predicate => predicate.IsPositional);

    /// <summary>From one node it reaches at most one.</summary>
    public bool IsSingle => Axis is Axis.Parent or Axis.Self
        || (Axis == Axis.Attribute && Test.Name is not null && !IsDeep)
        || Array.Exists(Predicates, predicate => predicate is Constant { Value.IsNumeric: true });

    /// <summary>From distinct nodes it reaches distinct nodes.</summary>
    public bool KeepsDistinct => Axis is Axis.Child or Axis.Attribute or Axis.Self && !IsDeep;
}

/// <summary>
/// An axis step as it runs. It hands each node that it finds straight to the next step, and the last pushes it on the
/// <see cref="NodeStack"/>, so a chain of steps makes no sequence in between.
/// </summary>
/// <param name="filters">Predicates that do not depend on positions.</param>
/// <param name="next">The rest of the chain.</param>
internal abstract class Step(Expr[] filters, Step? next)
{
    public static Step Of(AxisStep step, Step? next)
    {
        int positional = Array.FindIndex(step.Predicates, predicate => predicate.IsPositional);
        if (positional >= 0)
        {
            var candidates = Of(step with { Predicates = step.Predicates.AsSpan(0, positional).ToArray() }, null);
            return new PositionalStep(candidates, step.Predicates.AsSpan(positional).ToArray(), next);
        }

        return (step.Axis, step.Test) switch
        {
            (Axis.Child, { IsPlain: true, Kind: NodeKind.Element, Name: { } name }) =>
                new NamedChildStep(name, step.Predicates, next),
            (Axis.Attribute, { IsPlain: true, Kind: NodeKind.Attribute, Name: { } name }) when !step.IsDeep =>
                new NamedAttributeStep(name, step.Predicates, next),
            (Axis.Descendant, { IsPlain: true, Kind: NodeKind.Element, Name: not null })
                or (Axis.Attribute, { IsPlain: true, Kind: NodeKind.Attribute, Name: not null }) =>
                new IndexedStep(step.Test, step.Predicates, next),
            _ => new ScanningStep(step, next),
        };
    }

    /// <summary>Pushes what it reaches from a node, in the order of its axis.</summary>
    /// <returns>True as soon as the stack has <paramref name="enough"/> nodes.</returns>
    public abstract bool Walk(DynamicContext context, NodeTree tree, int node, int enough);

    /// <summary>Takes a node that is on the axis and has passed the node test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Emit(DynamicContext context, NodeTree tree, int node, int enough)
    {
        context.Spend(1);
        if (filters.Length > 0 && !Predicates.AllHold(context, filters, XdmValue.Node(tree, node)))
            return false;
        if (next is not null)
            return next.Walk(context, tree, node, enough);
        var stack = context.Nodes;
        stack.Push(node);
        return stack.Count >= enough;
    }
}

internal sealed class NamedChildStep(NameKey name, Expr[] filters, Step? next) : Step(filters, next)
{
    public override bool Walk(DynamicContext context, NodeTree tree, int node, int enough)
    {
        for (int child = tree.FirstChildNamed(node, tree.Names.IdOf(name)); child != 0;
            child = tree.NextNamesakeOf(child))
        {
            if (Emit(context, tree, child, enough))
                return true;
        }

        return false;
    }
}

internal sealed class NamedAttributeStep(NameKey name, Expr[] filters, Step? next) : Step(filters, next)
{
    public override bool Walk(DynamicContext context, NodeTree tree, int node, int enough)
    {
        int attribute = tree.AttributeNamed(node, tree.Names.IdOf(name));
        context.Spend(((attribute == 0 ? tree.FirstChildOf(node) : attribute) - node) >> 2);
        return attribute != 0 && Emit(context, tree, attribute, enough);
    }
}

/// <summary>The elements or attributes of a name below a node, from the tree's index.</summary>
internal sealed class IndexedStep(NodeTest test, Expr[] filters, Step? next) : Step(filters, next)
{
    public override bool Walk(DynamicContext context, NodeTree tree, int node, int enough)
    {
        int name = tree.Names.IdOf(test.Name!);
        var nodes = test.Kind == NodeKind.Element ? tree.ElementsNamed(name) : tree.AttributesNamed(name);
        int end = tree.EndOf(node);
        for (int i = NameIndex.LowerBound(nodes, node + 1); i < nodes.Length && nodes[i] < end; i++)
        {
            if (Emit(context, tree, nodes[i], enough))
                return true;
        }

        return false;
    }
}

/// <summary>A step whose predicates need the positions of the nodes on its axis.</summary>
internal sealed class PositionalStep(Step candidates, Expr[] predicates, Step? next) : Step([], next)
{
    // [3] needs only three candidates.
    private readonly int _wanted = predicates[0]
        is Constant { Value: { IsNumeric: true, AsDouble: >= 1 and < 1e6 and var position } }
        ? (int)position
        : 0;

    public override bool Walk(DynamicContext context, NodeTree tree, int node, int enough)
    {
        var stack = context.Nodes;
        int start = stack.Count;
        candidates.Walk(context, tree, node, _wanted > 0 ? start + _wanted : int.MaxValue);
        foreach (var predicate in predicates)
            Filter(context, tree, start, predicate);

        // The results go above the survivors, and move down when those are done.
        int end = stack.Count;
        int raised = (int)Math.Min((long)enough + end - start, int.MaxValue);
        bool isEnough = false;
        for (int i = start; i < end && !isEnough; i++)
            isEnough = Emit(context, tree, stack[i], raised);
        stack.Remove(start, end);
        return isEnough;
    }

    private static void Filter(DynamicContext context, NodeTree tree, int start, Expr predicate)
    {
        var stack = context.Nodes;
        int size = stack.Count - start;
        int kept = start;
        context.CheckRoom(8L * stack.Count);
        for (int i = 0; i < size; i++)
        {
            int node = stack[start + i];
            if (Predicates.Holds(context, predicate, XdmValue.Node(tree, node), i + 1, size))
                stack[kept++] = node;
        }

        stack.Count = kept;
    }
}
