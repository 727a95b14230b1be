using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>A simple or complex type.</summary>
public abstract class TypeDefinition : SchemaComponent
{
    private protected TypeDefinition()
    {
    }

    /// <summary>The name by which <c>xsi:type</c> can choose it; null for an anonymous type.</summary>
    public ExpandedName? Name { get; internal set; }

    /// <summary>The type that it derives from; null only for <c>xs:anyType</c>.</summary>
    public TypeDefinition? BaseType { get; internal set; }

    /// <summary>Either extension or restriction. Lists and unions restrict <c>xs:anySimpleType</c>.</summary>
    public DerivationMethods Derivation { get; internal set; } = DerivationMethods.Restriction;

    /// <summary>The ways in which no type may derive from this one.</summary>
    public DerivationMethods Final { get; internal set; }

    /// <summary>
    /// What messages call it: its local name or, when anonymous, that of the nearest named component around it.
    /// </summary>
    internal string DisplayName { get; set; } = "";

    /// <summary>
    /// Its number in the plan of its set. The built-in types, which all sets share, come first and never change theirs.
    /// </summary>
    internal int Id { get; set; } = -1;

    /// <summary>Whether this type may stand in for another (cos-ct-derived-ok, cos-st-derived-ok).</summary>
    /// <param name="ancestor">The type itself, a type further up, or a union that has one of those as a member.</param>
    /// <param name="blocked">Methods that no step of the derivation may use.</param>
    public bool DerivesFrom(TypeDefinition ancestor, DerivationMethods blocked = DerivationMethods.None)
    {
        for (var type = this; type is not null; type = type.BaseType)
        {
            // Combined sets each have their own copy of a schema that both import.
            if (type == ancestor || (type.Name is { } name && name == ancestor?.Name))
                return true;
            if ((type.Derivation & blocked) != 0)
                break;

            // In 1.1 it stands between the primitive types and xs:anySimpleType.
            if (Version11Types.Is(ancestor, BuiltInKind.AnyAtomicType)
                && type is SimpleTypeDefinition { IsAtomic: true })
            {
                return true;
            }
        }

        return (blocked & DerivationMethods.Restriction) == 0
            && ancestor is SimpleTypeDefinition { HidesMembers: false } union
            && union.MemberTypes.Any(member => DerivesFrom(member, blocked));
    }

    /// <summary>The type's name, or a description of an anonymous one.</summary>
    public override string ToString() => Name?.ToString() ?? $"anonymous type of {DisplayName}";
}
