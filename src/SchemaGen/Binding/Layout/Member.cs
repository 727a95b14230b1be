using SchemaGen.Schemas.Model;

namespace SchemaGen.Binding.Layout;

internal enum MemberKind
{
    /// <summary>The value of simple content.</summary>
    Value,

    /// <summary>All the text of mixed content.</summary>
    Text,

    /// <summary>The children in document order, where the other members would lose that order.</summary>
    Items,

    /// <summary>The children of one name, with their substitutes.</summary>
    Element,

    /// <summary>The children that wildcards admit.</summary>
    AnyElements,

    Attribute,

    /// <summary>The attributes that the wildcard admits.</summary>
    AnyAttributes,
}

/// <summary>
/// A property of a generated class, as the type that first has it declares it.
/// Derived types share it, and may narrow it.
/// </summary>
internal sealed class Member(MemberKind kind, int index)
{
    public MemberKind Kind { get; } = kind;

    /// <summary>The number by which generated code names it; the same in all derived types.</summary>
    public int Index { get; } = index;

    /// <summary>The first particle of an element.</summary>
    public Particle? Particle { get; init; }

    public ElementDeclaration? Element => Particle?.Term as ElementDeclaration;

    public AttributeUse? Attribute { get; init; }

    /// <summary>The type of a member that is a plain value; null for one that is a generated class.</summary>
    public SimpleTypeDefinition? ValueType { get; init; }

    public bool IsList { get; init; }

    public bool IsRequired { get; init; }

    public bool IsNillable { get; init; }
}
