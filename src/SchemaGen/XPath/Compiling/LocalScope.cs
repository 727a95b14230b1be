using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;

namespace SchemaGen.XPath.Compiling;

/// <summary>The local variables in scope, as a list from the innermost outwards. Immutable.</summary>
internal sealed class LocalScope
{
    private readonly LocalScope? _outer;
    private readonly ExpandedName _name;
    private readonly StaticType _type;

    private LocalScope(LocalScope? outer, ExpandedName name, StaticType type)
    {
        _outer = outer;
        _name = name;
        _type = type;
        Slot = outer is null ? -1 : outer.Slot + 1;
    }

    public static LocalScope Empty { get; } = new(null, default, default);

    /// <summary>Where the innermost variable is in its frame.</summary>
    public int Slot { get; }

    public LocalScope With(ExpandedName name, StaticType type) => new(this, name, type);

    public LocalVariable? Find(ExpandedName name)
    {
        for (var scope = this; scope._outer is not null; scope = scope._outer)
        {
            if (scope._name == name)
                return new LocalVariable(scope.Slot, scope._type);
        }

        return null;
    }
}
