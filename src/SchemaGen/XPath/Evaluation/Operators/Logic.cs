using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Operators;

/// <summary><c>or</c>, which the first true operand decides, or <c>and</c>, which the first false one does.</summary>
internal sealed class Junction(Expr[] operands, bool decider) : BooleanExpr(operands)
{
    private readonly Expr[] _operands = operands;

    public override bool Test(DynamicContext context, XdmValue focus)
    {
        foreach (var operand in _operands)
        {
            if (operand.Test(context, focus) == decider)
                return decider;
        }

        return !decider;
    }
}

/// <summary><c>boolean()</c> or <c>not()</c>.</summary>
internal sealed class Truth(Expr operand, bool expected) : BooleanExpr(operand)
{
    public override bool Test(DynamicContext context, XdmValue focus) => operand.Test(context, focus) == expected;
}

internal sealed class Conditional(Expr condition, Expr whenTrue, Expr whenFalse)
    : Expr(whenTrue.Type | whenFalse.Type, Needs.None, condition, whenTrue, whenFalse)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
        (condition.Test(context, focus) ? whenTrue : whenFalse).Evaluate(context, focus);

    public override bool Test(DynamicContext context, XdmValue focus) =>
        (condition.Test(context, focus) ? whenTrue : whenFalse).Test(context, focus);
}
