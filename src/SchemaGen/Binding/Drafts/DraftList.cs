using SchemaGen.Tree;

namespace SchemaGen.Binding.Drafts;

/// <summary>
/// The items of a repeated element in a draft: drafts, or the bytes of values and <see cref="Draft.Nil"/>.
/// It only ever grows.
/// </summary>
internal sealed class DraftList : List<object>
{
    /// <summary>The nodes that values became, for the enumerations that had begun by then.</summary>
    public List<DomNode>? Nodes { get; set; }
}
