using System.Buffers;

namespace SchemaGen.Text;

/// <summary>
/// What spans lack for UTF-8 text: counting, indexing and searching by code point, and comparing without regard to
/// ASCII case. Only <see cref="IsValid"/>, <see cref="IndexOfInvalid"/> and <see cref="TryDecode"/> check the text; the
/// others expect it to be valid.
/// </summary>
public static class Utf8Text
{
    /// <summary>
    /// True when the bytes are whole characters, with no overlong form, no surrogate and nothing above U+10FFFF.
    /// </summary>
    public static bool IsValid(ReadOnlySpan<byte> utf8) => IndexOfInvalid(utf8) < 0;

    /// <summary>The byte offset of the first sequence that is invalid or cut short, or -1.</summary>
    public static int IndexOfInvalid(ReadOnlySpan<byte> utf8)
    {
        for (int i = 0; i < utf8.Length;)
        {
            if (utf8[i] < 0x80)
                i += CodePoints.AsciiLength(utf8.Slice(i));
            else if (TryDecode(utf8.Slice(i), out _, out int length))
                i += length;
            else
                return i;
        }

        return -1;
    }

    /// <summary>
    /// Reads the first code point and its length in bytes.
    /// False when the text is empty or does not begin with a valid sequence.
    /// </summary>
    public static bool TryDecode(ReadOnlySpan<byte> utf8, out int codePoint, out int length) =>
        CodePoints.Decode(utf8, out codePoint, out length) == OperationStatus.Done;

    /// <summary>The number of code points, which is how XML Schema measures a string.</summary>
    public static int Length(ReadOnlySpan<byte> utf8)
    {
        int count = CodePoints.AsciiLength(utf8);
        foreach (byte b in utf8.Slice(count))
            count += IsContinuation(b) ? 0 : 1;
        return count;
    }

    /// <summary>
    /// The byte offset at which the code point numbered <paramref name="index"/> begins.
    /// The text's length is a valid index too.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative or past the end.</exception>
    public static int OffsetOf(ReadOnlySpan<byte> utf8, int index)
    {
        int offset = 0;
        int left = index;
        for (; left > 0 && offset < utf8.Length; left--)
        {
            do
                offset++;
            while (offset < utf8.Length && IsContinuation(utf8[offset]));
        }

        return left == 0 ? offset : throw new ArgumentOutOfRangeException(nameof(index));
    }

    /// <summary>The code point numbered <paramref name="index"/>, counted from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">No valid code point is there.</exception>
    public static int CodePointAt(ReadOnlySpan<byte> utf8, int index) =>
        TryDecode(utf8.Slice(OffsetOf(utf8, index)), out int codePoint, out _)
            ? codePoint
            : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>
    /// The <paramref name="length"/> code points from the one numbered <paramref name="start"/>, without a copy.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The range does not lie within the text.</exception>
    public static ReadOnlySpan<byte> Substring(ReadOnlySpan<byte> utf8, int start, int length)
    {
        var rest = utf8.Slice(OffsetOf(utf8, start));
        return rest.Slice(0, OffsetOf(rest, length));
    }

    /// <summary>The number of code points before the first occurrence of <paramref name="value"/>, or -1.</summary>
    public static int IndexOf(ReadOnlySpan<byte> utf8, ReadOnlySpan<byte> value)
    {
        int offset = utf8.IndexOf(value);
        return offset < 0 ? -1 : Length(utf8.Slice(0, offset));
    }

    /// <summary>The number of code points before the first occurrence of <paramref name="codePoint"/>, or -1.</summary>
    public static int IndexOf(ReadOnlySpan<byte> utf8, int codePoint)
    {
        Span<byte> value = stackalloc byte[4];
        return CodePoints.IsScalar(codePoint) ? IndexOf(utf8, value.Slice(0, CodePoints.Encode(codePoint, value))) : -1;
    }

    /// <summary>True when the texts differ at most in the case of the letters A to Z.</summary>
    public static bool EqualsIgnoreAsciiCase(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        left.Length == right.Length && CompareIgnoreAsciiCase(left, right) == 0;

    /// <summary>
    /// Orders two texts by code point, with A to Z taken as a to z: negative when <paramref name="left"/> comes first.
    /// </summary>
    public static int CompareIgnoreAsciiCase(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        for (int i = 0; i < left.Length && i < right.Length; i++)
        {
            if (Lower(left[i]) != Lower(right[i]))
                return Lower(left[i]) - Lower(right[i]);
        }

        return left.Length - right.Length;
    }

    /// <summary>
    /// The number of code points before the first occurrence of <paramref name="value"/> in any ASCII case, or -1.
    /// </summary>
    public static int IndexOfIgnoreAsciiCase(ReadOnlySpan<byte> utf8, ReadOnlySpan<byte> value)
    {
        for (int offset = 0; offset <= utf8.Length - value.Length; offset++)
        {
            if (EqualsIgnoreAsciiCase(utf8.Slice(offset, value.Length), value))
                return Length(utf8.Slice(0, offset));
        }

        return -1;
    }

    private static bool IsContinuation(byte b) => (b & 0xC0) == 0x80;

    private static int Lower(byte b) => b is >= (byte)'A' and <= (byte)'Z' ? b | 0x20 : b;
}
