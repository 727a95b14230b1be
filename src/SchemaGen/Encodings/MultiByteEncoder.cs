using System.Buffers;
using System.Text;
using SchemaGen.Encodings.Tables;
using SchemaGen.Text;

namespace SchemaGen.Encodings;

/// <summary>Drives an encoder of the framework, and gives it only characters that it has.</summary>
internal sealed class MultiByteEncoder(Encoding encoding, Func<int, bool> contains, Action<char[], int> exchange)
    : Transcoder
{
    private const int Chunk = 512;

    private readonly Encoder _encoder = encoding.GetEncoder();
    private readonly char[] _chars = new char[Chunk];
    private readonly byte[] _bytes = new byte[encoding.GetMaxByteCount(Chunk)];
    private int _start;
    private int _end;
    private bool _flushed;

    public override OperationStatus Convert(
        ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
    {
        for ((consumed, written) = (0, 0); ;)
        {
            int fitting = Math.Min(_end - _start, output.Length - written);
            _bytes.AsSpan(_start, fitting).CopyTo(output.Slice(written));
            _start += fitting;
            written += fitting;
            if (_start < _end)
                return OperationStatus.DestinationTooSmall;

            var rest = input.Slice(consumed);
            if (rest.IsEmpty && (!isFinal || _flushed))
                return OperationStatus.Done;

            int length = EncodableLength(rest);
            if (length == 0 && !rest.IsEmpty)
            {
                bool isCutShort = !isFinal && CodePoints.Decode(rest, out _, out _) == OperationStatus.NeedMoreData;
                return isCutShort ? OperationStatus.NeedMoreData : OperationStatus.InvalidData;
            }

            CodePoints.ToUtf16(rest.Slice(0, length), _chars, isFinal: true, out _, out int count);
            exchange(_chars, count);
            _flushed = rest.IsEmpty;
            (_start, _end) = (0, _encoder.GetBytes(_chars, 0, count, _bytes, 0, _flushed));
            consumed += length;
        }
    }

    private int EncodableLength(ReadOnlySpan<byte> utf8)
    {
        int end = 0;
        while (end <= Chunk - 4 && Utf8Text.TryDecode(utf8.Slice(end), out int c, out int length) && CanWrite(c))
            end += length;
        return end;
    }

    private bool CanWrite(int c) => contains(c) && !(AvoidsDisputed && DoubleByteTable.IsPrivateUse(c));
}
