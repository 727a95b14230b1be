using System.Text;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Values;

/// <summary>The exact fraction of a second.</summary>
/// <param name="Nanoseconds">The first nine digits.</param>
/// <param name="Finer">The digits after them, without trailing zeros; null for none.</param>
internal readonly record struct SecondFraction(int Nanoseconds, string? Finer = null)
{
    public const int Places = 9;
    private const int NanosecondsPerTick = 100;

    public bool IsZero => Nanoseconds == 0 && Finer is null;

    /// <summary>Whole ticks; what is finer is dropped.</summary>
    public int Ticks => Nanoseconds / NanosecondsPerTick;

    /// <summary>From digits without trailing zeros.</summary>
    public static SecondFraction Of(ReadOnlySpan<byte> digits)
    {
        int nanoseconds = 0;
        for (int i = 0; i < Places && !digits.IsEmpty; i++)
            nanoseconds = (nanoseconds * 10) + (i < digits.Length ? digits[i] - '0' : 0);
        return new SecondFraction(
            nanoseconds, digits.Length > Places ? Encoding.UTF8.GetString(digits.Slice(Places)) : null);
    }

    public static SecondFraction OfTicks(long ticks) =>
        new((int)Math.Abs(ticks % TimeSpan.TicksPerSecond) * NanosecondsPerTick);

    public static SecondFraction OfArgument(int nanosecond) =>
        nanosecond is >= 0 and <= 999_999_999
            ? new(nanosecond)
            : throw new ArgumentOutOfRangeException(nameof(nanosecond));

    /// <summary>
    /// The digits without trailing zeros, in <paramref name="room"/> (of <see cref="Places"/> bytes) if they fit.
    /// </summary>
    public ReadOnlySpan<byte> ToDigits(Span<byte> room)
    {
        if (Finer is not null)
            room = Encoding.UTF8.GetBytes(new string('0', Places) + Finer);
        for (int i = Places - 1, rest = Nanoseconds; i >= 0; i--, rest /= 10)
            room[i] = (byte)('0' + (rest % 10));
        return Digits.WithoutTrailingZeros(room);
    }

    public int CompareTo(SecondFraction other) =>
        Nanoseconds != other.Nanoseconds ? Nanoseconds - other.Nanoseconds : string.CompareOrdinal(Finer, other.Finer);

    /// <summary>Writes the point and the digits, or nothing for zero.</summary>
    public void WriteTo(ByteBuffer text)
    {
        if (IsZero)
            return;
        text.Append((byte)'.');
        text.Append(ToDigits(stackalloc byte[Places]));
    }
}
