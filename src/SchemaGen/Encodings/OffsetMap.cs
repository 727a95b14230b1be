namespace SchemaGen.Encodings;

/// <summary>
/// Maps offsets in decoded text back to the original bytes. A second decoder trails the first, which is exact in every
/// encoding: counting what the text would encode to is not, where there are shift sequences.
/// </summary>
internal sealed class OffsetMap(EncodingHandler handler)
{
    private readonly Transcoder _decoder = handler.CreateDecoder();
    private readonly byte[] _scratch = new byte[4096];
    private byte[] _retained = [];
    private int _start;
    private int _end;

    public long Utf8Offset { get; private set; }

    public long OriginalOffset { get; private set; }

    /// <summary>Keeps bytes of a stream until the map has passed them.</summary>
    public void Retain(ReadOnlySpan<byte> original)
    {
        if (original.Length > _retained.Length - _end)
        {
            int kept = _end - _start;
            long wanted = Math.Min(2L * (kept + original.Length), int.MaxValue - 64);
            byte[] target = wanted > _retained.Length ? new byte[wanted] : _retained;
            Array.Copy(_retained, _start, target, 0, kept);
            _retained = target;
            _start = 0;
            _end = kept;
        }

        original.CopyTo(_retained.AsSpan(_end));
        _end += original.Length;
    }

    /// <summary>Moves forward over the retained bytes.</summary>
    public void Advance(long utf8Offset) => _start += Advance(_retained.AsSpan(_start, _end - _start), utf8Offset);

    /// <summary>
    /// Moves forward over the bytes from <see cref="OriginalOffset"/> on, and says how many it passed.
    /// </summary>
    public int Advance(ReadOnlySpan<byte> rest, long utf8Offset)
    {
        var (passed, measured) = handler is SingleByteHandler table
            ? table.Measure(rest, utf8Offset - Utf8Offset)
            : default;
        Utf8Offset += measured;
        while (Utf8Offset < utf8Offset)
        {
            var room = _scratch.AsSpan(0, (int)Math.Min(utf8Offset - Utf8Offset, _scratch.Length));
            _decoder.Convert(rest.Slice(passed), room, isFinal: false, out int consumed, out int written);
            passed += consumed;
            Utf8Offset += written;
            if (written == 0)
                break;
        }

        OriginalOffset += passed;
        return passed;
    }
}
