using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Operators;

/// <summary>Converts an argument to the type of its parameter (XPath 2.0, 3.1.5).</summary>
internal class Conversion(Expr operand, SequenceType type, string what) : Expr(type.Type, Needs.None, operand)
{
    /// <summary>Gives the operand itself where its type leaves nothing to do.</summary>
    public static Expr Of(Expr operand, SequenceType type, string what, bool isXPath1 = false)
    {
        if (isXPath1 && type.Cardinality is Cardinality.One or Cardinality.Optional)
            operand = InXPath1(operand, type);
        if (type.IsPlain && operand.Type.IsWithin(type.Type))
            return operand;
        return type.IsPlain && type.Type.One == StaticType.String
            ? new StringConversion(operand, type, what)
            : new Conversion(operand, type, what);
    }

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var value = operand.Evaluate(context, focus);
        return !value.IsMany && Type.Allows(value.Kind) && type.IsPlain ? value : Convert(context, value);
    }

    protected XdmValue Convert(DynamicContext context, XdmValue value) => type.Convert(value, context, what);

    private static Expr InXPath1(Expr operand, SequenceType type)
    {
        var item = type.Type.One;
        var kind = item == StaticType.String ? ValueKind.String
            : item == StaticType.Double || item == StaticType.Number ? ValueKind.Double
            : ValueKind.Node;
        return operand.Type.IsWithin(item) ? operand : new FirstItem(operand, kind);
    }

    private sealed class StringConversion(Expr operand, SequenceType type, string what)
        : Conversion(operand, type, what)
    {
        private readonly Expr _operand = operand;

        public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
        {
            var value = _operand.Evaluate(context, focus);
            if (value.IsNode && value.Tree.Annotations is null)
                return Atomization.TextOf(context, value.Tree, value.NodeIndex, ValueKind.String);
            return value.Kind is ValueKind.String or ValueKind.Empty && Type.Allows(value.Kind)
                ? value
                : Convert(context, value);
        }
    }
}

/// <summary>
/// In XPath 1.0, a sequence stands for its first item: as a string, as a number, or for any other kind as it is.
/// </summary>
internal sealed class FirstItem(Expr operand, ValueKind kind)
    : Expr(kind == ValueKind.Node ? operand.Type.One.Optional : StaticType.Of(kind), Needs.None, operand)
{
    public static XdmValue AsString(DynamicContext context, XdmValue item) =>
        item.Kind == ValueKind.Double ? XdmValue.String(CanonicalText.InXPath1(item)) : context.StringOf(item);

    public static double AsNumber(DynamicContext context, XdmValue item) =>
        context.Read(context.Atomize(item)[0]).ToNumber();

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var item = operand.Evaluate(context, focus)[0];
        return kind switch
        {
            ValueKind.String => AsString(context, item),
            ValueKind.Double => XdmValue.Double(AsNumber(context, item)),
            _ => item,
        };
    }
}
