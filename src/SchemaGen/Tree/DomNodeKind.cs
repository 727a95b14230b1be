namespace SchemaGen.Tree;

/// <summary>What a <see cref="DomNode"/> is.</summary>
public enum DomNodeKind
{
    // The first eight are those that rows can have, in three bits.

    /// <summary>A <see cref="DomDocument"/>.</summary>
    Document,

    /// <summary>A <see cref="DomElement"/>.</summary>
    Element,

    /// <summary>A <see cref="DomText"/> that is no CDATA section.</summary>
    Text,

    /// <summary>A <see cref="DomCData"/>.</summary>
    CData,

    /// <summary>A <see cref="DomComment"/>.</summary>
    Comment,

    /// <summary>A <see cref="DomProcessingInstruction"/>.</summary>
    ProcessingInstruction,

    /// <summary>A <see cref="DomEntityReference"/>.</summary>
    EntityReference,

    /// <summary>A <see cref="DomDocumentType"/>.</summary>
    DocumentType,

    /// <summary>A <see cref="DomFragment"/>.</summary>
    Fragment,

    /// <summary>A <see cref="DomAttribute"/> that declares no namespace.</summary>
    Attribute,

    /// <summary>A <see cref="DomAttribute"/> called <c>xmlns</c> or <c>xmlns:prefix</c>.</summary>
    NamespaceDeclaration,
}
