using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>Sums, averages and extremes (Functions and Operators, 15.4).</summary>
internal static class AggregateFunctions
{
    private static StaticType Result => StaticType.Atomic.Optional;

    public static Expr? Bind(CallSite call) => (call.Name, call.Arity) switch
    {
        ("sum", 1) when call.IsXPath1 && call[0].Type.IsNodes => call.Of(StaticType.Double, SumInXPath1, AnyItems),
        ("sum", 1 or 2) => call.OrDefault(2, XdmValue.Integer(0)).Of(Result, SumOrZero, AnyItems, OptionalAtomic),
        ("avg", 1) => call.Of(Result, Average, AnyItems),
        ("min", 1 or 2) => call.Unfoldable().Collated(1)
            .Of(Result, (context, items) => Extreme(context, items, Order.Less), AnyAtomics),
        ("max", 1 or 2) => call.Unfoldable().Collated(1)
            .Of(Result, (context, items) => Extreme(context, items, Order.Greater), AnyAtomics),
        _ => null,
    };

    private static SchemaGenException Unfit(string verb, XdmValue item, XdmValue earlier)
    {
        string? other = earlier.IsEmpty ? null : AtomicType.Describe(earlier);
        return XPathFunctionErrors.CannotAggregate(verb, AtomicType.Describe(item), other).ToException();
    }

    private static XdmValue Prepare(DynamicContext context, XdmValue item)
    {
        context.Spend(2);
        return context.Read(item).Kind == ValueKind.Untyped ? Casts.ToDouble(item) : item;
    }

    /// <summary>In XPath 1.0, text that is no number makes the sum NaN and is no error.</summary>
    private static XdmValue SumInXPath1(DynamicContext context, XdmValue nodes)
    {
        double sum = 0;
        context.Spend(nodes.Count);
        foreach (var node in nodes)
            sum += context.Read(context.StringOf(node)).ToNumber();
        return XdmValue.Double(sum);
    }

    // Nodes are atomized one by one, which spares a second sequence.
    private static XdmValue Sum(DynamicContext context, XdmValue items, out long count)
    {
        var sum = XdmValue.Empty;
        count = 0;
        foreach (var item in items)
        {
            foreach (var atom in context.Atomize(item))
            {
                var term = Prepare(context, atom);
                bool fits = term.IsNumeric
                    ? sum.IsEmpty || sum.IsNumeric
                    : term.Kind is ValueKind.YearMonthDuration or ValueKind.DayTimeDuration
                        && (sum.IsEmpty || sum.Kind == term.Kind);
                if (!fits)
                    throw Unfit("add", term, sum);
                sum = sum.IsEmpty ? term : Arithmetic.Apply(context.Read(sum), ArithmeticOperator.Add, term, 0);
                count++;
            }
        }

        return sum;
    }

    private static XdmValue SumOrZero(DynamicContext context, XdmValue items, XdmValue zero) =>
        Sum(context, items, out _) is { IsEmpty: false } sum ? sum : zero;

    private static XdmValue Average(DynamicContext context, XdmValue items)
    {
        var sum = Sum(context, items, out long count);
        return sum.IsEmpty ? sum : Arithmetic.Apply(sum, ArithmeticOperator.Divide, XdmValue.Integer(count), 0);
    }

    private static XdmValue Extreme(DynamicContext context, XdmValue items, Order wanted)
    {
        var best = XdmValue.Empty;
        var widest = ValueKind.String;
        bool hasString = false;
        foreach (var item in items)
        {
            var value = Prepare(context, item);
            var order = context.Keys.TryCompare(value, best.IsEmpty ? value : best, needsOrder: true)
                ?? throw Unfit("order", value, best);
            best = best.IsEmpty || order == wanted || value.IsNaN ? value : best;
            widest = value.Kind > widest ? value.Kind : widest;
            hasString |= value.Kind == ValueKind.String;
        }

        // The result has the type that all items are promoted to.
        if (best.Kind == ValueKind.AnyUri && hasString)
            return best.AsText(ValueKind.String);
        return widest is ValueKind.Float or ValueKind.Double ? Casts.Cast(best, widest) : best;
    }
}
