using SchemaGen.Text;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>Character data, the whitespace between elements included. It is escaped when it is saved.</summary>
public class DomText : DomCharacterData
{
    private const int NoRow = -1;

    private readonly int _start;
    private readonly int _end;

    /// <summary>Makes detached text. Characters that XML forbids are refused.</summary>
    public DomText(string text)
        : base(CheckedContent.Text(text))
    {
    }

    internal DomText(byte[] checkedText)
        : base(checkedText)
    {
    }

    internal DomText(Row row)
        : base(row.Table, row.Index)
    {
    }

    /// <summary>Literal text, which has no row.</summary>
    internal DomText(RowTable table, int start, int end)
        : base(table, NoRow)
    {
        _start = start;
        _end = end;
    }

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.Text;

    /// <summary>True when there is nothing but spaces, tabs and line ends.</summary>
    public bool IsWhitespace => XmlChars.IsWhitespace(ValueUtf8);

    internal bool HasRow => Table is not null && RowIndex != NoRow;

    internal bool HasCharacterReferences =>
        HasRow && !Is(NodeState.Changed) && Row.Has(RowFlags.HasCharacterReferences);

    /// <summary>
    /// True for whitespace that may be mere layout: a CDATA section or a character reference is always meant.
    /// </summary>
    internal bool IsLayout => Kind == DomNodeKind.Text && IsWhitespace && !HasCharacterReferences;

    internal override (int Start, int End) SourceSpan => RowIndex == NoRow ? (_start, _end) : base.SourceSpan;

    private protected override Bookmark SourceMark =>
        RowIndex == NoRow ? Table!.Source.MarkAt(_start) : base.SourceMark;

    private protected override ReadOnlySpan<byte> LoadedValue =>
        RowIndex == NoRow ? Table!.Literal(_start, _end) : base.LoadedValue;

    /// <summary>Adds to the end of the text, in time that does not grow with its length.</summary>
    public void Append(string text) => Extend(CheckedContent.Text(text));

    private protected override byte[] Check(string value) => CheckedContent.Text(value);
}

/// <summary>
/// Text that is written as a CDATA section. It may hold <c>]]&gt;</c>: the section is then written in two parts.
/// </summary>
public sealed class DomCData : DomText
{
    /// <summary>Makes a detached section. Characters that XML forbids are refused.</summary>
    public DomCData(string text)
        : base(text)
    {
    }

    internal DomCData(Row row)
        : base(row)
    {
    }

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.CData;
}
