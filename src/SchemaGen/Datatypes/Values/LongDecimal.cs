using SchemaGen.Datatypes.Lexical;

namespace SchemaGen.Datatypes.Values;

/// <summary>
/// Builds a <see cref="decimal"/> from more digits than a <see cref="long"/> holds. The framework's parser would round.
/// </summary>
internal static class LongDecimal
{
    private const int LargestScale = 28;

    /// <summary>Keeps as many of the written trailing zeros as there is room for.</summary>
    public static bool TryConvert(DecimalText number, int writtenScale, out decimal value)
    {
        value = 0;
        (uint Low, uint Middle, uint High) bits = default;
        int scale = number.Fraction.Length;
        if (scale > LargestScale || !TryShiftIn(number.Whole, ref bits) || !TryShiftIn(number.Fraction, ref bits))
            return false;

        while (scale < Math.Min(writtenScale, LargestScale) && TryShiftIn("0"u8, ref bits))
            scale++;
        value = new decimal((int)bits.Low, (int)bits.Middle, (int)bits.High, number.IsNegative, (byte)scale);
        return true;
    }

    private static bool TryShiftIn(ReadOnlySpan<byte> digits, ref (uint Low, uint Middle, uint High) bits)
    {
        foreach (byte digit in digits)
        {
            ulong low = (bits.Low * 10UL) + (uint)(digit - '0');
            ulong middle = (bits.Middle * 10UL) + (low >> 32);
            ulong high = (bits.High * 10UL) + (middle >> 32);
            if (high > uint.MaxValue)
                return false;
            bits = ((uint)low, (uint)middle, (uint)high);
        }

        return true;
    }
}
