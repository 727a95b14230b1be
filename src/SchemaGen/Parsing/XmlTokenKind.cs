namespace SchemaGen.Parsing;

/// <summary>What a <see cref="Utf8XmlReader"/> stands on.</summary>
public enum XmlTokenKind
{
    /// <summary>Nothing: before the first read, at the end, or after a fault.</summary>
    None,

    /// <summary><c>&lt;?xml version="1.0"?&gt;</c>; the value is the text of its pseudo-attributes.</summary>
    XmlDeclaration,

    /// <summary>The DOCTYPE; the name is the root's, and the value is the internal subset.</summary>
    DocumentType,

    /// <summary>A start tag or an empty-element tag, with its attributes.</summary>
    StartElement,

    /// <summary>An end tag. One also follows each empty-element tag.</summary>
    EndElement,

    /// <summary>Character data inside the root element, whitespace included.</summary>
    Text,

    /// <summary>A CDATA section; the value is its content.</summary>
    CData,

    /// <summary>A comment; the value is what lies between its dashes.</summary>
    Comment,

    /// <summary>A processing instruction; the name is its target, and the value its data.</summary>
    ProcessingInstruction,

    /// <summary>A reference that was not expanded; the name is the entity's.</summary>
    EntityReference,
}
