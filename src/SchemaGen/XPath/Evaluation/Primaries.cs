using SchemaGen.Diagnostics;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

internal sealed class Constant(XdmValue value) : Expr(TypeOf(value), Needs.None)
{
    public XdmValue Value => value;

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) => value;

    private static StaticType TypeOf(XdmValue value)
    {
        if (value.WholeList is IntegerRange)
            return StaticType.Integer.Repeated;
        var type = StaticType.Of(value.Kind);
        foreach (var item in value)
            type |= StaticType.Of(item.Kind);
        return type;
    }
}

internal sealed class LocalVariable : Expr
{
    private readonly int _slot;

    public LocalVariable(int slot, StaticType type)
        : base(type, Needs.None) => (_slot, FreeSlots) = (slot, BitOf(slot));

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) => context.GetVariable(_slot);
}

internal sealed class ContextItem(StaticType type) : Expr(type, Needs.Item)
{
    public static XdmValue Require(XdmValue focus) => focus.IsEmpty ? throw XPathErrors.NoFocus().ToException() : focus;

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) => Require(focus);
}

/// <summary><c>position()</c> or <c>last()</c>.</summary>
internal sealed class ContextNumber(Needs which) : Expr(StaticType.Integer, which)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        ContextItem.Require(focus);
        return XdmValue.Integer(Needs == Needs.Position ? context.Position : context.Size);
    }
}

/// <summary>Stands at intervals in a deep expression, so that no evaluation can overflow the stack.</summary>
internal sealed class StackGuard(Expr inner) : Expr(inner.Type, Needs.None, inner)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        StackRoom.Ensure();
        return inner.Evaluate(context, focus);
    }

    public override bool Test(DynamicContext context, XdmValue focus)
    {
        StackRoom.Ensure();
        return inner.Test(context, focus);
    }
}
