using System.ComponentModel;
using SchemaGen.Datatypes.Values;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Datatypes;

/// <summary>
/// An <c>xs:dateTime</c>: a date and a time of day of any precision, with a time zone or without one.
/// Values are equal when they start at the same instant; one with a zone never equals one without.
/// </summary>
[TypeConverter(typeof(TextConverter<XsdDateTime>))]
[JsonConverter(typeof(TextJsonConverter<XsdDateTime>))]
public readonly record struct XsdDateTime : IComparable<XsdDateTime>, IFormattable, ITextValue<XsdDateTime>
{
    private readonly CalendarValue _value;

    /// <summary>
    /// Checks the fields, and throws <see cref="ArgumentOutOfRangeException"/> for an impossible one.
    /// A null offset means no zone.
    /// </summary>
    public XsdDateTime(
        int year, int month, int day, int hour, int minute, int second, int nanosecond = 0, TimeSpan? offset = null) =>
        _value = CalendarValue.OfDate(year, month, day, offset).WithTime(hour, minute, second, nanosecond);

    internal XsdDateTime(CalendarValue value) => _value = value;

    /// <summary>The year: never 0, and negative before the common era.</summary>
    public int Year => _value.Year;

    /// <summary>The month, from 1 to 12.</summary>
    public int Month => _value.Month;

    /// <summary>The day of the month, from 1.</summary>
    public int Day => _value.Day;

    /// <summary>The hour, from 0 to 23. The text <c>24:00:00</c> is read as the midnight that follows.</summary>
    public int Hour => _value.Hour;

    /// <summary>The minute, from 0 to 59.</summary>
    public int Minute => _value.Minute;

    /// <summary>The whole second, from 0 to 59.</summary>
    public int Second => _value.Second;

    /// <summary>
    /// The first nine digits of the fraction of the second. Finer digits are kept, compared and written too.
    /// </summary>
    public int Nanosecond => _value.Fraction.Nanoseconds;

    /// <summary>The zone as an offset from UTC, or null when the value has none.</summary>
    public TimeSpan? Offset => _value.Offset;

    /// <summary>The date as written, in the same zone.</summary>
    public XsdDate Date => new(_value.DatePart);

    /// <summary>The time of day as written, in the same zone.</summary>
    public XsdTime Time => new(_value.TimePart);

    /// <summary>Keeps the clock time and the offset.</summary>
    public static implicit operator XsdDateTime(DateTimeOffset value) =>
        new(CalendarValue.Of(value.DateTime, value.Offset));

    /// <summary>
    /// An unspecified kind gives no zone, UTC gives <c>Z</c>, and a local time gives the offset
    /// that it has on this machine.
    /// </summary>
    public static implicit operator XsdDateTime(DateTime value) =>
        new(CalendarValue.Of(value, value.Kind == DateTimeKind.Unspecified ? null : new DateTimeOffset(value).Offset));

    /// <inheritdoc cref="ToDateTimeOffset()"/>
    public static explicit operator DateTimeOffset(XsdDateTime value) => value.ToDateTimeOffset();

    /// <inheritdoc cref="ToDateTime"/>
    public static explicit operator DateTime(XsdDateTime value) => value.ToDateTime();

    /// <summary>The time from <paramref name="right"/> to <paramref name="left"/>.</summary>
    /// <exception cref="InvalidOperationException">Only one of them has a zone.</exception>
    public static TimeSpan operator -(XsdDateTime left, XsdDateTime right) =>
        left.Offset is null && right.Offset is null
            ? left.ToDateTime() - right.ToDateTime()
            : left.ToDateTimeOffset() - right.ToDateTimeOffset();

    /// <summary>
    /// True when <paramref name="left"/> is before <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator <(XsdDateTime left, XsdDateTime right) =>
        left._value.ComparePartially(right._value) < 0;

    /// <summary>
    /// True when <paramref name="left"/> is before or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator <=(XsdDateTime left, XsdDateTime right) =>
        left._value.ComparePartially(right._value) <= 0;

    /// <summary>
    /// True when <paramref name="left"/> is after <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator >(XsdDateTime left, XsdDateTime right) =>
        left._value.ComparePartially(right._value) > 0;

    /// <summary>
    /// True when <paramref name="left"/> is after or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator >=(XsdDateTime left, XsdDateTime right) =>
        left._value.ComparePartially(right._value) >= 0;

    /// <summary>Reads a text such as <c>2030-03-04T08:15:00+01:00</c>, with or without whitespace around it.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The text is no dateTime.</exception>
    /// <exception cref="OverflowException">The year does not fit an <see cref="int"/>.</exception>
    public static XsdDateTime Parse(string text) => Parse(ValueText.Utf8Of(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static XsdDateTime Parse(ReadOnlySpan<byte> utf8) => new(CalendarValue.Parse(utf8, BuiltInKind.DateTime));

    /// <summary>As <see cref="Parse(string)"/>, but gives false where that throws.</summary>
    public static bool TryParse(string? text, out XsdDateTime value) =>
        TryParse(ValueText.Utf8Of(text ?? ""), out value);

    /// <inheritdoc cref="TryParse(string, out XsdDateTime)"/>
    public static bool TryParse(ReadOnlySpan<byte> utf8, out XsdDateTime value)
    {
        bool isValid = CalendarValue.TryParse(utf8, BuiltInKind.DateTime, out var fields);
        value = new XsdDateTime(fields);
        return isValid;
    }

    /// <summary>The same instant and offset. Digits finer than 100 nanoseconds are dropped.</summary>
    /// <exception cref="InvalidOperationException">The value has no zone.</exception>
    /// <exception cref="OverflowException">The year is outside 1 to 9999.</exception>
    public DateTimeOffset ToDateTimeOffset() => _value.ToDateTimeOffset(null);

    /// <summary>As <see cref="ToDateTimeOffset()"/>, with the offset to assume for a value that has no zone.</summary>
    public DateTimeOffset ToDateTimeOffset(TimeSpan offsetIfAbsent) => _value.ToDateTimeOffset(offsetIfAbsent);

    /// <summary>
    /// The instant in UTC if there is a zone, otherwise the clock time with an unspecified kind.
    /// Digits finer than a tick are dropped.
    /// </summary>
    /// <exception cref="OverflowException">The year is outside 1 to 9999.</exception>
    public DateTime ToDateTime() => Offset is null ? _value.ToClock() : ToDateTimeOffset().UtcDateTime;

    /// <summary>The same fields in another zone, or in none. The clock is not adjusted.</summary>
    public XsdDateTime WithOffset(TimeSpan? offset) => new(_value.WithOffset(offset));

    /// <summary>A total order for sorting, in which a value without a zone counts as UTC.</summary>
    public int CompareTo(XsdDateTime other) => _value.CompareTo(other._value);

    /// <summary>Writes the text of <see cref="ToString()"/> as UTF-8; false when there is too little room.</summary>
    public bool TryFormat(Span<byte> utf8, out int bytesWritten) =>
        _value.TryFormat(BuiltInKind.DateTime, utf8, out bytesWritten);

    /// <summary>The value as XML spells it, in its own zone or without one.</summary>
    public override string ToString() => _value.Format(BuiltInKind.DateTime);

    /// <summary>
    /// For display: the value as written, in a format of <see cref="DateTime"/>. With no format, the XML spelling.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        _value.Display(BuiltInKind.DateTime, format, formatProvider);

    bool ITextValue<XsdDateTime>.TryParse(string text, out XsdDateTime value) => TryParse(text, out value);
}
