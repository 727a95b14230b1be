namespace SchemaGen.Text;

/// <summary>
/// One step in the orders in which an element's attributes have come. The steps form a tree, and the names on any path
/// from its root are distinct, so a tag that follows a path needs no check for repeats.
/// </summary>
internal sealed class AttributeGuess(NameEntry name, AttributeGuess? other)
{
    public readonly NameEntry Name = name;

    /// <summary>What has come in place of this attribute.</summary>
    public AttributeGuess? Other = other;

    /// <summary>What has come after it.</summary>
    public AttributeGuess? Next;
}
