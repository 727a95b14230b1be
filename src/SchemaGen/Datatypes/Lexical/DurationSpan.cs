namespace SchemaGen.Datatypes.Lexical;

/// <summary>
/// The value of a duration: a sign, months and seconds.
/// Whole 400-year cycles, which have a fixed length, count as seconds.
/// </summary>
internal readonly ref struct DurationSpan
{
    public DurationSpan(bool isNegative, WideInteger months, WideInteger seconds, ReadOnlySpan<byte> fraction)
    {
        var cycles = months.DivRem(Gregorian.YearsPerCycle * 12, out int rest);
        IsNegative = isNegative;
        Months = rest;
        Seconds = seconds + (cycles * Gregorian.DaysPerCycle * Gregorian.SecondsPerDay);
        Fraction = fraction;
    }

    public bool IsNegative { get; }

    public int Months { get; }

    public WideInteger Seconds { get; }

    public ReadOnlySpan<byte> Fraction { get; }

    public static WideInteger SecondsOf(
        WideInteger days, WideInteger hours, WideInteger minutes, WideInteger seconds) =>
        (((((days * 24) + hours) * 60) + minutes) * 60) + seconds;

    /// <summary>A total order that agrees with the partial one wherever that decides.</summary>
    public int CompareTotally(DurationSpan other)
    {
        int sign = IsNegative ? -1 : 1;
        return IsNegative != other.IsNegative
            ? sign
            : sign * (CompareFrom(1696, 9, other) is not 0 and int order ? order : Months - other.Months);
    }

    /// <summary>
    /// Datatypes 3.2.6.2: two durations are ordered only if adding them to each of four dates gives the same answer.
    /// </summary>
    public Order CompareTo(DurationSpan other)
    {
        if (IsNegative != other.IsNegative)
            return IsNegative ? Order.Less : Order.Greater;

        int order = CompareFrom(1696, 9, other);
        bool agree = order == CompareFrom(1697, 2, other)
            && order == CompareFrom(1903, 3, other)
            && order == CompareFrom(1903, 7, other);
        return !agree || (order == 0 && Months != other.Months)
            ? Order.Indeterminate
            : (Order)(IsNegative ? -order : order);
    }

    private static int DayOf(int monthsSinceYearZero)
    {
        int year = monthsSinceYearZero / 12;
        return Gregorian.DaysInFirst(year - 1)
            + Gregorian.DaysBefore((monthsSinceYearZero % 12) + 1, Gregorian.IsLeap(year));
    }

    private int CompareFrom(int year, int month, DurationSpan other)
    {
        int start = (year * 12) + month - 1;
        int order = SizeFrom(start).CompareTo(other.SizeFrom(start));
        return order != 0 ? order : Math.Sign(Digits.Compare(Fraction, other.Fraction));
    }

    private WideInteger SizeFrom(int start)
    {
        WideInteger days = Math.Abs(DayOf(IsNegative ? start - Months : start + Months) - DayOf(start));
        return (days * Gregorian.SecondsPerDay) + Seconds;
    }
}
