using System.Text;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Values;

/// <summary>
/// The fields behind the eight public date and time structs. Those that a type lacks have their least value, and the
/// fields are stored so that all zeros mean 0001-01-01T00:00:00 without a zone.
/// </summary>
internal readonly struct CalendarValue : IEquatable<CalendarValue>
{
    private const int ZoneBias = CalendarText.WidestZone + 1;

    private readonly int _yearLessOne;
    private readonly int _secondOfDay;
    private readonly byte _monthLessOne;
    private readonly byte _dayLessOne;
    private readonly short _biasedZone;

    private CalendarValue(int year, int month, int day, int secondOfDay, SecondFraction fraction, int zone)
    {
        _yearLessOne = year - 1;
        _monthLessOne = (byte)(month - 1);
        _dayLessOne = (byte)(day - 1);
        _secondOfDay = secondOfDay;
        Fraction = fraction;
        _biasedZone = (short)(zone == CalendarText.NoZone ? 0 : zone + ZoneBias);
    }

    public int Year => _yearLessOne + 1;

    public int Month => _monthLessOne + 1;

    public int Day => _dayLessOne + 1;

    public int Hour => _secondOfDay / 3600;

    public int Minute => _secondOfDay / 60 % 60;

    public int Second => _secondOfDay % 60;

    public SecondFraction Fraction { get; }

    public TimeSpan? Offset => HasZone ? new TimeSpan(Zone * TimeSpan.TicksPerMinute) : null;

    public TimeSpan TimeOfDay => new((_secondOfDay * TimeSpan.TicksPerSecond) + Fraction.Ticks);

    public CalendarValue DatePart => new(Year, Month, Day, 0, default, Zone);

    public CalendarValue TimePart => new(1, 1, 1, _secondOfDay, Fraction, Zone);

    private bool HasZone => _biasedZone != 0;

    private int Zone => HasZone ? _biasedZone - ZoneBias : CalendarText.NoZone;

    // In UTC; a value without a zone counts as if it were.
    private WideInteger Seconds =>
        ((Gregorian.StartOf(Math.Abs(Year), Year < 0)
            + (Gregorian.DaysBefore(Month, Gregorian.IsLeap(Year)) + _dayLessOne)) * Gregorian.SecondsPerDay)
        + (_secondOfDay - (HasZone ? Zone * 60 : 0));

    public static CalendarValue OfDate(int year, int month, int day, TimeSpan? offset) => new(
        year is not (0 or int.MinValue)
            ? year
            : throw new ArgumentOutOfRangeException(nameof(year), "XML Schema 1.0 has no year 0; 1 BCE is -1."),
        month is >= 1 and <= 12 ? month : throw new ArgumentOutOfRangeException(nameof(month)),
        day >= 1 && day <= Gregorian.DaysIn(month, Gregorian.IsLeap(year))
            ? day
            : throw new ArgumentOutOfRangeException(nameof(day)),
        0,
        default,
        ZoneOf(offset));

    public static CalendarValue Of(DateTime clock, TimeSpan? offset) => new(
        clock.Year,
        clock.Month,
        clock.Day,
        (int)(clock.TimeOfDay.Ticks / TimeSpan.TicksPerSecond),
        SecondFraction.OfTicks(clock.Ticks),
        ZoneOf(offset));

    public static CalendarValue Parse(ReadOnlySpan<byte> utf8, BuiltInKind kind, bool hasYearZero = false)
    {
        if (kind == BuiltInKind.DateTime
            ? utf8.Length <= "0000-00-00T00:00:00Z".Length && CommonDates.IsDateTime(utf8)
            : kind == BuiltInKind.Date && utf8.Length == "0000-00-00".Length && CommonDates.IsDate(utf8))
        {
            return OfCommon(utf8);
        }

        if (!CalendarText.TryParse(WhitespaceText.Trim(utf8), kind, out var text, hasYearZero))
            throw ValueText.Misspelt(kind, utf8);
        return TryConvert(text, out var value) ? value : throw ValueText.Overflow(utf8, "a date with a 32-bit year");
    }

    public static bool TryParse(ReadOnlySpan<byte> utf8, BuiltInKind kind, out CalendarValue value)
    {
        value = default;
        return CalendarText.TryParse(WhitespaceText.Trim(utf8), kind, out var text) && TryConvert(text, out value);
    }

    public CalendarValue WithTime(int hour, int minute, int second, int nanosecond)
    {
        int seconds = (hour is >= 0 and < 24 ? hour * 3600 : throw new ArgumentOutOfRangeException(nameof(hour)))
            + (minute is >= 0 and < 60 ? minute * 60 : throw new ArgumentOutOfRangeException(nameof(minute)))
            + (second is >= 0 and < 60 ? second : throw new ArgumentOutOfRangeException(nameof(second)));
        return new CalendarValue(Year, Month, Day, seconds, SecondFraction.OfArgument(nanosecond), Zone);
    }

    public CalendarValue WithYear(int year) => new(year, Month, Day, _secondOfDay, Fraction, Zone);

    public CalendarValue WithOffset(TimeSpan? offset) => new(Year, Month, Day, _secondOfDay, Fraction, ZoneOf(offset));

    /// <summary>The date and time as written, whatever the zone.</summary>
    public DateTime ToClock() =>
        Year is >= 1 and <= 9999 ? new DateTime(Year, Month, Day) + TimeOfDay : throw OutsideDateTime();

    public DateTimeOffset ToDateTimeOffset(TimeSpan? offsetIfAbsent)
    {
        var offset = Offset ?? offsetIfAbsent
            ?? throw new InvalidOperationException(
                "The value has no time zone, so it names no instant. Pass the offset to assume, or use ToDateTime.");
        var clock = ToClock();
        return (ulong)(clock.Ticks - offset.Ticks) <= (ulong)DateTime.MaxValue.Ticks
            ? new DateTimeOffset(clock, offset)
            : throw OutsideDateTime();
    }

    /// <summary>The partial order of XML Schema; null where it does not decide.</summary>
    public int? ComparePartially(CalendarValue other)
    {
        var left = new Instant(Seconds, Fraction.ToDigits(stackalloc byte[SecondFraction.Places]), HasZone);
        var order = left.CompareTo(new Instant(
            other.Seconds, other.Fraction.ToDigits(stackalloc byte[SecondFraction.Places]), other.HasZone));
        return order == Order.Indeterminate ? null : (int)order;
    }

    /// <summary>A total order that agrees with the partial one wherever that decides.</summary>
    public int CompareTo(CalendarValue other)
    {
        int order = Seconds.CompareTo(other.Seconds);
        order = order != 0 ? order : Fraction.CompareTo(other.Fraction);
        return order != 0 ? order : HasZone.CompareTo(other.HasZone);
    }

    public bool Equals(CalendarValue other) => CompareTo(other) == 0;

    public override bool Equals(object? obj) => obj is CalendarValue other && Equals(other);

    public override int GetHashCode() => Seconds.Small.GetHashCode() ^ Fraction.Nanoseconds;

    public string Format(BuiltInKind kind)
    {
        using var scratch = Scratch.Borrow();
        return Encoding.UTF8.GetString(Write(kind, scratch.Buffer));
    }

    public string Display(BuiltInKind kind, string? format, IFormatProvider? provider)
    {
        if (string.IsNullOrEmpty(format))
            return Format(kind);

        // A time by itself is put on a day that no offset can push out of range.
        var value = kind == BuiltInKind.Time ? WithYear(CalendarText.ReferenceYear) : this;
        return HasZone
            ? value.ToDateTimeOffset(null).ToString(format, provider)
            : value.ToClock().ToString(format, provider);
    }

    public bool TryFormat(BuiltInKind kind, Span<byte> destination, out int bytesWritten)
    {
        using var scratch = Scratch.Borrow();
        return ValueText.TryCopy(Write(kind, scratch.Buffer), destination, out bytesWritten);
    }

    // A date, or a date and time in whole seconds that has no zone or Z.
    private static CalendarValue OfCommon(ReadOnlySpan<byte> text)
    {
        int seconds = text.Length > 10
            ? (Digits.Pair(text, 11) * 3600) + (Digits.Pair(text, 14) * 60) + Digits.Pair(text, 17)
            : 0;
        return new(
            (Digits.Pair(text, 0) * 100) + Digits.Pair(text, 2),
            Digits.Pair(text, 5),
            Digits.Pair(text, 8),
            seconds,
            default,
            text.Length > 19 ? 0 : CalendarText.NoZone);
    }

    private static bool TryConvert(in CalendarText text, out CalendarValue value)
    {
        long year = text.Year.IsEmpty ? 1
            : text.Year.Length > Digits.MostInLong ? long.MaxValue / 2
            : Digits.Value(text.Year);
        year = text.IsNegative ? -year : year;
        int month = text.Month;
        int day = text.Day;
        if (text.Hour == 24 && ++day > Gregorian.DaysIn(month, Gregorian.IsLeap((int)year)))
        {
            day = 1;
            month = (month % 12) + 1;
            year += month > 1 ? 0 : year == -1 && !text.HasYearZero ? 2 : 1;
        }

        bool fits = Math.Abs(year) <= int.MaxValue;
        int seconds = (text.Hour % 24 * 3600) + (text.Minute * 60) + text.Second;
        value = fits
            ? new CalendarValue((int)year, month, day, seconds, SecondFraction.Of(text.Fraction), text.Zone)
            : default;
        return fits;
    }

    private static int ZoneOf(TimeSpan? offset)
    {
        if (offset is not { Ticks: var ticks })
            return CalendarText.NoZone;
        return ticks % TimeSpan.TicksPerMinute == 0
            && Math.Abs(ticks / TimeSpan.TicksPerMinute) <= CalendarText.WidestZone
            ? (int)(ticks / TimeSpan.TicksPerMinute)
            : throw new ArgumentOutOfRangeException(
                nameof(offset), "A zone is a whole number of minutes between -14:00 and +14:00.");
    }

    private OverflowException OutsideDateTime() =>
        new($"{Format(BuiltInKind.DateTime)} is outside the years 1 to 9999 that the framework's dates can hold");

    private ReadOnlySpan<byte> Write(BuiltInKind kind, ByteBuffer text)
    {
        if (kind is BuiltInKind.GMonthDay or BuiltInKind.GMonth or BuiltInKind.GDay)
            text.Append(kind == BuiltInKind.GDay ? "--"u8 : "-"u8);
        else if (kind != BuiltInKind.Time)
            text.AppendNumber(Year < 0 ? '-' : '\0', Math.Abs(Year), 4);
        if (kind is not (BuiltInKind.Time or BuiltInKind.GYear or BuiltInKind.GDay))
            text.AppendNumber('-', Month, 2);
        if (kind is BuiltInKind.DateTime or BuiltInKind.Date or BuiltInKind.GMonthDay or BuiltInKind.GDay)
            text.AppendNumber('-', Day, 2);

        if (kind is BuiltInKind.DateTime or BuiltInKind.Time)
        {
            text.AppendNumber(kind == BuiltInKind.DateTime ? 'T' : '\0', Hour, 2);
            text.AppendNumber(':', Minute, 2);
            text.AppendNumber(':', Second, 2);
            Fraction.WriteTo(text);
        }

        if (Zone == 0)
        {
            text.Append((byte)'Z');
        }
        else if (HasZone)
        {
            text.AppendNumber(Zone < 0 ? '-' : '+', Math.Abs(Zone) / 60, 2);
            text.AppendNumber(':', Math.Abs(Zone) % 60, 2);
        }

        return text.Span;
    }
}
