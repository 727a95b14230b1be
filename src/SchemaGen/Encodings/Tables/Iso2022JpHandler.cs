using System.Buffers;
using SchemaGen.Text;

namespace SchemaGen.Encodings.Tables;

/// <summary>
/// ISO-2022-JP (RFC 1468), and the half-width katakana that Windows adds to it. Its table is that of EUC-JP.
/// </summary>
internal sealed class Iso2022JpHandler(Charset charset) : EncodingHandler(charset.Name)
{
    private const byte Escape = 0x1B, ShiftOut = 0x0E, ShiftIn = 0x0F;
    private const int EscapeLength = 3;

    // What EUC-JP adds to the bytes of a character.
    private const int KanjiInEuc = 0x8080, KatakanaInEuc = 0x8E80;

    private readonly Lazy<DoubleByteTable> _table = new(() => new DoubleByteTable(charset));

    private enum Set
    {
        Ascii,
        Roman,
        Katakana,
        Kanji,
    }

    public override Transcoder CreateDecoder() => new ShiftDecoder(_table.Value);

    public override Transcoder CreateEncoder() => new ShiftEncoder(_table.Value);

    private sealed class ShiftDecoder(DoubleByteTable table) : Transcoder
    {
        private Set _set;
        private bool _isShiftedOut;

        public override OperationStatus Convert(
            ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            for ((consumed, written) = (0, 0); consumed < input.Length;)
            {
                // A shift belongs to the character after it, which keeps offsets exact.
                if (written == output.Length)
                    return OperationStatus.DestinationTooSmall;

                var rest = input.Slice(consumed);
                bool isPair = rest[0] > ' ' && _set == Set.Kanji && !_isShiftedOut;
                int length = rest[0] == Escape ? EscapeLength : isPair ? 2 : 1;
                if (length > rest.Length)
                    return isFinal ? OperationStatus.InvalidData : OperationStatus.NeedMoreData;
                if (!TryShift(rest.Slice(0, length)))
                {
                    char c = CharacterOf(rest.Slice(0, length));
                    if (c == DoubleByteTable.Undefined)
                        return OperationStatus.InvalidData;
                    if (CodePoints.Utf8Length(c) > output.Length - written)
                        return OperationStatus.DestinationTooSmall;
                    written += CodePoints.Encode(c, output.Slice(written));
                }

                consumed += length;
            }

            return OperationStatus.Done;
        }

        private bool TryShift(ReadOnlySpan<byte> bytes)
        {
            if (bytes is [ShiftOut or ShiftIn])
            {
                _isShiftedOut = bytes[0] == ShiftOut;
                return true;
            }

            Set? next = bytes switch
            {
                [Escape, (byte)'(', (byte)'B'] => Set.Ascii,
                [Escape, (byte)'(', (byte)'J'] => Set.Roman,
                [Escape, (byte)'(', (byte)'I'] => Set.Katakana,
                [Escape, (byte)'$', (byte)'B' or (byte)'@'] => Set.Kanji,
                _ => null,
            };
            _set = next ?? _set;
            return next is not null;
        }

        private char CharacterOf(ReadOnlySpan<byte> bytes) => bytes switch
        {
            [< 0x80, < 0x80] => table[(bytes[0] << 8) | bytes[1] | KanjiInEuc],
            [> 0x20 and < 0x80] when _isShiftedOut || _set == Set.Katakana => table[bytes[0] | KatakanaInEuc],
            [(byte)'\\'] when _set == Set.Roman => '\u00A5',
            [(byte)'~'] when _set == Set.Roman => '\u203E',
            [< 0x80] => (char)bytes[0],
            _ => DoubleByteTable.Undefined,
        };
    }

    private sealed class ShiftEncoder(DoubleByteTable table) : Transcoder
    {
        private Set _set;

        public override OperationStatus Convert(
            ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            for ((consumed, written) = (0, 0); consumed < input.Length;)
            {
                var status = ReadCharacter(input.Slice(consumed), isFinal, out int c, out int length);
                if (status != OperationStatus.Done)
                    return status;
                var (set, code) = CodeOf(c);
                if (code < 0)
                    return OperationStatus.InvalidData;
                if (!TryShift(set, output, ref written) || output.Length - written < (set == Set.Kanji ? 2 : 1))
                    return OperationStatus.DestinationTooSmall;

                if (set == Set.Kanji)
                    output[written++] = (byte)((code >> 8) & 0x7F);
                output[written++] = (byte)(code & 0x7F);
                consumed += length;
            }

            bool isDone = !isFinal || TryShift(Set.Ascii, output, ref written);
            return isDone ? OperationStatus.Done : OperationStatus.DestinationTooSmall;
        }

        private (Set Set, int Code) CodeOf(int c) => (c, table.CodeOf(c, AvoidsDisputed)) switch
        {
            (Escape or ShiftOut or ShiftIn, _) => (Set.Ascii, -1),
            ('\u00A5', _) => (Set.Roman, '\\'),
            ('\u203E', _) => (Set.Roman, '~'),
            (_, var code) => (code < 0x80 ? Set.Ascii : code < 0xA100 ? Set.Katakana : Set.Kanji, code),
        };

        private bool TryShift(Set set, Span<byte> output, ref int written)
        {
            if (set == _set)
                return true;
            var escape = set switch
            {
                Set.Ascii => "\e(B"u8,
                Set.Roman => "\e(J"u8,
                Set.Katakana => "\e(I"u8,
                _ => "\e$B"u8,
            };
            if (!escape.TryCopyTo(output.Slice(written)))
                return false;
            written += escape.Length;
            _set = set;
            return true;
        }
    }
}
