using System.Runtime.CompilerServices;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Tree.Rows;

/// <summary>
/// Writes the rows of elements and their attributes while a document is loaded.
/// It is given offsets in the reader's buffer.
/// </summary>
internal sealed class ElementRows(RowTable table, RowWriter rows, AttributeList attributes)
{
    private int _origin = attributes.Origin;
    private RowAnnotations? _annotations;

    /// <summary>
    /// Where the table's source begins in the reader's buffer. Setting it moves the reader's offsets too.
    /// </summary>
    public int Origin
    {
        get => _origin;
        set => _origin = attributes.Origin = value;
    }

    /// <summary>
    /// The row of the innermost open element. While an element is open, its link is the row of the one around it.
    /// </summary>
    public int Innermost { get; private set; }

    /// <summary>The last text's row, if its value is exactly its source.</summary>
    public int LastPlainText { get; set; }

    /// <summary>
    /// Whether the last row may be all that the innermost element holds, and so may give way to a leaf.
    /// </summary>
    public bool EndsInPlainText => LastPlainText > Innermost && LastPlainText == rows.Count - 2;

    /// <summary>Opens an element whose attributes the reader has just read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(NameEntry name, object? annotation, int start, RowFlags flags = RowFlags.None)
    {
        int row = rows.Count;
        rows.AddNode(Head(name, annotation) | (int)flags, start - _origin, 0, Innermost);
        Innermost = row;
        if (attributes.Count > 0)
            AddAttributes(name, (flags & RowFlags.FromEntity) != 0);
    }

    /// <summary>
    /// Adds a whole element: an empty-element tag, or plain text between two tags of which the
    /// second has no whitespace.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLeaf(NameEntry name, object? annotation, int start, int textStart, int end)
    {
        bool isEmptyTag = end == textStart;
        int head = Head(name, annotation) | (int)(isEmptyTag ? RowFlags.None : RowFlags.Leaf);
        int link = isEmptyTag ? rows.Count + 2 + attributes.Count : textStart - _origin;
        rows.AddNode(head, start - _origin, end - _origin, link);
        if (attributes.Count > 0)
            AddAttributes(name, isFromEntity: false);
    }

    /// <summary>Adds a comment whose value is exactly its source.</summary>
    public void AddComment(int start, int end)
    {
        int head = Row.HeadOf(DomNodeKind.Comment, 0, RowFlags.None);
        rows.AddNode(head, start - _origin, end - _origin, start + "<!--".Length - _origin);
    }

    /// <summary>Closes the innermost element, unless it may yet become a leaf.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryClose(int end)
    {
        if (EndsInPlainText)
            return false;
        Close(end, rows.Count);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(int end, int link)
    {
        ref var cell = ref table[Innermost + 1];
        Innermost = cell.Second;
        cell = new Cell(end - _origin, link);
    }

    /// <summary>Annotates the innermost element, which has this name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Annotate(NameEntry name, object annotation)
    {
        ref var cell = ref table[Innermost];
        cell.First = (cell.First & ((1 << RowTable.NameShift) - 1)) | Head(name, annotation);
    }

    public void Finish() => _annotations?.Finish();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Head(NameEntry name, object? annotation) => annotation is null
        ? Row.HeadOf(DomNodeKind.Element, name.Id, RowFlags.None)
        : Row.HeadOf(DomNodeKind.Element, (_annotations ??= new(table)).NumberOf(name, annotation), RowFlags.Annotated);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddAttributes(NameEntry element, bool isFromEntity)
    {
        var list = attributes.Rows.AsSpan(0, attributes.Count);
        for (int i = 0; i < list.Length; i++)
        {
            ref var attribute = ref list[i];
            int code = Math.Min(attribute.ValueEnd - attribute.ValueStart, AttributeRow.LongCode);
            int offset = attribute.ValueStart - _origin;
            if (attribute.Flags != AttributeList.RowFlags.None || isFromEntity)
                (code, offset) = Store(element, i, isFromEntity);
            rows.Add((attribute.Name.Id << RowTable.NameShift) | (code << 1) | (int)RowFlags.Attribute, offset);
        }
    }

    private (int Code, int Offset) Store(NameEntry element, int index, bool isFromEntity)
    {
        if (isFromEntity)
            table.EntityMarks!.Add(rows.Count, attributes.MarkAt(index));
        return attributes.IsDefaultedAt(index)
            ? (
                AttributeRow.DefaultedCode,
                rows.StoreDefault(element, attributes.NameAt(index), attributes.ValueAt(index)))
            : (AttributeRow.StoredCode, rows.Store(attributes.ValueAt(index)));
    }
}
