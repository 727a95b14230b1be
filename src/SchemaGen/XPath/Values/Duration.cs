using System.Text;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;

namespace SchemaGen.XPath.Values;

/// <summary>A duration of any of the three types: months and seconds, which have the same sign.</summary>
internal sealed class Duration : AtomicHead
{
    /// <summary>The bound on either part, which leaves room for nanoseconds.</summary>
    public const long Largest = long.MaxValue / 2;

    private Duration(ValueKind kind, long months, decimal seconds)
        : base(kind, size: 64)
    {
        Months = kind == ValueKind.DayTimeDuration ? 0 : months;
        Seconds = kind == ValueKind.YearMonthDuration ? 0 : seconds;
    }

    public long Months { get; }

    public decimal Seconds { get; }

    /// <summary>The part that a yearMonthDuration or a dayTimeDuration has.</summary>
    public decimal Amount => Months + Seconds;

    /// <summary>A yearMonthDuration of so many months, or a dayTimeDuration of so many seconds.</summary>
    public static XdmValue Of(ValueKind kind, decimal amount) => Math.Abs(amount) <= Largest
        ? XdmValue.Of(new Duration(kind, (long)amount, amount))
        : throw XPathErrors.DurationOverflow().ToException();

    /// <summary>Null for one that is too long.</summary>
    public static Duration? Of(ValueKind kind, in DurationText text)
    {
        if (text.LongestField > Digits.MostInLong)
            return null;
        decimal months = (Digits.Value(text.Years) * 12m) + Digits.Value(text.Months);
        decimal minutes =
            (((Digits.Value(text.Days) * 24m) + Digits.Value(text.Hours)) * 60) + Digits.Value(text.Minutes);
        decimal seconds = (minutes * 60) + Digits.Value(text.Seconds) + FractionOf(text.Fraction);
        int sign = text.IsNegative ? -1 : 1;
        return Math.Max(months, seconds) <= Largest ? new Duration(kind, (long)months * sign, seconds * sign) : null;
    }

    /// <summary>The value of the digits after a point, of which 18 count.</summary>
    public static decimal FractionOf(ReadOnlySpan<byte> digits)
    {
        int places = Math.Min(digits.Length, Digits.MostInLong);
        long value = Digits.Value(digits.Slice(0, places));
        return new decimal((int)value, (int)(value >> 32), 0, isNegative: false, (byte)places);
    }

    public Duration As(ValueKind kind) => new(kind, Months, Seconds);

    public override string ToString()
    {
        if (Months == 0 && Seconds == 0)
            return Kind == ValueKind.YearMonthDuration ? "P0M" : "PT0S";

        var text = new StringBuilder(Months < 0 || Seconds < 0 ? "-P" : "P");
        long whole = (long)Math.Abs(Seconds);
        AppendPart(text, Math.Abs(Months) / 12, 'Y');
        AppendPart(text, Math.Abs(Months) % 12, 'M');
        AppendPart(text, whole / Gregorian.SecondsPerDay, 'D');
        if (Seconds % Gregorian.SecondsPerDay != 0)
            text.Append('T');
        AppendPart(text, whole / 3600 % 24, 'H');
        AppendPart(text, whole / 60 % 60, 'M');
        AppendPart(text, Math.Abs(Seconds) % 60, 'S');
        return text.ToString();
    }

    private static void AppendPart(StringBuilder text, decimal value, char unit)
    {
        if (value != 0)
            text.Append(CanonicalText.Of(value)).Append(unit);
    }
}
