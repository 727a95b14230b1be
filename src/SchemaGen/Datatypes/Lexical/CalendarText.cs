using System.Runtime.CompilerServices;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>
/// The fields of a dateTime, date, time or one of the five partial dates, as written (Datatypes 3.2.7 to 3.2.14).
/// </summary>
internal ref struct CalendarText
{
    public const int NoZone = short.MinValue;
    public const int WidestZone = 14 * 60;

    /// <summary>A leap year, for the types that have none.</summary>
    public const int ReferenceYear = 1972;

    /// <summary>The digits, without the sign; empty for the types that have no year.</summary>
    public ReadOnlySpan<byte> Year;

    /// <summary>The digits after the point of the seconds, without trailing zeros.</summary>
    public ReadOnlySpan<byte> Fraction;

    public bool IsNegative;

    /// <summary>Years are numbered as in XML Schema 1.1, where 0000 is 1 BCE.</summary>
    public bool HasYearZero;

    /// <summary>1 for the types that lack them.</summary>
    public int Month, Day;

    /// <summary>The hour is 24 only at the very end of the day of a dateTime.</summary>
    public int Hour, Minute, Second;

    /// <summary>Minutes east of UTC, or <see cref="NoZone"/>.</summary>
    public int Zone;

    // 10,000 is a multiple of 400, so the last four digits decide.
    private readonly bool IsLeap => Year.IsEmpty || Gregorian.IsLeap((int)Digits.Value(Year.Slice(Year.Length - 4)));

    /// <summary>Reads a text that is known to be valid.</summary>
    public static CalendarText Of(ReadOnlySpan<byte> text, BuiltInKind kind, bool hasYearZero = false) =>
        TryParse(text, kind, out var value, hasYearZero) ? value : default;

    public static bool TryParse(
        ReadOnlySpan<byte> text, BuiltInKind kind, out CalendarText value, bool hasYearZero = false)
    {
        value = default;
        value.HasYearZero = hasYearZero;
        value.Month = value.Day = 1;

        // Each step gives the index after its field, or -1, which the following steps hand on.
        int end = kind switch
        {
            BuiltInKind.DateTime or BuiltInKind.Date =>
                value.ReadDay(text, value.ReadMonth(text, value.ReadYear(text))),
            BuiltInKind.Time => value.ReadTime(text, 0),
            _ => value.ReadPartialDate(text, kind),
        };
        if (kind == BuiltInKind.DateTime)
            end = (uint)end < (uint)text.Length && text[end] == 'T' ? value.ReadTime(text, end + 1) : -1;
        else if (value.Hour == 24)
            value.Hour = 0;
        return end >= 0 && value.ReadZone(text.Slice(end));
    }

    public readonly Instant ToInstant()
    {
        var year = Year.IsEmpty ? ReferenceYear : WideInteger.Parse(Year);
        var days = Gregorian.StartOf(year, IsNegative, HasYearZero) + (Gregorian.DaysBefore(Month, IsLeap) + Day - 1);
        int seconds = (Hour * 3600) + ((Minute - (Zone == NoZone ? 0 : Zone)) * 60) + Second;
        return new Instant((days * Gregorian.SecondsPerDay) + seconds, Fraction, Zone != NoZone);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FieldAfterDash(ReadOnlySpan<byte> text, int index) =>
        index >= 0 && index + 3 <= text.Length && text[index] == '-' ? Digits.Pair(text, index + 1) : 0;

    private int ReadPartialDate(ReadOnlySpan<byte> text, BuiltInKind kind) => kind switch
    {
        BuiltInKind.GYear => ReadYear(text),
        BuiltInKind.GYearMonth => ReadMonth(text, ReadYear(text)),
        _ when !text.StartsWith("--"u8) => -1,
        BuiltInKind.GMonthDay => ReadDay(text, ReadMonth(text, 1)),
        BuiltInKind.GMonth => ReadMonth(text, 1),
        _ => ReadDay(text, 2),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadYear(ReadOnlySpan<byte> text)
    {
        IsNegative = !text.IsEmpty && text[0] == '-';
        int start = IsNegative ? 1 : 0;
        int end = Digits.Skip(text, start);
        Year = text.Slice(start, end - start);
        return Year.Length >= 4 && (Year[0] != '0' || (Year.Length == 4 && (HasYearZero || Digits.Value(Year) != 0)))
            ? end
            : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadMonth(ReadOnlySpan<byte> text, int index)
    {
        Month = FieldAfterDash(text, index);
        return Month is >= 1 and <= 12 ? index + 3 : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadDay(ReadOnlySpan<byte> text, int index)
    {
        Day = FieldAfterDash(text, index);
        return Day >= 1 && (Day <= 28 || Day <= Gregorian.DaysIn(Month, Month == 2 && IsLeap)) ? index + 3 : -1;
    }

    private int ReadTime(ReadOnlySpan<byte> text, int index)
    {
        var time = text.Slice(index);
        if (time.Length < 8 || time[2] != ':' || time[5] != ':')
            return -1;

        Hour = Digits.Pair(time, 0);
        Minute = Digits.Pair(time, 3);
        Second = Digits.Pair(time, 6);
        int end = 8;
        if (time.Length > 8 && time[8] == '.')
        {
            end = Digits.Skip(time, 9);
            if (end == 9)
                return -1;
            Fraction = Digits.WithoutTrailingZeros(time.Slice(9, end - 9));
        }

        bool exists = Hour < 24
            ? Minute < 60 && Second < 60
            : Hour == 24 && Minute == 0 && Second == 0 && Fraction.IsEmpty;
        return exists ? index + end : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ReadZone(ReadOnlySpan<byte> zone)
    {
        if (zone.Length != 6)
        {
            Zone = zone.IsEmpty ? NoZone : 0;
            return zone.IsEmpty || (zone.Length == 1 && zone[0] == 'Z');
        }

        int minutes = Digits.Pair(zone, 4);
        int offset = (Digits.Pair(zone, 1) * 60) + minutes;
        Zone = zone[0] == '-' ? -offset : offset;
        return zone[0] is (byte)'+' or (byte)'-' && zone[3] == ':' && minutes < 60 && offset <= WidestZone;
    }
}
