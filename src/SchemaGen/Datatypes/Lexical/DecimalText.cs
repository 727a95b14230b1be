using System.Runtime.CompilerServices;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>A decimal number of any size, as its significant digits in the text (Datatypes 3.2.3).</summary>
internal readonly ref struct DecimalText(bool isNegative, ReadOnlySpan<byte> whole, ReadOnlySpan<byte> fraction)
{
    /// <summary>False for zero, however it is written.</summary>
    public bool IsNegative { get; } = isNegative;

    /// <summary>The digits before the point, without leading zeros.</summary>
    public ReadOnlySpan<byte> Whole { get; } = whole;

    /// <summary>The digits after the point, without trailing zeros.</summary>
    public ReadOnlySpan<byte> Fraction { get; } = fraction;

    public int TotalDigits => Whole.Length + Fraction.Length;

    /// <summary>Reads a text that is known to be a decimal.</summary>
    public static DecimalText Of(ReadOnlySpan<byte> text) =>
        TryParse(text, allowPoint: true, out var value) ? value : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<byte> text, bool allowPoint, out DecimalText value)
    {
        value = default;
        if (text.IsEmpty)
            return false;

        int start = text[0] is (byte)'-' or (byte)'+' ? 1 : 0;
        int point = Digits.Skip(text, start);
        ReadOnlySpan<byte> whole = text.Slice(start, point - start);
        ReadOnlySpan<byte> fraction = default;
        if (point < text.Length)
        {
            if (text[point] != '.' || !allowPoint || Digits.Skip(text, point + 1) < text.Length)
                return false;
            fraction = text.Slice(point + 1);
        }

        if (whole.Length + fraction.Length == 0)
            return false;
        whole = Digits.WithoutLeadingZeros(whole);
        fraction = Digits.WithoutTrailingZeros(fraction);
        value = new DecimalText(text[0] == '-' && whole.Length + fraction.Length > 0, whole, fraction);
        return true;
    }

    /// <summary>The number of digits after the point of a valid text, trailing zeros included.</summary>
    public static int WrittenScale(ReadOnlySpan<byte> text) =>
        text.IndexOf((byte)'.') is >= 0 and int point ? text.Length - point - 1 : 0;

    /// <summary>-1, 0 or 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(DecimalText other)
    {
        int sign = IsNegative ? -1 : 1;
        if (IsNegative != other.IsNegative)
            return sign;

        int order = Whole.Length - other.Whole.Length;
        if (order == 0)
            order = Digits.Compare(Whole, other.Whole);
        if (order == 0)
            order = Digits.Compare(Fraction, other.Fraction);
        return order == 0 ? 0 : order > 0 ? sign : -sign;
    }

    /// <summary>The whole part, or <see cref="int.MaxValue"/> when it is larger.</summary>
    public int ToCount() =>
        Whole.Length > Digits.MostInLong ? int.MaxValue : (int)Math.Min(Digits.Value(Whole), int.MaxValue);
}
