using System.Buffers;
using System.Text;
using SchemaGen.Text;

namespace SchemaGen.Encodings;

/// <summary>
/// Drives a decoder of the framework so that it stops at the first bad sequence, and reads no
/// further than it can write.
/// </summary>
internal sealed class MultiByteDecoder : Transcoder
{
    private const int Chunk = 1024;

    // Room for the characters of the few bytes that a decoder holds over from one call to the next.
    private const int Slack = 32;

    private readonly Decoder _decoder;
    private readonly FirstFault _fault;
    private readonly Action<char[], int> _exchange;
    private readonly byte[] _bytes = new byte[Chunk];
    private readonly char[] _chars = new char[(2 * Chunk) + Slack];
    private int _start;
    private int _end;
    private bool _flushed;

    public MultiByteDecoder(Encoding encoding, Action<char[], int> exchange)
    {
        _exchange = exchange;
        var watched = (Encoding)encoding.Clone();
        watched.DecoderFallback = _fault = new FirstFault(encoding.CodePage);
        _decoder = watched.GetDecoder();
    }

    public override OperationStatus Convert(
        ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
    {
        for ((consumed, written) = (0, 0); ;)
        {
            var status = CodePoints.FromUtf16(
                _chars.AsSpan(_start, _end - _start), output.Slice(written), isFinal: true, out int used, out int made);
            _start += used;
            written += made;
            if (status != OperationStatus.Done)
                return status;
            if (_fault.Index is not null)
                return OperationStatus.InvalidData;
            if (consumed == input.Length && (!isFinal || _flushed))
                return OperationStatus.Done;
            if (consumed < input.Length && written == output.Length)
                return OperationStatus.DestinationTooSmall;

            // Close to the end of the output this goes byte by byte, which keeps offsets exact.
            int safe = Math.Min(Math.Max((output.Length - written - Slack) / 6, 1), Chunk);
            var chunk = input.Slice(consumed, Math.Min(input.Length - consumed, safe));
            consumed += Decode(chunk, flush: chunk.IsEmpty);
        }
    }

    internal override byte FirstInvalid(ReadOnlySpan<byte> rest) => _fault.First;

    private int Decode(ReadOnlySpan<byte> chunk, bool flush)
    {
        chunk.CopyTo(_bytes);
        (_start, _end, _flushed) = (0, _decoder.GetChars(_bytes, 0, chunk.Length, _chars, 0, flush), flush);
        _exchange(_chars, _end);
        if (_fault.Index is not int index)
            return chunk.Length;

        _end = Math.Max(Array.IndexOf(_chars, FirstFault.Marker, 0, _end), 0);
        return Math.Min(Math.Max(index, 0), chunk.Length);
    }

    /// <summary>
    /// Notes the first bad sequence, and marks its place among the characters with one that XML forbids.
    /// </summary>
    private sealed class FirstFault(int codePage) : DecoderFallback
    {
        public const char Marker = '\uFFFF';

        public int? Index { get; private set; }

        public byte First { get; private set; }

        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(this);

        // Shift_JIS and Big5 have two codes for some characters.
        // The framework keeps the second with its fallbacks, although it is exact.
        private char? Duplicate(byte[] bytes) =>
            codePage is 932 or 950 && bytes.Length == 2
            && CodePages.Find(codePage)?.GetChars(bytes) is [not ('?' or '\u30FB' or '\uFFFD') and var c] ? c : null;

        private sealed class Buffer(FirstFault owner) : DecoderFallbackBuffer
        {
            private bool _pending;
            private char _substitute;

            public override int Remaining => _pending ? 1 : 0;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                _substitute = owner.Duplicate(bytesUnknown) ?? Marker;
                if (_substitute == Marker && owner.Index is null)
                    (owner.Index, owner.First) = (index, bytesUnknown.FirstOrDefault());
                return _pending = true;
            }

            public override char GetNextChar()
            {
                char next = _pending ? _substitute : '\0';
                _pending = false;
                return next;
            }

            public override bool MovePrevious() => !_pending && (_pending = true);
        }
    }
}
