using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>
/// An integer of any size for calendar arithmetic. It is a <see cref="long"/> while it fits well, so that everyday
/// dates neither allocate nor load System.Numerics. Each value has one representation.
/// </summary>
internal readonly struct WideInteger
{
    /// <summary>
    /// Arithmetic on longer numbers takes more than linear time, so years and the parts of durations stop here.
    /// </summary>
    public const int MostDigits = 1_000;

    private const long Largest = 1L << 61;
    private readonly object? _big;

    private WideInteger(long small, object? big)
    {
        Small = small;
        _big = big;
    }

    public bool IsSmall => _big is null;

    /// <summary>The value, when <see cref="IsSmall"/>; otherwise its sign.</summary>
    public long Small { get; }

    public static implicit operator WideInteger(int value) => new(value, null);

    public static WideInteger operator +(WideInteger left, WideInteger right) =>
        left.IsSmall && right.IsSmall && Math.Abs(left.Small + right.Small) <= Largest
            ? new(left.Small + right.Small, null)
            : MultiplyAdd(left, 1, right);

    public static WideInteger operator *(WideInteger left, int factor) =>
        left.IsSmall && Math.Abs((double)left.Small * factor) < Largest / 2
            ? new(left.Small * factor, null)
            : MultiplyAdd(left, factor, 0);

    /// <summary>From a number of up to 18 digits.</summary>
    public static WideInteger Of(long value) => new(value, null);

    public static WideInteger Parse(ReadOnlySpan<byte> digits) =>
        digits.Length <= Digits.MostInLong ? new(Digits.Value(digits), null) : ParseBig(digits);

    /// <summary>Divides a value that is not negative.</summary>
    public WideInteger DivRem(int divisor, out int remainder)
    {
        if (!IsSmall)
            return DivRemBig(divisor, out remainder);
        remainder = (int)(Small % divisor);
        return new(Small / divisor, null);
    }

    /// <summary>-1, 0 or 1.</summary>
    public int CompareTo(WideInteger other) =>
        IsSmall && other.IsSmall ? Math.Sign(Small - other.Small) : CompareBig(other);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public byte[] ToByteArray() => ToBig().ToByteArray();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WideInteger MultiplyAdd(WideInteger left, int factor, WideInteger addend) =>
        From((left.ToBig() * factor) + addend.ToBig());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WideInteger ParseBig(ReadOnlySpan<byte> digits) =>
        From(BigInteger.Parse(Encoding.UTF8.GetString(digits), CultureInfo.InvariantCulture));

    private static WideInteger From(BigInteger value) =>
        BigInteger.Abs(value) <= Largest ? new((long)value, null) : new(value.Sign, value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WideInteger DivRemBig(int divisor, out int remainder)
    {
        var quotient = BigInteger.DivRem(ToBig(), divisor, out var rest);
        remainder = (int)rest;
        return From(quotient);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int CompareBig(WideInteger other) => (ToBig() - other.ToBig()).Sign;

    private BigInteger ToBig() => _big is null ? Small : (BigInteger)_big;
}
