using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Tree.Rows;

/// <summary>The growing memory of a <see cref="RowTable"/> while it is loaded.</summary>
internal sealed class RowWriter
{
    private const int LargestStore = int.MaxValue - 1024;
    private const int ExpectedBytesPerCell = 24;

    // The rows of a longer source outlive collections while they are loaded.
    // On the pinned heap they are not copied each time.
    private const int LargeSource = 4_000_000;

    private readonly RowTable _table;
    private Cell[] _chunk;
    private int _used;
    private int _before;
    private ByteBuffer? _store;
    private Dictionary<(int Element, int Attribute), int>? _defaults;

    public RowWriter(RowTable table)
    {
        _table = table;
        _chunk = GC.AllocateUninitializedArray<Cell>(
            Math.Min((table.Length / ExpectedBytesPerCell) + 32, RowTable.ChunkSize));
        table.Chunks = [_chunk];
    }

    public int Count => _before + _used;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int first, int second)
    {
        if (_used == _chunk.Length)
            Grow();
        _chunk[_used++] = new Cell(first, second);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddNode(int head, int start, int end, int link)
    {
        var chunk = _chunk;
        var used = _used;
        if ((uint)used + 1 >= (uint)chunk.Length)
        {
            AddAcrossChunks(new Cell(head, start), new Cell(end, link));
            return;
        }

        Block.At(chunk, used) = new Cell(head, start);
        Block.At(chunk, used + 1) = new Cell(end, link);
        _used = used + 2;
    }

    /// <summary>Takes back the last node's row, unless it reaches into an earlier chunk.</summary>
    public bool TryDropNode()
    {
        if (_used < 2)
            return false;
        _used -= 2;
        return true;
    }

    /// <summary>Keeps a value that is no slice of the source, and gives its offset in the store.</summary>
    public int Store(ReadOnlySpan<byte> value)
    {
        _store ??= new ByteBuffer();
        int offset = _store.Length;
        if (value.Length > LargestStore - offset)
            throw TreeErrors.Overflow().ToException();
        MemoryMarshal.Cast<byte, int>(_store.Extend(sizeof(int)))[0] = value.Length;
        _store.Append(value);
        return offset;
    }

    /// <summary>The same for a DTD's default, which is kept once however many elements get it.</summary>
    public int StoreDefault(NameEntry element, NameEntry attribute, ReadOnlySpan<byte> value)
    {
        _defaults ??= [];
        if (!_defaults.TryGetValue((element.Id, attribute.Id), out int offset))
            _defaults[(element.Id, attribute.Id)] = offset = Store(value);
        return offset;
    }

    public void Finish()
    {
        // Whoever passes the last attributes stops at this cell.
        Add(0, 0);
        if ((_chunk.Length - _used) * Unsafe.SizeOf<Cell>() > _table.Length / 4)
            Array.Resize(ref _table.Chunks[_before >> RowTable.ChunkShift], _used);
        _table.Store = _store is null ? [] : _store.Span.ToArray();
    }

    /// <summary>Gives all rows to another table, and begins again with none.</summary>
    public void MoveTo(RowTable other)
    {
        Add(0, 0);
        var chunks = other.Chunks = new Cell[(_before >> RowTable.ChunkShift) + 1][];
        for (int i = 0; i < chunks.Length - 1; i++)
            chunks[i] = _table.Chunks[i];
        chunks[chunks.Length - 1] = _chunk.AsSpan(0, _used).ToArray();
        other.Store = _store is null ? [] : _store.Span.ToArray();

        if (_before > 0)
            _table.Chunks = [_chunk];
        _before = 0;
        _used = 0;
        _store?.Clear();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddAcrossChunks(Cell first, Cell second)
    {
        Add(first.First, first.Second);
        Add(second.First, second.Second);
    }

    private void Grow()
    {
        if (_used < RowTable.ChunkSize)
        {
            Array.Resize(ref _chunk, Math.Min(_used * 2, RowTable.ChunkSize));
        }
        else
        {
            if (_before > int.MaxValue - (2 * RowTable.ChunkSize))
                throw TreeErrors.Overflow().ToException();
            (_before, _used, _chunk) = (
                Count, 0, GC.AllocateUninitializedArray<Cell>(RowTable.ChunkSize, pinned: _table.Length > LargeSource));
        }

        var chunks = _table.Chunks;
        if (_before >> RowTable.ChunkShift == chunks.Length)
            Array.Resize(ref chunks, chunks.Length * 2);
        chunks[_before >> RowTable.ChunkShift] = _chunk;
        _table.Chunks = chunks;
    }
}
