using SchemaGen.Dtd;
using SchemaGen.Resources;

namespace SchemaGen.Parsing;

/// <summary>A DTD that takes the place of whatever external subset a document names, or fails to name.</summary>
internal interface IExternalSubset
{
    /// <summary>
    /// Asked first, with the name in the DOCTYPE or else the root's.
    /// If false, the document is read as if nothing were supplied.
    /// </summary>
    bool AppliesTo(string rootName);

    /// <summary>
    /// Used as they are unless an internal subset could alter them. Readers on many threads may share them.
    /// </summary>
    DocumentTypeDefinition Declarations { get; }

    /// <summary>
    /// Opens the modules and entities that this DTD declares. What the document itself declares never goes through it.
    /// </summary>
    ResourceResolver Resolver { get; }

    /// <summary>
    /// The text, to be parsed after an internal subset;
    /// null for a DTD built in code, whose declarations are just appended.
    /// </summary>
    XmlResource? Open();
}
