using System.Buffers;
using SchemaGen.Text;

namespace SchemaGen.Encodings;

/// <summary>An encoding that is a table of 256 characters.</summary>
internal sealed class SingleByteHandler : EncodingHandler
{
    /// <summary>Stands in the table for a byte that has no character.</summary>
    public const char Undefined = '\uFFFD';

    private readonly Dictionary<int, byte> _bytes = [];
    private readonly bool _extendsAscii = true;

    public SingleByteHandler(string name, string characters)
        : base(name)
    {
        Characters = characters;
        for (int b = 0; b < characters.Length; b++)
        {
            _extendsAscii &= b >= 0x80 || characters[b] == b;
            if (characters[b] != Undefined)
                _bytes.TryAdd(characters[b], (byte)b);
        }
    }

    public string Characters { get; }

    public override Transcoder CreateDecoder() => new TableDecoder(this);

    public override Transcoder CreateEncoder() => new TableEncoder(this);

    // Copies the run of ASCII that both sides share, as far as there is room.
    private bool TryCopyAscii(ReadOnlySpan<byte> input, Span<byte> output, ref int consumed, ref int written)
    {
        if (!_extendsAscii || input[consumed] >= 0x80 || written == output.Length)
            return false;
        int run = CodePoints.AsciiLength(input.Slice(consumed, Math.Min(input.Length - consumed, output.Length - written)));
        input.Slice(consumed, run).CopyTo(output.Slice(written));
        consumed += run;
        written += run;
        return true;
    }

    private sealed class TableDecoder(SingleByteHandler table) : Transcoder
    {
        public override OperationStatus Convert(ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            for ((consumed, written) = (0, 0); consumed < input.Length;)
            {
                if (table.TryCopyAscii(input, output, ref consumed, ref written))
                    continue;
                char c = table.Characters[input[consumed]];
                if (c == Undefined)
                    return OperationStatus.InvalidData;
                if (CodePoints.Utf8Length(c) > output.Length - written)
                    return OperationStatus.DestinationTooSmall;
                written += CodePoints.Encode(c, output.Slice(written));
                consumed++;
            }

            return OperationStatus.Done;
        }
    }

    private sealed class TableEncoder(SingleByteHandler table) : Transcoder
    {
        public override OperationStatus Convert(ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            for ((consumed, written) = (0, 0); consumed < input.Length;)
            {
                if (table.TryCopyAscii(input, output, ref consumed, ref written))
                    continue;
                var status = CodePoints.Decode(input.Slice(consumed), out int c, out int length);
                if (status != OperationStatus.Done)
                    return isFinal ? OperationStatus.InvalidData : status;
                if (!table._bytes.TryGetValue(c, out byte b))
                    return OperationStatus.InvalidData;
                if (written == output.Length)
                    return OperationStatus.DestinationTooSmall;
                output[written++] = b;
                consumed += length;
            }

            return OperationStatus.Done;
        }
    }
}
