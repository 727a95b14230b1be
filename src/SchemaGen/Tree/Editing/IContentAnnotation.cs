namespace SchemaGen.Tree.Editing;

/// <summary>What the tree needs to know of an element's type, once validation has found it.</summary>
internal interface IContentAnnotation
{
    /// <summary>Whether the type allows text between elements, so that whitespace there is content.</summary>
    bool IsMixed { get; }
}
