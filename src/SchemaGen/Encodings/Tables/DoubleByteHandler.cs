using System.Buffers;
using SchemaGen.Text;

namespace SchemaGen.Encodings.Tables;

/// <summary>
/// Shift_JIS, the EUC encodings, GBK, Big5 and their kin. The table is made when a conversion first needs it.
/// </summary>
internal sealed class DoubleByteHandler(Charset charset) : EncodingHandler(charset.Name)
{
    // In EUC-JP this byte comes before a character of JIS X 0212.
    private const byte SingleShift3 = 0x8F;

    private readonly Lazy<DoubleByteTable> _table = new(() => new DoubleByteTable(charset));
    private readonly bool _isEucJp = charset.Form == CharsetForm.EucJp;

    public override Transcoder CreateDecoder() => new PairDecoder(_table.Value, _isEucJp);

    public override Transcoder CreateEncoder() => new PairEncoder(_table.Value, _isEucJp);

    private sealed class PairDecoder(DoubleByteTable table, bool isEucJp) : Transcoder
    {
        public override OperationStatus Convert(
            ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            for ((consumed, written) = (0, 0); consumed < input.Length;)
            {
                char c = table[input[consumed]];
                int length = 1;
                if (c == DoubleByteTable.Undefined)
                {
                    length = isEucJp && input[consumed] == SingleShift3 ? 3 : 2;
                    if (length > input.Length - consumed)
                        return isFinal ? OperationStatus.InvalidData : OperationStatus.NeedMoreData;
                    c = CharacterOf(input.Slice(consumed, length));
                }

                if (c == DoubleByteTable.Undefined)
                    return OperationStatus.InvalidData;
                if (CodePoints.Utf8Length(c) > output.Length - written)
                    return OperationStatus.DestinationTooSmall;
                written += CodePoints.Encode(c, output.Slice(written));
                consumed += length;
            }

            return OperationStatus.Done;
        }

        private char CharacterOf(ReadOnlySpan<byte> bytes) => bytes switch
        {
            [_, >= 0xA1, >= 0xA1] => table[(bytes[1] << 8) | (bytes[2] & 0x7F)],
            [_, var trail] when trail >= 0xA1 || !isEucJp => table[(bytes[0] << 8) | trail],
            _ => DoubleByteTable.Undefined,
        };
    }

    private sealed class PairEncoder(DoubleByteTable table, bool isEucJp) : Transcoder
    {
        public override OperationStatus Convert(
            ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            for ((consumed, written) = (0, 0); consumed < input.Length;)
            {
                var status = ReadCharacter(input.Slice(consumed), isFinal, out int c, out int length);
                if (status != OperationStatus.Done)
                    return status;
                int code = table.CodeOf(c, AvoidsDisputed);
                if (code < 0)
                    return OperationStatus.InvalidData;

                int size = code <= 0xFF ? 1 : isEucJp && (byte)code < 0x80 ? 3 : 2;
                if (size > output.Length - written)
                    return OperationStatus.DestinationTooSmall;
                if (size == 3)
                    output[written++] = SingleShift3;
                if (size > 1)
                    output[written++] = (byte)(code >> 8);
                output[written++] = (byte)(size == 3 ? code | 0x80 : code);
                consumed += length;
            }

            return OperationStatus.Done;
        }
    }
}
