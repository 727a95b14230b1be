using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Operators;

internal sealed class InstanceOf(Expr operand, SequenceType type) : BooleanExpr(operand)
{
    public override bool Test(DynamicContext context, XdmValue focus)
    {
        var value = operand.Evaluate(context, focus);
        context.Spend(value.Count);
        return type.Matches(value);
    }
}

internal sealed class Treat(Expr operand, SequenceType type) : Expr(type.Type, Needs.None, operand)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var value = operand.Evaluate(context, focus);
        context.Spend(value.Count);
        return type.Matches(value) ? value : throw type.Mismatch("The operand of 'treat as'", value, "XPDY0050");
    }
}

/// <summary>
/// <c>cast as</c>, or a constructor function. Only a string literal comes with prefixes, for a QName.
/// </summary>
internal sealed class Cast(Expr operand, AtomicType target, bool allowsEmpty, IPrefixResolver? prefixes)
    : Expr(allowsEmpty ? StaticType.Of(target.Kind).Optional : StaticType.Of(target.Kind), Needs.None, operand)
{
    // Amounts are by far what rules cast most.
    private readonly bool _isToDecimal = target is { Kind: ValueKind.Decimal, Derived: null };

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
        Try(context, focus, out var result) is { } fault ? throw fault.ToException() : result;

    public Fault? Try(DynamicContext context, XdmValue focus, out XdmValue result)
    {
        var value = context.Read(context.Atomize(operand.Evaluate(context, focus)));
        if (value.Kind >= ValueKind.Empty)
        {
            result = default;
            return value.IsEmpty && allowsEmpty
                ? null
                : XPathErrors.Mismatch(
                    $"The value that is cast to {target.Name}", "one item", AtomicType.Describe(value));
        }

        if (_isToDecimal && value.Kind == ValueKind.Untyped
            && ShortNumber.TryParse(value.Text, out long digits, out int scale))
        {
            result = XdmValue.Decimal(digits, scale);
            return null;
        }

        var fault = Casts.TryCast(value, target, prefixes, out result);
        if (fault is not null)
            context.Spend(64);
        else if (result.IsText && !(value.IsText && result.Bytes == value.Bytes))
            context.Allocate(256 + result.Text.Length);
        else
            context.Spend(result.HeadSize);
        return fault;
    }
}

internal sealed class Castable(Cast cast) : BooleanExpr(cast)
{
    public override bool Test(DynamicContext context, XdmValue focus) => cast.Try(context, focus, out _) is null;
}
