namespace SchemaGen.XPath.Nodes;

/// <summary>The kinds of the XPath data model. What stands in a start tag comes last.</summary>
internal enum NodeKind : byte
{
    Document,
    Element,
    Text,
    Comment,
    ProcessingInstruction,
    Attribute,

    /// <summary>A node of the namespace axis.</summary>
    Namespace,

    /// <summary>An <c>xmlns</c> attribute, which no axis gives.</summary>
    Declaration,
}

// A tree is an array of records in document order. An element's attributes and declarations follow it, then its
// children. Links are indexes; since 0 is the root, it also stands for "none" in the links that lead forward.

/// <summary>One node of a <see cref="NodeTree"/>.</summary>
internal struct NodeRecord
{
    /// <summary>In place of a length: the element has more than text in it.</summary>
    public const int Composite = -1;

    /// <summary>The id of the expanded name; 0 for a node that has none.</summary>
    public int Name;

    /// <summary>-1 for the root.</summary>
    public int Parent;

    /// <summary>The first record after this node and all that is in it.</summary>
    public int End;

    public int FirstElement;
    public int NextElement;

    /// <summary>
    /// The next sibling of the same name. Under a wide parent it is set with the <see cref="ChildGroups"/>.
    /// </summary>
    public int NextNamesake;

    /// <summary>A bit for the name of each child element, by the low five bits of its id.</summary>
    public int ChildNames;

    /// <summary>
    /// An offset in the source, or the complement of one in the store. An element repeats that of its only text.
    /// A composite element has its number among the wide ones here, or 0; while it is being built, its count of
    /// elements.
    /// </summary>
    public int ValueStart;
    public int ValueLength;

    /// <summary>The id of the name as it is written, above eight bits of kind.</summary>
    public int Head;

    public readonly NodeKind Kind => (NodeKind)Head;

    public readonly bool IsWide => ValueLength == Composite && ValueStart > 0;

    public readonly int Spelling => Head >>> 8;
}
