using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>A name within its symbol space (Structures 2.5). Simple and complex types share one.</summary>
/// <param name="Space">Also what messages call a member of the space.</param>
/// <param name="Name">Unique within the space.</param>
internal readonly record struct SchemaName(string Space, ExpandedName Name)
{
    public const string Type = "type";
    public const string Element = "element";
    public const string Attribute = "attribute";
    public const string Group = "group";
    public const string AttributeGroup = "attribute group";
    public const string Notation = "notation";
    public const string Key = "identity constraint";

    public static SchemaName Of(XsdNode definition) => new(
        definition.Tag switch
        {
            "simpleType" or "complexType" => Type,
            "element" => Element,
            "attribute" => Attribute,
            "group" => Group,
            "attributeGroup" => AttributeGroup,
            "notation" => Notation,
            _ => Key,
        },
        definition.GlobalName);
}
