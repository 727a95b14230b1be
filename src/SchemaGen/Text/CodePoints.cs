using System.Buffers;

namespace SchemaGen.Text;

/// <summary>
/// Strict conversion between code points, UTF-8 and UTF-16: a bad sequence stops it, and nothing is replaced.
/// </summary>
internal static class CodePoints
{
    public static bool IsScalar(int c) => c is (>= 0 and < 0xD800) or (>= 0xE000 and <= 0x10FFFF);

    public static int Utf8Length(int c) => c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;

    /// <summary>
    /// Reads the first character, by table 3-7 of the Unicode Standard.
    /// NeedMoreData means a good beginning that is cut short.
    /// </summary>
    public static OperationStatus Decode(ReadOnlySpan<byte> utf8, out int codePoint, out int length)
    {
        codePoint = 0;
        length = 0;
        if (utf8.IsEmpty)
            return OperationStatus.NeedMoreData;

        int lead = utf8[0];
        if (lead < 0x80)
        {
            codePoint = lead;
            length = 1;
            return OperationStatus.Done;
        }

        if (lead is < 0xC2 or > 0xF4)
            return OperationStatus.InvalidData;

        int count = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        int lowest = lead switch { 0xE0 => 0xA0, 0xF0 => 0x90, _ => 0x80 };
        int highest = lead switch { 0xED => 0x9F, 0xF4 => 0x8F, _ => 0xBF };
        int value = lead & (0x7F >> count);
        for (int i = 1; i < count; i++)
        {
            if (i == utf8.Length)
                return OperationStatus.NeedMoreData;
            if (utf8[i] < lowest || utf8[i] > highest)
                return OperationStatus.InvalidData;
            value = (value << 6) | (utf8[i] & 0x3F);
            lowest = 0x80;
            highest = 0xBF;
        }

        codePoint = value;
        length = count;
        return OperationStatus.Done;
    }

    /// <summary>Writes a character where there is room for it, and gives its length.</summary>
    public static int Encode(int codePoint, Span<byte> utf8)
    {
        int length = Utf8Length(codePoint);
        for (int i = length - 1; i > 0; i--, codePoint >>= 6)
            utf8[i] = (byte)(0x80 | (codePoint & 0x3F));
        utf8[0] = (byte)(length == 1 ? codePoint : (0xFF00 >> length) | codePoint);
        return length;
    }

    /// <summary>
    /// The character at <paramref name="index"/>, which moves past it. A lone surrogate is given as it is.
    /// </summary>
    public static int Next(ReadOnlySpan<char> text, ref int index)
    {
        char first = text[index++];
        return char.IsHighSurrogate(first) && index < text.Length && char.IsLowSurrogate(text[index])
            ? char.ConvertToUtf32(first, text[index++])
            : first;
    }

    public static OperationStatus FromUtf16(
        ReadOnlySpan<char> text, Span<byte> utf8, bool isFinal, out int consumed, out int written)
    {
#if NET
        return System.Text.Unicode.Utf8.FromUtf16(
            text, utf8, out consumed, out written, replaceInvalidSequences: false, isFinal);
#else
        for ((consumed, written) = (0, 0); consumed < text.Length;)
        {
            int next = consumed;
            int c = Next(text, ref next);
            if (!IsScalar(c))
                return !isFinal && next == text.Length && c < 0xDC00 ? OperationStatus.NeedMoreData : OperationStatus.InvalidData;
            if (Utf8Length(c) > utf8.Length - written)
                return OperationStatus.DestinationTooSmall;
            written += Encode(c, utf8.Slice(written));
            consumed = next;
        }

        return OperationStatus.Done;
#endif
    }

    public static OperationStatus ToUtf16(
        ReadOnlySpan<byte> utf8, Span<char> text, bool isFinal, out int consumed, out int written)
    {
#if NET
        return System.Text.Unicode.Utf8.ToUtf16(
            utf8, text, out consumed, out written, replaceInvalidSequences: false, isFinal);
#else
        for ((consumed, written) = (0, 0); consumed < utf8.Length;)
        {
            var status = Decode(utf8.Slice(consumed), out int c, out int length);
            if (status != OperationStatus.Done)
                return isFinal ? OperationStatus.InvalidData : status;
            if ((c < 0x10000 ? 1 : 2) > text.Length - written)
                return OperationStatus.DestinationTooSmall;
            if (c >= 0x10000)
                text[written++] = (char)(0xD7C0 + (c >> 10));
            text[written++] = (char)(c < 0x10000 ? c : 0xDC00 | (c & 0x3FF));
            consumed += length;
        }

        return OperationStatus.Done;
#endif
    }

    /// <summary>
    /// The string of valid UTF-8. ASCII is widened in one step, where the general decoder would count and then convert.
    /// </summary>
    public static string GetString(ReadOnlySpan<byte> utf8)
    {
#if NET9_0_OR_GREATER
        if (System.Text.Ascii.IsValid(utf8))
        {
            return string.Create(
                utf8.Length, utf8, static (text, ascii) => System.Text.Ascii.ToUtf16(ascii, text, out _));
        }

#elif NET
        if (System.Text.Ascii.IsValid(utf8))
            return System.Text.Encoding.Latin1.GetString(utf8);
#endif
        return System.Text.Encoding.UTF8.GetString(utf8);
    }

    /// <summary>The number of bytes before the first that is not ASCII.</summary>
    public static int AsciiLength(ReadOnlySpan<byte> bytes)
    {
#if NET
        int index = bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
        return index < 0 ? bytes.Length : index;
#else
        int index = 0;
        while (index < bytes.Length && bytes[index] < 0x80)
            index++;
        return index;
#endif
    }
}
