using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// A comment. XML cannot keep a carriage return in one, so its line ends become line feeds when it is set.
/// </summary>
public sealed class DomComment : DomCharacterData
{
    /// <summary>Makes a detached comment. Text that holds <c>--</c> or ends in <c>-</c> is refused.</summary>
    public DomComment(string text)
        : base(CheckedContent.Comment(text))
    {
    }

    internal DomComment(Row row)
        : base(row.Table, row.Index)
    {
    }

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.Comment;

    private protected override byte[] Check(string value) => CheckedContent.Comment(value);
}
