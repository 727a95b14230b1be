using System.Buffers;
using System.Runtime.InteropServices;
using SchemaGen.Text;

namespace SchemaGen.Encodings;

/// <summary>UTF-8, and UTF-16 and UTF-32 in both byte orders.</summary>
internal sealed class UnicodeHandler : EncodingHandler
{
    private readonly bool _bigEndian;

    private UnicodeHandler(string name, int unitSize, bool bigEndian = false, bool isMarked = false)
        : base(name)
    {
        UnitSize = unitSize;
        _bigEndian = bigEndian;
        IsMarked = isMarked;
    }

    public static UnicodeHandler Utf8 { get; } = new("UTF-8", 1);

    public static UnicodeHandler Utf16 { get; } = new("UTF-16", 2, isMarked: true);

    public static UnicodeHandler Utf16LE { get; } = new("UTF-16LE", 2);

    public static UnicodeHandler Utf16BE { get; } = new("UTF-16BE", 2, bigEndian: true);

    public static UnicodeHandler Utf32 { get; } = new("UTF-32", 4, isMarked: true);

    public static UnicodeHandler Utf32LE { get; } = new("UTF-32LE", 4);

    public static UnicodeHandler Utf32BE { get; } = new("UTF-32BE", 4, bigEndian: true);

    public int UnitSize { get; }

    /// <summary>
    /// The name leaves the byte order to a mark.
    /// The transcoders are little-endian; whoever drives them sees to the mark.
    /// </summary>
    public bool IsMarked { get; }

    /// <summary>The form of this width whose name gives no byte order.</summary>
    public UnicodeHandler Family => UnitSize switch { 1 => Utf8, 2 => Utf16, _ => Utf32 };

    private bool IsNativeUtf16 => UnitSize == 2 && _bigEndian != BitConverter.IsLittleEndian;

    public override Transcoder CreateDecoder() => UnitSize == 1 ? new Utf8Copier() : new WideDecoder(this);

    public override Transcoder CreateEncoder() => UnitSize == 1 ? new Utf8Copier() : new WideEncoder(this);

    public int ReadUnit(ReadOnlySpan<byte> bytes)
    {
        int unit = 0;
        for (int i = 0; i < UnitSize; i++)
            unit = (unit << 8) | bytes[_bigEndian ? i : UnitSize - 1 - i];
        return unit;
    }

    private void WriteUnit(int unit, Span<byte> bytes)
    {
        for (int i = 0; i < UnitSize; i++, unit >>= 8)
            bytes[_bigEndian ? UnitSize - 1 - i : i] = (byte)unit;
    }

    private sealed class Utf8Copier : Transcoder
    {
        public override OperationStatus Convert(
            ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            var fitting = input.Slice(0, Math.Min(input.Length, output.Length));
            int invalid = Utf8Text.IndexOfInvalid(fitting);
            consumed = written = invalid < 0 ? fitting.Length : invalid;
            input.Slice(0, consumed).CopyTo(output);
            if (consumed == input.Length)
                return OperationStatus.Done;

            var next = CodePoints.Decode(input.Slice(consumed), out _, out _);
            return next == OperationStatus.Done ? OperationStatus.DestinationTooSmall
                : isFinal ? OperationStatus.InvalidData
                : next;
        }
    }

    private sealed class WideDecoder(UnicodeHandler form) : Transcoder
    {
        public override OperationStatus Convert(
            ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            consumed = 0;
            written = 0;
            if (form.IsNativeUtf16)
            {
                // The loop below finds out why this stopped.
                CodePoints.FromUtf16(
                    MemoryMarshal.Cast<byte, char>(input), output, isFinal: false, out int units, out written);
                consumed = units * 2;
            }

            while (consumed < input.Length)
            {
                var rest = input.Slice(consumed);
                int c = rest.Length < form.UnitSize ? 0 : form.ReadUnit(rest);
                bool isPair = form.UnitSize == 2 && c is >= 0xD800 and < 0xDC00;
                int length = isPair ? 4 : form.UnitSize;
                if (rest.Length < length)
                    return isFinal ? OperationStatus.InvalidData : OperationStatus.NeedMoreData;
                if (isPair && form.ReadUnit(rest.Slice(2)) is >= 0xDC00 and < 0xE000 and int low)
                    c = char.ConvertToUtf32((char)c, (char)low);
                if (!CodePoints.IsScalar(c))
                    return OperationStatus.InvalidData;
                if (CodePoints.Utf8Length(c) > output.Length - written)
                    return OperationStatus.DestinationTooSmall;
                written += CodePoints.Encode(c, output.Slice(written));
                consumed += length;
            }

            return OperationStatus.Done;
        }
    }

    private sealed class WideEncoder(UnicodeHandler form) : Transcoder
    {
        public override OperationStatus Convert(
            ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
        {
            if (form.IsNativeUtf16)
            {
                var result = CodePoints.ToUtf16(
                    input, MemoryMarshal.Cast<byte, char>(output), isFinal, out consumed, out int units);
                written = units * 2;
                return result;
            }

            for ((consumed, written) = (0, 0); consumed < input.Length;)
            {
                var status = CodePoints.Decode(input.Slice(consumed), out int c, out int length);
                if (status != OperationStatus.Done)
                    return isFinal ? OperationStatus.InvalidData : status;
                bool isPair = form.UnitSize == 2 && c >= 0x10000;
                int size = isPair ? 4 : form.UnitSize;
                if (size > output.Length - written)
                    return OperationStatus.DestinationTooSmall;
                form.WriteUnit(isPair ? 0xD7C0 + (c >> 10) : c, output.Slice(written));
                if (isPair)
                    form.WriteUnit(0xDC00 | (c & 0x3FF), output.Slice(written + 2));
                written += size;
                consumed += length;
            }

            return OperationStatus.Done;
        }
    }
}
