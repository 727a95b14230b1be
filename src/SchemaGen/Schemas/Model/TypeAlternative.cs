using SchemaGen.Schemas.Model.Conditions;

namespace SchemaGen.Schemas.Model;

/// <summary>
/// An <c>xs:alternative</c> of XML Schema 1.1: the type that an element has when its attributes pass a test.
/// </summary>
public sealed class TypeAlternative : SchemaComponent
{
    internal TypeAlternative(Condition? condition, TypeDefinition type)
    {
        Condition = condition;
        Type = type;
    }

    /// <summary>
    /// The XPath 2.0 expression, as the schema spells it; null for a last alternative that always applies.
    /// </summary>
    public string? Test => Condition?.Source.Text;

    /// <summary>Derived from the element's declared type, or else <c>xs:error</c>.</summary>
    public TypeDefinition Type { get; }

    internal Condition? Condition { get; }
}
