using System.Runtime.CompilerServices;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>
/// Reads everyday numbers, whose digits fit a <see cref="long"/>, in one pass.
/// False says nothing about a text's validity.
/// </summary>
internal static class ShortNumber
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParseInteger(ReadOnlySpan<byte> text, out long value)
    {
        int start = text.Length > 1 && text[0] == '-' ? 1 : 0;
        long size = 0;
        int end = Accumulate(text, start, ref size);
        value = start == 0 ? size : -size;
        return end == text.Length && (uint)(end - start - 1) < Digits.MostInLong;
    }

    /// <summary>The number is <paramref name="digits"/> / 10^<paramref name="scale"/>; trailing zeros count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<byte> text, out long digits, out int scale)
    {
        int start = text.Length > 1 && text[0] == '-' ? 1 : 0;
        long size = 0;
        int point = Accumulate(text, start, ref size);
        int end = point;
        scale = 0;
        if ((uint)point < (uint)text.Length && text[point] == '.')
        {
            end = Accumulate(text, point + 1, ref size);
            scale = end - point - 1;
        }

        digits = start == 0 ? size : -size;
        return end == text.Length && (uint)(point - start + scale - 1) < Digits.MostInLong;
    }

    /// <summary>
    /// For checking a decimal against its facets: there may be any number of digits after the point, and they count as
    /// one half in <paramref name="rough"/>, which therefore compares with every integer as the number does.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParseRoughly(ReadOnlySpan<byte> text, int totalDigits, int fractionDigits, out double rough)
    {
        int start = text.Length > 1 && text[0] == '-' ? 1 : 0;
        long whole = 0;
        int point = Accumulate(text, start, ref whole);
        int last = point;
        rough = 0;
        if ((uint)point < (uint)text.Length)
        {
            if (text[point] != '.' || !Digits.FillRest(text, point + 1))
                return false;
            for (last = text.Length - 1; text[last] == '0';)
                last--;
        }

        long halves = (2 * whole) + (last > point ? 1 : 0);
        rough = (start == 0 ? halves : -halves) * 0.5;
        return (uint)(point - start - 1) < FloatText.MostExactDigits
            && last - point <= fractionDigits
            && last - start <= totalDigits;
    }

    // The value may wrap; callers then refuse it for its number of digits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Accumulate(ReadOnlySpan<byte> text, int index, ref long value)
    {
        for (uint digit; (uint)index < (uint)text.Length && (digit = (uint)(text[index] - '0')) <= 9; index++)
            value = unchecked((value * 10) + digit);
        return index;
    }
}
