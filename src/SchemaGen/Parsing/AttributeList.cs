using System.Runtime.CompilerServices;
using SchemaGen.Text;

namespace SchemaGen.Parsing;

/// <summary>The attributes of one start tag, namespace declarations included. It is filled anew for each tag.</summary>
internal sealed class AttributeList
{
    private Bookmark[] _marks = [];

    // The reader's fast path fills the rows directly.
    public Row[] Rows = [];
    public int Count;

    [Flags]
    public enum RowFlags
    {
        None = 0,

        /// <summary>The value lies in <see cref="Copies"/>, not in the input.</summary>
        Copied = 1,

        /// <summary>The row has no place in the input, but a bookmark.</summary>
        Marked = 2,
        Defaulted = 4,
    }

    /// <summary>The input that rows point into, and the offset in it where the text begins.</summary>
    public byte[] Source { get; set; } = [];

    public int Origin { get; set; }

    public LineMap? Lines { get; set; }

    public ByteBuffer Copies { get; } = new();

    public NameEntry NameAt(int index) => Rows[index].Name;

    /// <summary>The value, normalised and with its references expanded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ValueAt(int index)
    {
        ref var row = ref Rows[index];
        return row.Flags == RowFlags.None
            ? new ReadOnlySpan<byte>(Source, row.ValueStart, row.ValueEnd - row.ValueStart)
            : CopyAt(index);
    }

    public bool IsDefaultedAt(int index) => (Rows[index].Flags & RowFlags.Defaulted) != 0;

    /// <summary>The first character of the name; for a default, the start tag.</summary>
    public Bookmark MarkAt(int index) =>
        (Rows[index].Flags & RowFlags.Marked) != 0 ? _marks[index] : Lines!.MarkAt(Rows[index].NameStart);

    /// <summary>
    /// Where an attribute is written in <see cref="SourceText.Utf8"/>; the value lies between its quotes, and is
    /// verbatim when it needed no decoding. For a default, or a tag that came from an entity, the offsets mean nothing
    /// and the value is not verbatim.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int NameStart, int ValueStart, int ValueEnd, bool IsVerbatim) RawAt(int index)
    {
        ref var row = ref Rows[index];
        return (row.NameStart - Origin, row.ValueStart - Origin, row.ValueEnd - Origin, row.Flags == RowFlags.None);
    }

    public void Clear()
    {
        Count = 0;
        Copies.Clear();
    }

    public void Add(NameEntry name, ReadOnlySpan<byte> value, Bookmark mark, bool isDefaulted = false)
    {
        ref var row = ref AddRow();
        row = new Row { Name = name, CopyStart = Copies.Length, CopyLength = value.Length };
        row.Flags = isDefaulted ? RowFlags.Copied | RowFlags.Defaulted : RowFlags.Copied;
        Copies.Append(value);
        MarkLast(mark);
    }

    public ref Row AddRow()
    {
        if (Count == Rows.Length)
            Reserve(Count + 1);
        return ref Rows[Count++];
    }

    /// <summary>Grows the rows to at least this many.</summary>
    public Row[] Reserve(int count)
    {
        Array.Resize(ref Rows, Math.Max(count, Math.Max(Rows.Length * 2, 8)));
        return Rows;
    }

    public void MarkLast(Bookmark mark)
    {
        if (_marks.Length < Count)
            Array.Resize(ref _marks, Rows.Length);
        _marks[Count - 1] = mark;
        Rows[Count - 1].Flags |= RowFlags.Marked;
    }

    private ReadOnlySpan<byte> CopyAt(int index) => Copies.Span.Slice(Rows[index].CopyStart, Rows[index].CopyLength);

    public struct Row
    {
        public NameEntry Name;
        public int NameStart;
        public int ValueStart;
        public int ValueEnd;
        public RowFlags Flags;
        public int CopyStart;
        public int CopyLength;
    }
}
