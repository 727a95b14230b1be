using System.Globalization;
using System.Text;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;

namespace SchemaGen.XPath.Values;

/// <summary>
/// A date, a time, both, or a part of a date. The fields that its kind lacks are those of 1972-01-01T00:00:00.
/// </summary>
internal sealed class Moment : AtomicHead
{
    public const int NoZone = CalendarText.NoZone;
    public const int MostYearDigits = 9;

    private const int LastYear = 999_999_999;
    private const int SecondsPerDay = Gregorian.SecondsPerDay;

    public Moment(ValueKind kind, (int Year, int Month, int Day) date, decimal time, int zone, bool hasYearZero = false)
        : base(kind, size: 80)
    {
        bool hasYear = kind is ValueKind.DateTime or ValueKind.Date or ValueKind.GYearMonth or ValueKind.GYear;
        Year = hasYear ? date.Year : CalendarText.ReferenceYear;
        Month = kind is ValueKind.Time or ValueKind.GYear or ValueKind.GDay ? 1 : date.Month;
        Day = kind is ValueKind.DateTime or ValueKind.Date or ValueKind.GMonthDay or ValueKind.GDay ? date.Day : 1;
        Time = kind is ValueKind.DateTime or ValueKind.Time ? time : 0;
        Zone = zone;
        HasYearZero = hasYearZero;
    }

    public int Year { get; }

    public int Month { get; }

    public int Day { get; }

    /// <summary>Seconds since midnight.</summary>
    public decimal Time { get; }

    /// <summary>Minutes east of UTC, or <see cref="NoZone"/>.</summary>
    public int Zone { get; }

    /// <inheritdoc cref="CalendarText.HasYearZero"/>
    public bool HasYearZero { get; }

    public (int Year, int Month, int Day) Date => (Year, Month, Day);

    public int Hour => (int)Time / 3600;

    public int Minute => (int)Time / 60 % 60;

    public decimal Second => Time % 60;

    private long DayNumber => StartOf(Year) + Gregorian.DaysBefore(Month, Gregorian.IsLeap(Year)) + Day - 1;

    /// <summary>The year has at most <see cref="MostYearDigits"/>.</summary>
    public static Moment Of(ValueKind kind, in CalendarText text)
    {
        int year = (int)Digits.Value(text.Year) * (text.IsNegative ? -1 : 1);
        decimal time = (text.Hour % 24 * 3600) + (text.Minute * 60) + text.Second + Duration.FractionOf(text.Fraction);
        var moment = new Moment(kind, (year, text.Month, text.Day), time, text.Zone, text.HasYearZero);
        return text.Hour == 24 ? moment.AddSeconds(SecondsPerDay) : moment;
    }

    public static Moment Of(DateTimeOffset now)
    {
        decimal time = (decimal)now.TimeOfDay.Ticks / TimeSpan.TicksPerSecond;
        return new Moment(ValueKind.DateTime, (now.Year, now.Month, now.Day), time, (int)now.Offset.TotalMinutes);
    }

    /// <summary>Seconds since the start of year 1 in UTC.</summary>
    public decimal ToInstant(int implicitZone) =>
        Time + ((DayNumber * SecondsPerDay) - ((Zone == NoZone ? implicitZone : Zone) * 60));

    public Moment As(ValueKind kind) => new(kind, Date, Time, Zone, HasYearZero);

    /// <summary>The same clock time in another zone.</summary>
    public Moment WithZone(int zone) => new(Kind, Date, Time, zone, HasYearZero);

    public Moment AddSeconds(decimal seconds)
    {
        if (Math.Abs(seconds) > 1e17m && Kind != ValueKind.Time)
            throw Overflow();
        decimal time = Time + (seconds % SecondsPerDay);
        int carry = time < 0 ? -1 : time >= SecondsPerDay ? 1 : 0;
        var date = Kind == ValueKind.Time ? Date : DateOf(DayNumber + (long)(seconds / SecondsPerDay) + carry);
        return new Moment(Kind, date, time - (carry * SecondsPerDay), Zone, HasYearZero);
    }

    /// <summary>A day that the new month lacks becomes its last (Datatypes, appendix E).</summary>
    public Moment AddMonths(long months)
    {
        long total = (ToCounted(Year) * 12) + Month - 1 + months;
        int month = (int)(((total % 12) + 12) % 12) + 1;
        int year = FromCounted((total - month + 1) / 12);
        int day = Math.Min(Day, Gregorian.DaysIn(month, Gregorian.IsLeap(year)));
        return new Moment(Kind, (year, month, day), Time, Zone, HasYearZero);
    }

    public override string ToString()
    {
        var text = new StringBuilder();
        if (Kind is ValueKind.GMonthDay or ValueKind.GMonth or ValueKind.GDay)
            text.Append(Kind == ValueKind.GDay ? "--" : "-");
        else if (Kind != ValueKind.Time)
            text.Append(Year.ToString("D4", CultureInfo.InvariantCulture));
        if (Kind is not (ValueKind.Time or ValueKind.GYear or ValueKind.GDay))
            AppendField(text, "-", Month);
        if (Kind is ValueKind.DateTime or ValueKind.Date or ValueKind.GMonthDay or ValueKind.GDay)
            AppendField(text, "-", Day);
        if (Kind is ValueKind.DateTime or ValueKind.Time)
        {
            AppendField(text, Kind == ValueKind.Time ? "" : "T", Hour);
            AppendField(text, ":", Minute);
            text.Append(Second < 10 ? ":0" : ":").Append(CanonicalText.Of(Second));
        }

        if (Zone is 0 or NoZone)
            return text.Append(Zone == 0 ? "Z" : "").ToString();
        AppendField(text, Zone < 0 ? "-" : "+", Math.Abs(Zone) / 60);
        AppendField(text, ":", Math.Abs(Zone) % 60);
        return text.ToString();
    }

    private static void AppendField(StringBuilder text, string separator, int value) =>
        text.Append(separator).Append((char)('0' + (value / 10))).Append((char)('0' + (value % 10)));

    private static SchemaGenException Overflow() => XPathErrors.DateOverflow().ToException();

    // Counted years have no gap between -1 and 1.
    private long ToCounted(int year) => year < 0 && !HasYearZero ? year + 1 : year;

    private int FromCounted(long counted) =>
        Math.Abs(counted) >= LastYear ? throw Overflow() : (int)counted - (counted <= 0 && !HasYearZero ? 1 : 0);

    private long StartOf(int year) => Gregorian.StartOf(Math.Abs(year), year < 0, HasYearZero).Small;

    private (int Year, int Month, int Day) DateOf(long dayNumber)
    {
        long counted = (long)Math.Floor(dayNumber / 365.2425) + 2;
        while (StartOf(FromCounted(counted)) > dayNumber)
            counted--;

        int year = FromCounted(counted);
        int day = (int)(dayNumber - StartOf(year));
        int month = 12;
        while (Gregorian.DaysBefore(month, Gregorian.IsLeap(year)) > day)
            month--;
        return (year, month, day - Gregorian.DaysBefore(month, Gregorian.IsLeap(year)) + 1);
    }
}
