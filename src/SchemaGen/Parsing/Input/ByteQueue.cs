using System.Buffers;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Input;

/// <summary>The bytes between two stages of input: one adds at the end, and the next takes from the start.</summary>
/// <param name="isPooled">The bytes will not be kept after <see cref="Release"/>.</param>
/// <param name="longestItem">
/// The most that is expected to wait at once, so that the last doubling does not overshoot it.
/// </param>
internal sealed class ByteQueue(bool isPooled, int longestItem = ByteBuffer.LargestArray)
{
    /// <summary>The room that a stage asks for before it works.</summary>
    public const int Step = 16 * 1024;

    private const int FirstSize = 64 * 1024;
    private const int LargestPooled = 1024 * 1024;
    private int _start;
    private int _end;
    private bool _isRented;

    public byte[] Bytes { get; private set; } = [];

    /// <summary>Nothing more will be added.</summary>
    public bool IsClosed { get; set; }

    public int Length => _end - _start;

    public int Room => Bytes.Length - _end;

    public bool IsFull => Length > ByteBuffer.LargestArray - Step;

    public ReadOnlySpan<byte> Span => new(Bytes, _start, Length);

    /// <summary>
    /// All the free space, made at least <paramref name="wanted"/> bytes if an array can be that large.
    /// </summary>
    public ArraySegment<byte> Reserve(int wanted = Step)
    {
        if (Room < wanted)
            MakeRoom(wanted);
        return new ArraySegment<byte>(Bytes, _end, Room);
    }

    public void Commit(int count) => _end += count;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        Commit(bytes.Length);
    }

    public void Consume(int count) => _start += count;

    /// <summary>Moves the content to the front of <see cref="Bytes"/>.</summary>
    public void Compact()
    {
        Span.CopyTo(Bytes);
        (_start, _end) = (0, Length);
    }

    /// <summary>The content for keeps, without much slack behind it.</summary>
    public ReadOnlyMemory<byte> ToMemory() => Room > Length / 8 ? Span.ToArray() : Bytes.AsMemory(_start, Length);

    public void Release()
    {
        if (_isRented)
            ArrayPool<byte>.Shared.Return(Bytes);
        Bytes = [];
        _start = 0;
        _end = 0;
        _isRented = false;
    }

    private void MakeRoom(int wanted)
    {
        int length = Length;
        if (Bytes.Length - length >= wanted || Bytes.Length == ByteBuffer.LargestArray)
        {
            Compact();
            return;
        }

        long doubled = 2L * Bytes.Length;
        if (length <= longestItem && doubled >= longestItem)
            doubled = (long)longestItem + FirstSize;
        int size = (int)Math.Min(Math.Max((long)length + wanted, doubled), ByteBuffer.LargestArray);
        bool rents = isPooled && size <= LargestPooled;
        byte[] larger = rents ? ArrayPool<byte>.Shared.Rent(Math.Max(size, FirstSize)) : new byte[size];
        Span.CopyTo(larger);
        Release();
        Bytes = larger;
        _end = length;
        _isRented = rents;
    }
}
