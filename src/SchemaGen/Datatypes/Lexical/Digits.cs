using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>Runs of ASCII digits.</summary>
internal static class Digits
{
    /// <summary>Any number of this many digits fits a <see cref="long"/>.</summary>
    public const int MostInLong = 18;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Is(int b) => (uint)(b - '0') <= 9;

    /// <summary>The index after the digits that start at <paramref name="index"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Skip(ReadOnlySpan<byte> text, int index)
    {
        while ((uint)index < (uint)text.Length && Is(text[index]))
            index++;
        return index;
    }

    /// <summary>
    /// True when only digits, or nothing, follow from <paramref name="index"/> on.
    /// It tests eight bytes at a time, from the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool FillRest(ReadOnlySpan<byte> text, int index)
    {
        int end = text.Length;
        for (; end >= sizeof(ulong) && end > index; end -= sizeof(ulong))
        {
            ulong values = BinaryPrimitives.ReadUInt64LittleEndian(
                text.Slice(end - sizeof(ulong))) ^ 0x3030_3030_3030_3030;
            values >>= 8 * Math.Max(0, index + sizeof(ulong) - end);
            if ((((values + 0x7676_7676_7676_7676) | values) & 0x8080_8080_8080_8080) != 0)
                return false;
        }

        return end <= index || Skip(text, index) >= end;
    }

    /// <summary>The value of two digits, or 100 when either is something else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Pair(ReadOnlySpan<byte> text, int index)
    {
        uint tens = (uint)(text[index] - '0');
        uint ones = (uint)(text[index + 1] - '0');
        return tens <= 9 && ones <= 9 ? (int)((tens * 10) + ones) : 100;
    }

    /// <summary>Shifts the digits into <paramref name="start"/>. The caller sees that the result fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Value(ReadOnlySpan<byte> digits, long start = 0)
    {
        foreach (byte digit in digits)
            start = (start * 10) + (digit - '0');
        return start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> WithoutLeadingZeros(ReadOnlySpan<byte> digits)
    {
        int start = 0;
        while (start < digits.Length && digits[start] == '0')
            start++;
        return digits.Slice(start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> WithoutTrailingZeros(ReadOnlySpan<byte> digits)
    {
        int end = digits.Length;
        while (end > 0 && digits[end - 1] == '0')
            end--;
        return digits.Slice(0, end);
    }

    /// <summary>Orders two fractions without trailing zeros, or two integers of one length.</summary>
    public static int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        for (int i = 0; i < left.Length && i < right.Length; i++)
        {
            if (left[i] != right[i])
                return left[i] - right[i];
        }

        return left.Length - right.Length;
    }
}
