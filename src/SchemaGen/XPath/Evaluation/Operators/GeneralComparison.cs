using SchemaGen.Datatypes.Lexical;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Operators;

/// <summary>
/// <c>=</c>, <c>&lt;</c> and the like, which hold if they do for any pair of items (XPath 2.0, 3.5.2).
/// </summary>
internal sealed class GeneralComparison(Expr left, Comparator comparator, Expr right, bool isXPath1)
    : BooleanExpr(left, right)
{
    private readonly XdmValue _literal = right is Constant constant ? constant.Value : default;

    public override bool Test(DynamicContext context, XdmValue focus)
    {
        var first = left.Evaluate(context, focus);
        if (first.IsEmpty && !isXPath1)
            return false;
        var second = _literal.IsEmpty ? right.Evaluate(context, focus) : _literal;

        // Most comparisons are of one text or exact number with another.
        var kind = second.Kind;
        if (kind == ValueKind.String && comparator <= Comparator.NotEqual)
        {
            var text = first.IsNode ? Atomization.OfNode(context, first.Tree, first.NodeIndex) : first;
            if (text.IsText)
                return context.Read(text).Text.SequenceEqual(second.Text) == (comparator == Comparator.Equal);
        }
        else if (kind is ValueKind.Integer or ValueKind.Decimal && first.Kind is ValueKind.Integer or ValueKind.Decimal)
        {
            int order = Decimals.Compare(context.Read(first), context.Read(second));
            return Comparisons.Satisfies((Order)Math.Sign(order), comparator);
        }

        if (isXPath1 && (first.Kind == ValueKind.Boolean || second.Kind == ValueKind.Boolean))
            (first, second) = (XdmValue.Boolean(first.ToBoolean()), XdmValue.Boolean(second.ToBoolean()));
        return !second.IsEmpty && Holds(context, first, second);
    }

    /// <summary>Null unless the list is a set of texts and the item is a text.</summary>
    private static bool? IsIn(DynamicContext context, XdmValue item, XdmValue list) =>
        item.Kind is ValueKind.String or ValueKind.Untyped && list.WholeList is { } items
            && TextSets.Of(context, items) is { } set
            ? set.Find(context.Read(item).Text) >= 0
            : null;

    private static XdmValue CastFor(XdmValue untyped, XdmValue other) => other.Kind switch
    {
        <= ValueKind.Untyped => untyped,
        >= ValueKind.Integer and <= ValueKind.Double => Casts.ToDouble(untyped),
        _ => Casts.Cast(untyped, other.Kind),
    };

    private bool Holds(DynamicContext context, XdmValue first, XdmValue second)
    {
        if (!first.IsMany)
            first = context.Atomize(first);
        if (!second.IsMany)
            second = context.Atomize(second);
        if (!first.IsMany && !second.IsMany)
            return !first.IsEmpty && !second.IsEmpty && HoldsForPair(context, first, second);
        if (comparator == Comparator.Equal
            && (IsIn(context, first, second) ?? IsIn(context, second, first)) is { } found)
        {
            return found;
        }

        // The shorter side is taken apart first, which leaves the longer to be searched as a set.
        bool splitsFirst = first.IsMany && (!second.IsMany || first.Count <= second.Count);
        long mark = context.MemoryMark;
        foreach (var item in splitsFirst ? first : second)
        {
            context.Spend(2);
            if (splitsFirst ? Holds(context, item, second) : Holds(context, first, item))
                return true;
            context.Release(mark);
        }

        return false;
    }

    private bool HoldsForPair(DynamicContext context, XdmValue first, XdmValue second)
    {
        if (comparator <= Comparator.NotEqual && first.IsText && second.IsText)
            return context.Read(first).Text.SequenceEqual(second.Text) == (comparator == Comparator.Equal);

        context.Read(first);
        context.Read(second);
        if (isXPath1 && (comparator >= Comparator.Less || first.IsNumeric || second.IsNumeric))
            return Comparisons.Satisfies(Comparisons.Compare(first.ToNumber(), second.ToNumber()), comparator);
        if (isXPath1 && (first.Kind == ValueKind.String || second.Kind == ValueKind.String))
            return context.Keys.Holds(context.StringOf(first), comparator, context.StringOf(second));

        if (first.Kind == ValueKind.Untyped)
            first = CastFor(first, second);
        else if (second.Kind == ValueKind.Untyped)
            second = CastFor(second, first);
        return context.Keys.Holds(first, comparator, second);
    }
}
