using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Operators;

/// <summary>An expression that binds a variable to each item of a range.</summary>
internal abstract class Loop : Expr
{
    protected Loop(StaticType type, int slot, Expr range, Expr body)
        : base(type, Needs.None, range, body)
    {
        Slot = slot;
        Range = range;
        Body = body;

        // The last bit is shared, so it cannot be taken back.
        FreeSlots &= ~BitOf(slot) | BitOf(int.MaxValue);
    }

    protected int Slot { get; }

    protected Expr Range { get; }

    protected Expr Body { get; }
}

internal sealed class ForLoop(int slot, Expr range, Expr body) : Loop(body.Type.Repeated, slot, range, body)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var results = new SequenceBuilder(context);
        foreach (var item in Range.Evaluate(context, focus))
        {
            context.Spend(Body.Weight);
            context.SetVariable(Slot, item);
            long mark = context.MemoryMark;
            var value = Body.Evaluate(context, focus);
            context.Release(mark, value);
            results.Add(value);
        }

        return results.ToValue();
    }
}

/// <summary><c>some</c>, which the first true round decides, or <c>every</c>, which the first false one does.</summary>
internal sealed class Quantifier(int slot, Expr range, Expr body, bool decider)
    : Loop(StaticType.Boolean, slot, range, body)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) => XdmValue.Boolean(Test(context, focus));

    public override bool Test(DynamicContext context, XdmValue focus)
    {
        var items = Range.Evaluate(context, focus);
        long mark = context.MemoryMark;
        foreach (var item in items)
        {
            context.Spend(Body.Weight);
            context.SetVariable(Slot, item);
            bool holds = Body.Test(context, focus);
            context.Release(mark);
            if (holds == decider)
                return decider;
        }

        return !decider;
    }
}
