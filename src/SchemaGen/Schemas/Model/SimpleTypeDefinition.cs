using SchemaGen.Datatypes;

namespace SchemaGen.Schemas.Model;

/// <summary>The type of an attribute's value, or of an element that holds only text.</summary>
public sealed class SimpleTypeDefinition : TypeDefinition
{
    internal SimpleTypeDefinition()
    {
    }

    /// <summary>Whether a value is a single item, a list, or one of several member types.</summary>
    public DatatypeVariety Variety => Datatype.Variety;

    /// <summary>The type of a list's items, also where it is inherited; null for other varieties.</summary>
    public SimpleTypeDefinition? ItemType { get; internal set; }

    /// <summary>
    /// A union's members in the order in which they are tried, also where they are inherited;
    /// empty for other varieties.
    /// </summary>
    public IReadOnlyList<SimpleTypeDefinition> MemberTypes { get; internal set; } = [];

    /// <summary>The facets that this step of the derivation adds. Those of the base types hold too.</summary>
    public IReadOnlyList<Facet> Facets => Datatype.Facets;

    internal Datatype Datatype { get; set; } = null!;

    internal bool IsAtomic => Datatype.Kind is not (BuiltInKind.AnySimpleType or BuiltInKind.Error) && ItemType is null;

    /// <summary>
    /// cos-st-derived-ok.2.2.4.3 of 1.1: the members of a union that has facets may not stand in for it.
    /// </summary>
    internal bool HidesMembers =>
        Datatype.Is11 && (Facets.Count > 0 || BaseType is SimpleTypeDefinition { HidesMembers: true });
}
