using SchemaGen.Diagnostics;

namespace SchemaGen.Schemas.Model;

/// <summary>
/// A part of a compiled schema, in the sense of XML Schema Structures section 2.2.
/// Components never change once their set is loaded.
/// </summary>
public abstract class SchemaComponent
{
    private protected SchemaComponent()
    {
    }

    /// <summary>Where the schema states it; the default value for built-in components.</summary>
    public XmlLocation Location { get; internal set; }

    /// <summary>
    /// The text of its <c>xs:documentation</c>. Generated sets keep that in doc comments, and give null here.
    /// </summary>
    public string? Documentation { get; internal set; }
}
