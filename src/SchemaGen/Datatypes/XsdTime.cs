using System.ComponentModel;
using SchemaGen.Datatypes.Values;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Datatypes;

/// <summary>
/// An <c>xs:time</c>: a time of day of any precision, with a time zone or without one.
/// Values are equal when they start at the same instant; one with a zone never equals one without.
/// </summary>
[TypeConverter(typeof(TextConverter<XsdTime>))]
[JsonConverter(typeof(TextJsonConverter<XsdTime>))]
public readonly partial record struct XsdTime : IComparable<XsdTime>, IFormattable, ITextValue<XsdTime>
{
    private readonly CalendarValue _value;

    /// <summary>
    /// Checks the fields, and throws <see cref="ArgumentOutOfRangeException"/> for an impossible one.
    /// A null offset means no zone.
    /// </summary>
    public XsdTime(int hour, int minute, int second = 0, int nanosecond = 0, TimeSpan? offset = null) =>
        _value = CalendarValue.OfDate(1, 1, 1, offset).WithTime(hour, minute, second, nanosecond);

    internal XsdTime(CalendarValue value) => _value = value;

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

    /// <summary>
    /// The time that long after midnight, with no zone. It must be less than a day, and not negative.
    /// </summary>
    public static explicit operator XsdTime(TimeSpan value) => value.Ticks is >= 0 and < TimeSpan.TicksPerDay
        ? new XsdTime(CalendarValue.Of(new DateTime(value.Ticks), null))
        : throw new ArgumentOutOfRangeException(nameof(value), "A time of day lies between 00:00:00 and 24:00:00.");

    /// <inheritdoc cref="ToTimeSpan"/>
    public static explicit operator TimeSpan(XsdTime value) => value.ToTimeSpan();

    /// <summary>
    /// True when <paramref name="left"/> is before <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator <(XsdTime left, XsdTime right) => left._value.ComparePartially(right._value) < 0;

    /// <summary>
    /// True when <paramref name="left"/> is before or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator <=(XsdTime left, XsdTime right) => left._value.ComparePartially(right._value) <= 0;

    /// <summary>
    /// True when <paramref name="left"/> is after <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator >(XsdTime left, XsdTime right) => left._value.ComparePartially(right._value) > 0;

    /// <summary>
    /// True when <paramref name="left"/> is after or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator >=(XsdTime left, XsdTime right) => left._value.ComparePartially(right._value) >= 0;

    /// <summary>Reads a text such as <c>08:15:00Z</c>, with or without whitespace around it.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The text is no time.</exception>
    public static XsdTime Parse(string text) => Parse(ValueText.Utf8Of(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static XsdTime Parse(ReadOnlySpan<byte> utf8) => new(CalendarValue.Parse(utf8, BuiltInKind.Time));

    /// <summary>As <see cref="Parse(string)"/>, but gives false where that throws.</summary>
    public static bool TryParse(string? text, out XsdTime value) => TryParse(ValueText.Utf8Of(text ?? ""), out value);

    /// <inheritdoc cref="TryParse(string, out XsdTime)"/>
    public static bool TryParse(ReadOnlySpan<byte> utf8, out XsdTime value)
    {
        bool isValid = CalendarValue.TryParse(utf8, BuiltInKind.Time, out var fields);
        value = new XsdTime(fields);
        return isValid;
    }

    /// <summary>
    /// The time since midnight as written, whatever the zone. Digits finer than 100 nanoseconds are dropped.
    /// </summary>
    public TimeSpan ToTimeSpan() => _value.TimeOfDay;

    /// <summary>The same fields in another zone, or in none. The clock is not adjusted.</summary>
    public XsdTime WithOffset(TimeSpan? offset) => new(_value.WithOffset(offset));

    /// <summary>A total order for sorting, in which a value without a zone counts as UTC.</summary>
    public int CompareTo(XsdTime other) => _value.CompareTo(other._value);

    /// <summary>Writes the text of <see cref="ToString()"/> as UTF-8; false when there is too little room.</summary>
    public bool TryFormat(Span<byte> utf8, out int bytesWritten) =>
        _value.TryFormat(BuiltInKind.Time, utf8, out bytesWritten);

    /// <summary>The value as XML spells it, in its own zone or without one.</summary>
    public override string ToString() => _value.Format(BuiltInKind.Time);

    /// <summary>
    /// For display: the value as written, in a format of <see cref="DateTime"/>. With no format, the XML spelling.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        _value.Display(BuiltInKind.Time, format, formatProvider);

    bool ITextValue<XsdTime>.TryParse(string text, out XsdTime value) => TryParse(text, out value);
}
