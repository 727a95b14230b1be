using System.Buffers;
using System.Buffers.Binary;
using SchemaGen.Encodings.Tables;
using SchemaGen.Text;

namespace SchemaGen.Encodings;

/// <summary>An encoding that is a table of 256 characters.</summary>
internal sealed class SingleByteHandler : EncodingHandler
{
    /// <summary>Stands in the table for a byte that has no character.</summary>
    public const char Undefined = '\uFFFD';

    // Eight bytes are taken at a time: copied if all are ASCII, and otherwise looked up.
    private const int Block = sizeof(ulong);
    private const ulong HighBits = 0x8080808080808080;

    // For each byte, its UTF-8 in the three low bytes and the length of that in the high one; 0 if it has no character.
    private readonly uint[] _utf8 = new uint[256];

    // For each character up to the highest, its byte. Whether that really is its byte, Characters tells.
    private readonly byte[] _bytes;
    private readonly byte[] _undisputedBytes;
    private readonly bool _extendsAscii = true;

    public SingleByteHandler(string name, string characters, CodeUse[]? uses = null)
        : base(name)
    {
        Characters = characters;
        _bytes = new byte[characters.Max(c => c == Undefined ? 0 : c) + 1];
        _undisputedBytes = new byte[_bytes.Length];
        Span<byte> entry = stackalloc byte[sizeof(uint)];
        for (int b = characters.Length - 1; b >= 0; b--)
        {
            var use = uses?[b] ?? CodeUse.Written;
            _extendsAscii &= b >= 0x80 || (characters[b] == b && use == CodeUse.Written);
            if (characters[b] == Undefined)
                continue;
            entry[3] = (byte)CodePoints.Encode(characters[b], entry);
            _utf8[b] = BinaryPrimitives.ReadUInt32LittleEndian(entry);
            WritesWhatItReads &= use == CodeUse.Written && _bytes[characters[b]] == 0;
            if (use != CodeUse.ReadOnly)
                _bytes[characters[b]] = (byte)b;
            if (use == CodeUse.Written)
                _undisputedBytes[characters[b]] = (byte)b;
        }
    }

    public string Characters { get; }

    /// <summary>Whether XML that is decoded and encoded again always has the same bytes.</summary>
    public bool WritesWhatItReads { get; } = true;

    public override Transcoder CreateDecoder() => new TableDecoder(this);

    public override Transcoder CreateEncoder() => new TableEncoder(this);

    /// <summary>
    /// How many of the bytes decode to at most <paramref name="utf8Length"/> bytes, and to how many exactly.
    /// </summary>
    public (int Original, long Utf8) Measure(ReadOnlySpan<byte> original, long utf8Length)
    {
        uint[] entries = _utf8;
        long total = 0;
        int count = 0;
        for (long next;
            count < original.Length && (next = total + (entries[original[count]] >> 24)) <= utf8Length;
            count++)
        {
            total = next;
        }

        return (count, total);
    }

    private bool TryCopyAscii(ReadOnlySpan<byte> block, Span<byte> output)
    {
        ulong bytes = BinaryPrimitives.ReadUInt64LittleEndian(block);
        BinaryPrimitives.WriteUInt64LittleEndian(output, bytes);
        return _extendsAscii && (bytes & HighBits) == 0;
    }

    private sealed class TableDecoder(SingleByteHandler table) : Transcoder
    {
        public override OperationStatus Convert(
            ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            for ((consumed, written) = ConvertBlocks(input, output); consumed < input.Length; consumed++)
            {
                char c = table.Characters[input[consumed]];
                if (c == Undefined)
                    return OperationStatus.InvalidData;
                if (CodePoints.Utf8Length(c) > output.Length - written)
                    return OperationStatus.DestinationTooSmall;
                written += CodePoints.Encode(c, output.Slice(written));
            }

            return OperationStatus.Done;
        }

        // Stops before a block that has an undefined byte, or might not fit.
        private (int Consumed, int Written) ConvertBlocks(ReadOnlySpan<byte> input, Span<byte> output)
        {
            uint[] entries = table._utf8;
            int consumed = 0, written = 0;
            for (;
                consumed <= input.Length - Block && written <= output.Length - (Block * sizeof(uint));
                consumed += Block)
            {
                var block = input.Slice(consumed, Block);
                var room = output.Slice(written, Block * sizeof(uint));
                if (table.TryCopyAscii(block, room))
                {
                    written += Block;
                    continue;
                }

                int length = 0;
                foreach (byte b in block)
                {
                    uint entry = entries[b];
                    if (entry == 0)
                        return (consumed, written);
                    BinaryPrimitives.WriteUInt32LittleEndian(room.Slice(length), entry);
                    length += (int)(entry >> 24);
                }

                written += length;
            }

            return (consumed, written);
        }
    }

    private sealed class TableEncoder(SingleByteHandler table) : Transcoder
    {
        public override OperationStatus Convert(
            ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            var bytes = AvoidsDisputed ? table._undisputedBytes : table._bytes;
            var characters = table.Characters;
            var status = OperationStatus.Done;
            int from = 0, to = 0;
            while (from < input.Length)
            {
                int c = input[from];
                int length = 1;
                if (c < 0x80
                    && from <= input.Length - Block
                    && to <= output.Length - Block
                    && table.TryCopyAscii(input.Slice(from), output.Slice(to)))
                {
                    (from, to) = (from + Block, to + Block);
                    continue;
                }

                if (c is >= 0xC2 and < 0xE0 && from + 1 < input.Length && (input[from + 1] & 0xC0) == 0x80)
                    (c, length) = (((c & 0x1F) << 6) | (input[from + 1] & 0x3F), 2);
                else if (c >= 0x80)
                    status = ReadCharacter(input.Slice(from), isFinal, out c, out length);

                if (status == OperationStatus.Done
                    && (c >= bytes.Length || characters[bytes[c]] != c || c == Undefined))
                {
                    status = OperationStatus.InvalidData;
                }
                else if (status == OperationStatus.Done && to == output.Length)
                {
                    status = OperationStatus.DestinationTooSmall;
                }

                if (status != OperationStatus.Done)
                    break;
                output[to++] = bytes[c];
                from += length;
            }

            consumed = from;
            written = to;
            return status;
        }
    }
}
