using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>
/// What the value of an expression depends on, besides local variables. It decides what may be cached.
/// </summary>
[Flags]
internal enum Needs : byte
{
    None = 0,

    /// <summary>The context item.</summary>
    Item = 1,

    /// <summary>Only the tree that the context item is in.</summary>
    Root = 2,
    Position = 4,
    Size = 8,

    /// <summary>
    /// State of the host that changes between calls, such as <c>current()</c>; or it makes new nodes.
    /// </summary>
    Host = 16,

    /// <summary>Only the parent of the context item.</summary>
    Parent = 32,
}

/// <summary>A compiled expression. It is immutable, and threads share it.</summary>
internal abstract class Expr
{
    private const int Heaviest = 1 << 20;

    protected Expr(StaticType type, Needs needs, params Expr[] operands)
    {
        Type = type;
        Needs = needs;
        foreach (var operand in operands)
        {
            Needs |= operand.Needs;
            AddInner(operand);
        }
    }

    public StaticType Type { get; }

    public Needs Needs { get; private set; }

    /// <summary>
    /// A bit for each local variable that it reads and does not bind. The last bit stands for all higher slots.
    /// </summary>
    public ulong FreeSlots { get; protected set; }

    /// <summary>The size of the expression, which is what a loop over it spends in each round.</summary>
    public int Weight { get; private set; } = 1;

    public bool NeedsPosition => (Needs & (Needs.Position | Needs.Size)) != 0;

    /// <summary>As a predicate, it may select by position.</summary>
    public bool IsPositional => NeedsPosition || Type.MayBeNumber;

    /// <param name="context">The state of this evaluation.</param>
    /// <param name="focus">The context item; empty if there is none.</param>
    public abstract XdmValue Evaluate(DynamicContext context, XdmValue focus);

    /// <summary>The effective boolean value. Expressions that give nodes stop at the first.</summary>
    public virtual bool Test(DynamicContext context, XdmValue focus) => Evaluate(context, focus).ToBoolean();

    protected static ulong BitOf(int slot) => 1UL << Math.Min(slot, 63);

    /// <summary>Accounts for a part that is evaluated with a focus of its own.</summary>
    protected void AddInner(Expr part)
    {
        Needs |= part.Needs & Needs.Host;
        FreeSlots |= part.FreeSlots;
        AddWeight(part.Weight);
    }

    protected void AddWeight(int weight) => Weight = Math.Min(Weight + weight, Heaviest);
}

/// <summary>An expression whose value is one boolean.</summary>
internal abstract class BooleanExpr(params Expr[] operands) : Expr(StaticType.Boolean, Needs.None, operands)
{
    public sealed override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
        XdmValue.Boolean(Test(context, focus));

    public abstract override bool Test(DynamicContext context, XdmValue focus);
}
