using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>Binds an attribute's name to a simple type, globally or within one complex type.</summary>
public sealed class AttributeDeclaration : SchemaComponent
{
    internal AttributeDeclaration(ExpandedName name) => Name = name;

    /// <summary>
    /// The attribute's name. A DTD knows no namespaces: there the local name is the whole name, any prefix included.
    /// </summary>
    public ExpandedName Name { get; }

    /// <summary>The type of its value.</summary>
    public SimpleTypeDefinition Type { get; internal set; } = null!;

    /// <summary>Whether it is declared at the top of a schema, where attribute wildcards find it.</summary>
    public bool IsGlobal { get; internal set; }

    /// <summary>Its own default or fixed value; null for none. A use may state another.</summary>
    public ValueConstraint? ValueConstraint { get; internal set; }

    /// <summary>Whether the type alternatives of descendant elements see it. A use may say otherwise.</summary>
    public bool IsInheritable { get; internal set; }

    /// <summary>The attribute's expanded name.</summary>
    public override string ToString() => Name.ToString();
}
