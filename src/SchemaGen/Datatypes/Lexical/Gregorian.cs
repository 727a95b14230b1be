namespace SchemaGen.Datatypes.Lexical;

/// <summary>The proleptic Gregorian calendar, which repeats every 400 years.</summary>
internal static class Gregorian
{
    public const int YearsPerCycle = 400;
    public const int DaysPerCycle = 146_097;
    public const int SecondsPerDay = 86_400;

    public static bool IsLeap(int year) => year % 4 == 0 && (year % 100 != 0 || year % YearsPerCycle == 0);

    public static int DaysIn(int month, bool isLeap) =>
        month == 2 ? (isLeap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);

    public static int DaysBefore(int month, bool isLeap) =>
        (((367 * month) - 362) / 12) - (month <= 2 ? 0 : isLeap ? 1 : 2);

    /// <summary>The days in the years 1 to <paramref name="years"/>, for a few thousand years at most.</summary>
    public static int DaysInFirst(int years) => (years * 365) + (years / 4) - (years / 100) + (years / YearsPerCycle);

    /// <summary>
    /// Days from the start of year 1 to the start of a year. XML Schema 1.0 has no year 0, and its appendix E applies
    /// the leap rule to a negative year as it stands, so the years before year 1 mirror those after it. 1.1 puts a leap
    /// year 0 between them.
    /// </summary>
    public static WideInteger StartOf(WideInteger yearWithoutSign, bool isNegative, bool hasYearZero = false)
    {
        if (hasYearZero && (isNegative || yearWithoutSign.CompareTo(0) == 0))
            return StartOf(yearWithoutSign, isNegative: true) + -366;
        var cycles = (isNegative ? yearWithoutSign : yearWithoutSign + -1).DivRem(YearsPerCycle, out int years);
        return ((cycles * DaysPerCycle) + DaysInFirst(years)) * (isNegative ? -1 : 1);
    }
}
