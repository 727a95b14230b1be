namespace SchemaGen.Schemas.Model;

/// <summary>
/// An attribute as a complex type allows it. Types that inherit it, or take it from one group, share one use.
/// </summary>
public sealed class AttributeUse : SchemaComponent
{
    internal AttributeUse(AttributeDeclaration declaration) => Declaration = declaration;

    /// <summary>The attribute's name and type.</summary>
    public AttributeDeclaration Declaration { get; }

    /// <summary>Whether each element of the type must have it.</summary>
    public bool IsRequired { get; internal set; }

    /// <summary>The default or fixed value in force: the use's own, else the declaration's; null for none.</summary>
    public ValueConstraint? ValueConstraint { get; internal set; }

    /// <summary>Whether the type alternatives of descendant elements see it.</summary>
    public bool IsInheritable { get; internal set; }
}
