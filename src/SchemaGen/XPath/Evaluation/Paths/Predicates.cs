using SchemaGen.Datatypes.Lexical;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Paths;

/// <summary>Applies predicates (XPath 2.0, 3.2.2).</summary>
internal static class Predicates
{
    /// <summary>For predicates that do not depend on positions.</summary>
    public static bool AllHold(DynamicContext context, Expr[] predicates, XdmValue item)
    {
        long mark = context.MemoryMark;
        foreach (var predicate in predicates)
        {
            context.Spend(predicate.Weight);
            bool holds = predicate.Test(context, item);
            context.Release(mark);
            if (!holds)
                return false;
        }

        return true;
    }

    public static bool Holds(DynamicContext context, Expr predicate, XdmValue item, int position, int size)
    {
        context.Spend(predicate.Weight + 1);
        long mark = context.MemoryMark;
        var outer = (context.Position, context.Size);
        context.Position = position;
        context.Size = size;
        bool holds = predicate.Type.MayBeNumber
            ? Selects(predicate.Evaluate(context, item), position)
            : predicate.Test(context, item);
        (context.Position, context.Size) = outer;
        context.Release(mark);
        return holds;
    }

    public static XdmValue Filter(DynamicContext context, Expr predicate, XdmValue items)
    {
        if (items.IsEmpty)
            return items;

        // [$i] and [last()] have one value for all items.
        if (predicate.Type.MayBeNumber && (predicate.Needs & ~Needs.Size) == Needs.None)
            return Pick(context, predicate, items);

        var kept = new SequenceBuilder(context);
        int position = 0;
        foreach (var item in items)
        {
            if (Holds(context, predicate, item, ++position, items.Count))
                kept.Add(item);
        }

        return kept.ToValue();
    }

    private static bool Selects(XdmValue value, int position) => value.IsNumeric
        ? Comparisons.InUtc.TryCompare(value, XdmValue.Integer(position), needsOrder: false) == Order.Equal
        : value.ToBoolean();

    private static XdmValue Pick(DynamicContext context, Expr predicate, XdmValue items)
    {
        int outer = context.Size;
        context.Size = items.Count;
        var value = predicate.Evaluate(context, items[0]);
        context.Size = outer;
        if (!value.IsNumeric)
            return value.ToBoolean() ? items : XdmValue.Empty;
        double position = value.AsDouble;
        return position >= 1 && position <= items.Count && Selects(value, (int)position)
            ? items[(int)position - 1]
            : default;
    }
}

/// <summary>A primary expression with a predicate.</summary>
internal sealed class FilterExpr : Expr
{
    private readonly Expr _items;
    private readonly Expr[] _predicates;

    public FilterExpr(Expr items, Expr[] predicates)
        : base(items.Type.Optional, Needs.None, items)
    {
        _items = items;
        _predicates = predicates;
        foreach (var predicate in predicates)
            AddInner(predicate);
    }

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var items = _items.Evaluate(context, focus);
        foreach (var predicate in _predicates)
            items = Predicates.Filter(context, predicate, items);
        return items;
    }
}
