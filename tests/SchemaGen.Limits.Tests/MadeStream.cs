using System.Text;

namespace SchemaGen.Limits.Tests;

/// <summary>A head, a piece many times over and a tail, made as they are read, so that the input takes none of the heap.</summary>
internal sealed class MadeStream(string head, string piece, long count, string tail) : MemoryStream
{
    private readonly byte[] _piece = Encoding.UTF8.GetBytes(piece);
    private ReadOnlyMemory<byte> _rest = Encoding.UTF8.GetBytes(head);
    private long _given;

    public override bool CanSeek => false;

    public void WriteAllTo(Stream target)
    {
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = Read(buffer)) > 0;)
            target.Write(buffer, 0, read);
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        int filled = 0;
        while (filled < buffer.Length && (!_rest.IsEmpty || _given <= count))
        {
            if (_rest.IsEmpty)
                _rest = _given++ < count ? _piece : Encoding.UTF8.GetBytes(tail);
            int length = Math.Min(buffer.Length - filled, _rest.Length);
            _rest.Span[..length].CopyTo(buffer[filled..]);
            _rest = _rest[length..];
            filled += length;
        }

        return filled;
    }
}
