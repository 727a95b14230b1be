using System.Runtime.CompilerServices;
using SchemaGen.Text;

namespace SchemaGen.Tree.Rows;

/// <summary>Reads one node's row. The layout is drawn above <see cref="RowTable"/>.</summary>
internal readonly struct Row(RowTable table, int index)
{
    public RowTable Table => table;

    public int Index => index;

    public DomNodeKind Kind => (DomNodeKind)((Head >> 1) & 7);

    public int Start => table[index].Second;

    public int End => table[index + 1].First;

    public bool IsFromEntity => Has(RowFlags.FromEntity);

    public bool IsLeaf => Has(RowFlags.Leaf);

    public int FirstAttribute => index + 2;

    public bool HasAttributes => AttributeRow.IsAt(table, FirstAttribute);

    public NameEntry Name => table.NameOf(Head);

    public object? Annotation =>
        Has(RowFlags.Annotated) ? table.Annotated[Head >>> RowTable.NameShift].Annotation : null;

    public Bookmark Mark => IsFromEntity ? table.EntityMarks!.Of(index) : table.Source.MarkAt(Start);

    /// <summary>The cell after the attributes, where the first child's row is if there is one.</summary>
    public int FirstChild
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int cell = FirstAttribute;
            while (AttributeRow.IsAt(table, cell))
                cell++;
            return cell;
        }
    }

    /// <summary>The cell after the node and all that is in it.</summary>
    public int Next
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsLeaf ? FirstChild : Kind is DomNodeKind.Element or DomNodeKind.Document ? Link : index + 2;
    }

    public ReadOnlySpan<byte> LeafText => table.Slice(Link, End - Name.Utf8.Length - "</>".Length);

    /// <summary>
    /// Of an element that is no leaf:
    /// the value of its only child if that is text or CDATA with a row, and otherwise nothing.
    /// </summary>
    public ReadOnlySpan<byte> SoleText
    {
        get
        {
            var children = new RowChildren(this);
            if (!children.MoveNext() || !children.IsRow)
                return default;
            var first = children.Row;
            return first.Kind is DomNodeKind.Text or DomNodeKind.CData && !children.MoveNext() ? first.Value : default;
        }
    }

    /// <summary>The value of text, CDATA, a comment or a processing instruction.</summary>
    public ReadOnlySpan<byte> Value =>
        Has(RowFlags.Stored) ? table.Stored(Link) : table.Slice(Link, End - CloserLength(Kind));

    /// <summary>
    /// True for <c>&lt;a/&gt;</c>. This and what follows is for elements that are not from an entity.
    /// </summary>
    public bool IsEmptyTag => table.From(End - 2)[0] == '/';

    /// <summary>The offset after the start tag.</summary>
    public int ContentStart => IsLeaf ? Link : new TagScanner(this).SkipToContent();

    /// <summary>The offset of the end tag, or the end of an empty tag.</summary>
    public int ContentEnd => IsEmptyTag ? End : table.Slice(0, End).LastIndexOf((byte)'<');

    public int Link => table[index + 1].Second;

    private int Head => table[index].First;

    public static int HeadOf(DomNodeKind kind, int name, RowFlags flags) =>
        (name << RowTable.NameShift) | (int)flags | ((int)kind << 1);

    public static int CloserLength(DomNodeKind kind) => kind switch
    {
        DomNodeKind.CData or DomNodeKind.Comment => 3,
        DomNodeKind.ProcessingInstruction => 2,
        _ => 0,
    };

    public bool Has(RowFlags flag) => (Head & (int)flag) != 0;

    /// <summary>Makes the node of this row, without a parent.</summary>
    public DomNode ToNode() => Kind switch
    {
        DomNodeKind.Element => new DomElement(this),
        DomNodeKind.Text => new DomText(this),
        DomNodeKind.CData => new DomCData(this),
        DomNodeKind.Comment => new DomComment(this),
        DomNodeKind.ProcessingInstruction => new DomProcessingInstruction(this),
        DomNodeKind.EntityReference => new DomEntityReference(this),
        _ => new DomDocumentType(this),
    };
}
