using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Tree.Rows;

// A loaded document is a run of 8-byte cells in document order, over its UTF-8 source.
// A node takes two cells, and each attribute takes one right after its element's:
//
//   node       | head | start |   | end | link |      head: 23 bits of name, RowFlags, 3 bits of DomNodeKind, 0
//   attribute  | head | value |                       head: 23 bits of name, 8 bits of length or AttributeRow code, 1
//
// Start and end are offsets in the source. The link of an element or the document is the index of the first cell after
// its subtree. A leaf element has no rows below it, and its link is the offset of its text. The link of any other node
// is the offset of its value: in the source, or in the store when decoding made it differ. Literal whitespace between
// rows has no row: it is the gap between them.

/// <summary>
/// What a loaded document consists of until its nodes are asked for.
/// It never changes after loading, so nodes of any document can share it.
/// </summary>
internal sealed class RowTable
{
    public const int ChunkShift = 13;
    public const int ChunkSize = 1 << ChunkShift;
    public const int NameShift = 9;
    public const int MostNames = 1 << (32 - NameShift);

    private readonly byte[] _bytes;
    private readonly int _origin;

    public RowTable(SourceText source, NameTable names)
    {
        Source = source;
        Names = names;
        _bytes = source.Segment.Array!;
        _origin = source.Segment.Offset;
        Length = source.Segment.Count;
    }

    public SourceText Source { get; }

    /// <summary>Shared with later documents of the loading thread, which only ever add to it.</summary>
    public NameTable Names { get; }

    /// <summary>The length of the source in UTF-8.</summary>
    public int Length { get; }

    public Cell[][] Chunks { get; set; } = [];

    /// <summary>Decoded values, each after its length in four bytes.</summary>
    public byte[] Store { get; set; } = [];

    /// <summary>
    /// What the name bits of an annotated element stand for, so that an annotation costs no memory per element.
    /// </summary>
    public (NameEntry Name, object Annotation)[] Annotated { get; set; } = [];

    /// <summary>
    /// A word for each entry of <see cref="Annotated"/>, in which a reader of rows may keep what it has worked out.
    /// </summary>
    public long[] Notes { get; set; } = [];

    /// <summary>Null when no row came from an entity.</summary>
    public EntityMarks? EntityMarks { get; set; }

    public DocumentTypeDefinition? Dtd { get; set; }

    /// <summary>
    /// The table of a streamed record. Its markup is not copied: it is saved as if it had been made in code.
    /// </summary>
    public bool IsExcerpt { get; init; }

    public bool HasNamespaces { get; init; }

    public ReadLimits Limits { get; init; } = ReadLimits.Default;

    public ref Cell this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Chunks[index >> ChunkShift][index & (ChunkSize - 1)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Slice(int start, int end) => new(_bytes, _origin + start, end - start);

    /// <summary>The name in a node's head.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NameEntry NameOf(int head) =>
        (head & (int)RowFlags.Annotated) == 0 ? Names[head >>> NameShift] : Annotated[head >>> NameShift].Name;

    public ReadOnlySpan<byte> From(int start) => Slice(start, Length);

    public ReadOnlySpan<byte> Stored(int offset) =>
        new(Store, offset + sizeof(int), MemoryMarshal.Read<int>(Store.AsSpan(offset)));

    /// <summary>
    /// The value of text that has no row. Only the whitespace of a gap can need its line ends normalised.
    /// </summary>
    public ReadOnlySpan<byte> Literal(int start, int end) => LineEnds.Normalize(Slice(start, end));
}

/// <summary>Half of a node's row, or the row of an attribute.</summary>
internal record struct Cell(int First, int Second);

[Flags]
internal enum RowFlags
{
    None = 0,
    Attribute = 1,

    /// <summary>The node is part of an entity's replacement; its start and end are those of the reference.</summary>
    FromEntity = 1 << 4,

    /// <summary>The first node that a reference gave.</summary>
    StartsEntity = 1 << 5,
    Leaf = 1 << 6,
    Stored = 1 << 7,

    /// <summary>Of an element: the name bits are an index into <see cref="RowTable.Annotated"/>.</summary>
    Annotated = 1 << 8,

    /// <summary>Of text, which is never annotated.</summary>
    HasCharacterReferences = Annotated,
}
