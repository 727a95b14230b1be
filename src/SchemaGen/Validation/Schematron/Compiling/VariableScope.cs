using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;

namespace SchemaGen.Validation.Schematron.Compiling;

/// <summary>The local variables that an expression can see: an immutable list, with the innermost first.</summary>
internal sealed class VariableScope
{
    private readonly VariableScope? _outer;
    private readonly VariableScope _frame;
    private readonly ExpandedName _name;
    private readonly Expr? _reference;
    private int _slots;

    /// <summary>The empty scope of a rule, a function or a global value, each of which has its own slots.</summary>
    public VariableScope() => _frame = this;

    private VariableScope(VariableScope outer, ExpandedName name, Expr reference)
    {
        _outer = outer;
        _frame = outer._frame;
        _name = name;
        _reference = reference;
        Count = outer.Count + 1;
    }

    public int Count { get; }

    /// <summary>
    /// No slot of a frame is used twice, since a variable may be evaluated after later ones are declared.
    /// </summary>
    public int NewSlot() => _frame._slots++;

    public VariableScope With(ExpandedName name, Expr reference) => new(this, name, reference);

    public Expr? Find(ExpandedName name)
    {
        var scope = this;
        while (scope is not null && scope._name != name)
            scope = scope._outer;
        return scope?._reference;
    }
}
