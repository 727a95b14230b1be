using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Operators;

/// <summary>The rules that operands of arithmetic share (XPath 2.0, 3.4).</summary>
internal abstract class ArithmeticExpr(StaticType type, bool isXPath1, params Expr[] operands)
    : Expr(type, Needs.None, operands)
{
    /// <summary>One atomic value that is not untyped, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected XdmValue Operand(Expr operand, DynamicContext context, XdmValue focus)
    {
        var value = operand.Evaluate(context, focus);
        return value.IsNumeric && !isXPath1 ? value : Prepare(context, value);
    }

    private XdmValue Prepare(DynamicContext context, XdmValue value)
    {
        if (isXPath1)
        {
            value = context.Read(context.Atomize(value[0])[0]);
            return value.Kind is <= ValueKind.Double or ValueKind.Empty ? XdmValue.Double(value.ToNumber()) : value;
        }

        value = context.Read(context.Atomize(value));
        if (value.IsMany)
        {
            throw XPathErrors.Mismatch("An operand of arithmetic", "one item", AtomicType.Describe(value))
                .ToException();
        }

        return value.Kind == ValueKind.Untyped ? Casts.ToDouble(value) : value;
    }
}

internal sealed class BinaryArithmetic(Expr left, ArithmeticOperator operation, Expr right, bool isXPath1)
    : ArithmeticExpr(StaticType.Between(ValueKind.Integer, ValueKind.Date).Optional, isXPath1, left, right)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var first = Operand(left, context, focus);
        if (first.IsEmpty)
            return first;
        var second = Operand(right, context, focus);
        if (second.IsEmpty)
            return second;

        var result = Arithmetic.Apply(first, operation, second, context.Keys.ImplicitZone);
        context.Spend(first.HeadSize + second.HeadSize + result.HeadSize);
        return result;
    }
}

internal sealed class UnaryArithmetic(Expr operand, bool negates, bool isXPath1)
    : ArithmeticExpr(StaticType.Number.Optional, isXPath1, operand)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var value = context.Read(Operand(operand, context, focus));
        if (value.IsEmpty)
            return value;
        if (!value.IsNumeric)
            throw XPathErrors.Mismatch("The operand of a sign", "a number", AtomicType.Describe(value)).ToException();
        return negates ? Arithmetic.Negate(value) : value;
    }
}
