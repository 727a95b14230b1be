namespace SchemaGen.Text;

/// <summary>A growable run of bytes that is meant to be cleared and used again.</summary>
internal sealed class ByteBuffer
{
    /// <summary>Array.MaxLength, which netstandard2.0 lacks.</summary>
    public const int LargestArray = 0x7FFFFFC7;
    private byte[] _bytes = [];
    private int _length;

    /// <summary>The bytes so far; good until the buffer next grows.</summary>
    public Span<byte> Span => new(_bytes, 0, _length);

    public int Capacity => _bytes.Length;

    /// <summary>Lowering it drops the tail; raising it adds bytes of no particular value.</summary>
    public int Length
    {
        get => _length;
        set
        {
            if ((uint)value > (uint)_bytes.Length)
                Grow(value);
            _length = value;
        }
    }

    public void Clear() => _length = 0;

    public void Append(byte value)
    {
        if (_length == _bytes.Length)
            Grow(_length + 1);
        _bytes[_length++] = value;
    }

    public void Append(ReadOnlySpan<byte> bytes) => bytes.CopyTo(Extend(bytes.Length));

    /// <summary>Adds <paramref name="count"/> bytes and returns them for the caller to fill.</summary>
    public Span<byte> Extend(int count)
    {
        int start = _length;
        Length = checked(start + count);
        return new Span<byte>(_bytes, start, count);
    }

    private void Grow(int needed) =>
        Array.Resize(ref _bytes, Math.Max(needed, (int)Math.Min(LargestArray, Math.Max(64, _bytes.Length * 2L))));
}
