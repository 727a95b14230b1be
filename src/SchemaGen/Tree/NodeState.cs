namespace SchemaGen.Tree;

/// <summary>How a node differs from its source, which tells saving what it can copy.</summary>
[Flags]
internal enum NodeState : byte
{
    None = 0,

    /// <summary>
    /// The node has no source, or it or something in it was edited. Its ancestors then have this too.
    /// </summary>
    Changed = 1,

    /// <summary>The node has left the place where it was loaded.</summary>
    Moved = 2,

    /// <summary>The element's name or attributes were edited.</summary>
    TagChanged = 4,

    /// <summary>A prefix may mean something else inside the element than it did in the source.</summary>
    Rebound = 8,

    /// <summary>The name's prefix is only a preference: one that its namespace has in scope comes first.</summary>
    OpenPrefix = 16,

    /// <summary>The attribute comes from the DTD.</summary>
    Defaulted = 32,

    /// <summary>
    /// The container has had a child that makes its content mixed.
    /// It is kept so that indenting need not look at every child.
    /// </summary>
    HadText = 64,

    /// <summary>The element's schema type is mixed, so added whitespace would be text even between elements.</summary>
    HoldsText = 128,
}
