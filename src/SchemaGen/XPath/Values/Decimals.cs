using System.Numerics;
using System.Runtime.CompilerServices;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;

namespace SchemaGen.XPath.Values;

internal enum Rounding
{
    Floor,
    Ceiling,
    TowardZero,
    HalfUp,
    HalfToEven,
}

/// <summary>
/// Exact arithmetic on integers and decimals. Up to 18 digits it is done in a <see cref="long"/> with a scale,
/// and past that in an <see cref="XsdDecimal"/>.
/// </summary>
internal static class Decimals
{
    public const int MostSmallDigits = 18;

    /// <summary>
    /// Enough for the exact value of any double. It keeps a chain of products from filling the memory.
    /// </summary>
    public const int MostDigits = 2000;

    private const long SmallLimit = 1_000_000_000_000_000_000;

    // F&O 6.2.4 leaves the precision of a quotient open, and asks for at least 18 digits.
    private const int QuotientPlaces = 18;

    private static ReadOnlySpan<long> Powers =>
    [
        1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000,
        100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000,
        10_000_000_000_000_000, 100_000_000_000_000_000, SmallLimit,
    ];

    public static bool IsSmall(long digits) => digits is > -SmallLimit and < SmallLimit;

    public static XdmValue Of(XsdDecimal value, ValueKind kind)
    {
        var digits = value.Unscaled;
        var scale = value.Scale;
        for (; scale > 0 && digits.IsEven && (digits % 10).IsZero; scale--)
            digits /= 10;
        if (scale <= MostSmallDigits && digits > -SmallLimit && digits < SmallLimit)
            return Small((long)digits, scale, kind);

        int size = Math.Max(scale, digits.IsZero ? 0 : (int)BigInteger.Log10(BigInteger.Abs(digits)));
        return size <= MostDigits
            ? XdmValue.Of(new LargeNumber(kind, new XsdDecimal(digits, scale), 96 + (size / 2)))
            : throw XPathErrors.TooManyDigits("FOAR0002", MostDigits).ToException();
    }

    /// <summary>The exact value of a finite double.</summary>
    public static XdmValue Of(double value)
    {
        if (Math.Abs(value) < SmallLimit && value == Math.Floor(value))
            return XdmValue.Decimal((long)value, 0);

        long bits = BitConverter.DoubleToInt64Bits(value);
        int biased = (int)(bits >> 52) & 0x7FF;
        long mantissa = (bits & ((1L << 52) - 1)) | (biased == 0 ? 0 : 1L << 52);
        int exponent = Math.Max(biased, 1) - 1075;
        for (; exponent < 0 && mantissa % 2 == 0; exponent++)
            mantissa /= 2;
        BigInteger digits = value < 0 ? -mantissa : mantissa;
        var exact = exponent >= 0
            ? digits << exponent
            : new XsdDecimal(digits * BigInteger.Pow(5, -exponent), -exponent);
        return Of(exact, ValueKind.Decimal);
    }

    /// <summary>The same number as a decimal, or a whole one as an integer.</summary>
    public static XdmValue As(XdmValue value, ValueKind kind)
    {
        if (value.Scale == AtomicHead.Large)
            return Of(value.AsDecimal, kind);
        return kind == ValueKind.Integer
            ? XdmValue.Integer(value.Digits / Powers[value.Scale])
            : XdmValue.Decimal(value.Digits, value.Scale);
    }

    public static int Sign(XdmValue value) =>
        value.Scale == AtomicHead.Large ? value.AsDecimal.Unscaled.Sign : Math.Sign(value.Digits);

    // Both operands of the division are exact doubles, so it rounds correctly.
    public static double ToDouble(XdmValue value) =>
        value.Scale != AtomicHead.Large && Math.Abs(value.Digits) <= 1L << 53
        ? value.Digits / (double)Powers[value.Scale]
        : value.AsDecimal.ToDouble();

    /// <summary>An integer as a position or a count: what is too large counts as very large.</summary>
    public static long Clamp(XdmValue integer) =>
        integer.Scale == AtomicHead.Large ? Sign(integer) * SmallLimit : integer.Digits;

    public static int Compare(XdmValue left, XdmValue right) =>
        TryAlign(left, right, out long a, out long b, out _)
            ? a.CompareTo(b)
            : left.AsDecimal.CompareTo(right.AsDecimal);

    public static XdmValue Negate(XdmValue value) =>
        value.Scale == AtomicHead.Large
            ? Of(-value.AsDecimal, value.Kind)
            : Small(-value.Digits, value.Scale, value.Kind);

    public static XdmValue Add(XdmValue left, XdmValue right, ValueKind kind) =>
        TryAlign(left, right, out long a, out long b, out int scale)
            ? Small(a + b, scale, kind)
            : Of(left.AsDecimal + right.AsDecimal, kind);

    public static XdmValue Multiply(XdmValue left, XdmValue right, ValueKind kind)
    {
        int scale = left.Scale + right.Scale;
        bool fits = (left.Scale | right.Scale) >= 0 && scale <= MostSmallDigits
            && Math.Abs((double)left.Digits * right.Digits) < SmallLimit;
        return fits ? Small(left.Digits * right.Digits, scale, kind) : Of(left.AsDecimal * right.AsDecimal, kind);
    }

    /// <summary>The divisor is not zero. So for the next two.</summary>
    public static XdmValue Divide(XdmValue left, XdmValue right)
    {
        if ((left.Scale | right.Scale) >= 0)
        {
            long digits = left.Digits;
            for (int scale = left.Scale - right.Scale; scale <= MostSmallDigits; scale++, digits *= 10)
            {
                if (scale >= 0 && digits % right.Digits == 0)
                    return XdmValue.Decimal(digits / right.Digits, scale);
                if (Math.Abs(digits) >= SmallLimit / 10)
                    break;
            }
        }

        var dividend = left.AsDecimal;
        var divisor = right.AsDecimal;
        double magnitude = dividend.Unscaled.IsZero ? 0 : Magnitude(dividend) - Magnitude(divisor);
        int places = QuotientPlaces + Math.Max(Math.Max(dividend.Scale - divisor.Scale, 0), (int)-magnitude);
        var scaled = dividend.Unscaled * BigInteger.Pow(10, places + divisor.Scale - dividend.Scale);
        var quotient = Quotient(scaled * divisor.Unscaled.Sign, BigInteger.Abs(divisor.Unscaled), Rounding.HalfToEven);
        return Of(new XsdDecimal(quotient, places), ValueKind.Decimal);
    }

    public static XdmValue IntegerDivide(XdmValue left, XdmValue right)
    {
        if (TryAlign(left, right, out long a, out long b, out _))
            return XdmValue.Integer(a / b);
        var dividend = left.AsDecimal;
        var divisor = right.AsDecimal;
        var scaled = dividend.Unscaled * BigInteger.Pow(10, divisor.Scale);
        return Of(scaled / (divisor.Unscaled * BigInteger.Pow(10, dividend.Scale)), ValueKind.Integer);
    }

    public static XdmValue Modulo(XdmValue left, XdmValue right, ValueKind kind) =>
        TryAlign(left, right, out long a, out long b, out int scale)
            ? Small(a % b, scale, kind)
            : Of(left.AsDecimal - (IntegerDivide(left, right).AsDecimal * right.AsDecimal), kind);

    /// <summary>Rounds to so many places after the point, or before it if they are negative.</summary>
    public static XdmValue Round(XdmValue value, Rounding mode, long places = 0)
    {
        if (value.Scale != AtomicHead.Large && places >= 0)
        {
            if (places >= value.Scale)
                return Small(value.Digits, value.Scale, value.Kind);
            long unit = Powers[value.Scale - (int)places];
            long whole = Math.DivRem(value.Digits, unit, out long rest);
            int half = Math.Abs(2 * rest).CompareTo(unit);
            return Small(whole + Correction(mode, Math.Sign(rest), half, whole % 2 == 0), (int)places, value.Kind);
        }

        var number = value.AsDecimal;
        int kept = (int)Math.Max(Math.Min(places, number.Scale), -MostDigits - 2);
        var rounded = Quotient(number.Unscaled, BigInteger.Pow(10, number.Scale - kept), mode);
        return Of(kept >= 0 ? new XsdDecimal(rounded, kept) : rounded * BigInteger.Pow(10, -kept), value.Kind);
    }

    private static XdmValue Small(long digits, int scale, ValueKind kind) =>
        kind == ValueKind.Integer ? XdmValue.Integer(digits) : XdmValue.Decimal(digits, scale);

    private static double Magnitude(XsdDecimal value) => BigInteger.Log10(BigInteger.Abs(value.Unscaled)) - value.Scale;

    private static BigInteger Quotient(BigInteger dividend, BigInteger positiveDivisor, Rounding mode)
    {
        var whole = BigInteger.DivRem(dividend, positiveDivisor, out var rest);
        return whole + Correction(mode, rest.Sign, BigInteger.Abs(2 * rest).CompareTo(positiveDivisor), whole.IsEven);
    }

    /// <summary>
    /// What to add to a truncated quotient, given the rest's sign and how its size compares with a half.
    /// </summary>
    private static int Correction(Rounding mode, int sign, int half, bool isEven) => mode switch
    {
        Rounding.Floor => Math.Min(sign, 0),
        Rounding.Ceiling => Math.Max(sign, 0),
        Rounding.HalfUp => half > 0 || (half == 0 && sign > 0) ? sign : 0,
        Rounding.HalfToEven => half > 0 || (half == 0 && !isEven) ? sign : 0,
        _ => 0,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryAlign(XdmValue left, XdmValue right, out long a, out long b, out int scale)
    {
        a = left.Digits;
        b = right.Digits;
        scale = Math.Max(left.Scale, right.Scale);
        int shift = left.Scale - right.Scale;
        return (left.Scale | right.Scale) >= 0
            && (shift == 0 || (shift > 0 ? TryShift(ref b, shift) : TryShift(ref a, -shift)));
    }

    private static bool TryShift(ref long digits, int places)
    {
        bool fits = Math.Abs(digits) < Powers[MostSmallDigits - places];
        digits *= Powers[places];
        return fits;
    }
}
