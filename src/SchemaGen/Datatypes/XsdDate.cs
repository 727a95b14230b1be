using System.ComponentModel;
using SchemaGen.Datatypes.Values;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Datatypes;

/// <summary>
/// An <c>xs:date</c>: a day of the Gregorian calendar, with a time zone or without one.
/// Values are equal when they start at the same instant; one with a zone never equals one without.
/// </summary>
[TypeConverter(typeof(TextConverter<XsdDate>))]
[JsonConverter(typeof(TextJsonConverter<XsdDate>))]
public readonly partial record struct XsdDate : IComparable<XsdDate>, IFormattable, ITextValue<XsdDate>
{
    private readonly CalendarValue _value;

    /// <summary>
    /// Checks the fields, and throws <see cref="ArgumentOutOfRangeException"/> for an impossible one.
    /// A null offset means no zone.
    /// </summary>
    public XsdDate(int year, int month, int day, TimeSpan? offset = null) =>
        _value = CalendarValue.OfDate(year, month, day, offset);

    internal XsdDate(CalendarValue value) => _value = value;

    /// <summary>The year: never 0, and negative before the common era.</summary>
    public int Year => _value.Year;

    /// <summary>The month, from 1 to 12.</summary>
    public int Month => _value.Month;

    /// <summary>The day of the month, from 1.</summary>
    public int Day => _value.Day;

    /// <summary>The zone as an offset from UTC, or null when the value has none.</summary>
    public TimeSpan? Offset => _value.Offset;

    /// <summary>Takes the date as the clock shows it, with no zone, and drops the time of day.</summary>
    public static explicit operator XsdDate(DateTime value) => new(value.Year, value.Month, value.Day);

    /// <summary>Takes the date and the offset, and drops the time of day.</summary>
    public static explicit operator XsdDate(DateTimeOffset value) =>
        new(value.Year, value.Month, value.Day, value.Offset);

    /// <inheritdoc cref="ToDateTime"/>
    public static explicit operator DateTime(XsdDate value) => value.ToDateTime();

    /// <summary>
    /// True when <paramref name="left"/> is before <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator <(XsdDate left, XsdDate right) => left._value.ComparePartially(right._value) < 0;

    /// <summary>
    /// True when <paramref name="left"/> is before or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator <=(XsdDate left, XsdDate right) => left._value.ComparePartially(right._value) <= 0;

    /// <summary>
    /// True when <paramref name="left"/> is after <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator >(XsdDate left, XsdDate right) => left._value.ComparePartially(right._value) > 0;

    /// <summary>
    /// True when <paramref name="left"/> is after or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator >=(XsdDate left, XsdDate right) => left._value.ComparePartially(right._value) >= 0;

    /// <summary>Reads a text such as <c>2030-03-04</c>, with or without whitespace around it.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The text is no date.</exception>
    /// <exception cref="OverflowException">The year does not fit an <see cref="int"/>.</exception>
    public static XsdDate Parse(string text) => Parse(ValueText.Utf8Of(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static XsdDate Parse(ReadOnlySpan<byte> utf8) => new(CalendarValue.Parse(utf8, BuiltInKind.Date));

    /// <summary>As <see cref="Parse(string)"/>, but gives false where that throws.</summary>
    public static bool TryParse(string? text, out XsdDate value) => TryParse(ValueText.Utf8Of(text ?? ""), out value);

    /// <inheritdoc cref="TryParse(string, out XsdDate)"/>
    public static bool TryParse(ReadOnlySpan<byte> utf8, out XsdDate value)
    {
        bool isValid = CalendarValue.TryParse(utf8, BuiltInKind.Date, out var fields);
        value = new XsdDate(fields);
        return isValid;
    }

    /// <summary>Midnight of the date as written, with an unspecified kind, whatever the zone.</summary>
    /// <exception cref="OverflowException">The year is outside 1 to 9999.</exception>
    public DateTime ToDateTime() => _value.ToClock();

    /// <summary>
    /// The instant at which the day starts, in its zone or else at <paramref name="offsetIfAbsent"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is neither.</exception>
    /// <exception cref="OverflowException">The year is outside 1 to 9999.</exception>
    public DateTimeOffset ToDateTimeOffset(TimeSpan? offsetIfAbsent = null) => _value.ToDateTimeOffset(offsetIfAbsent);

    /// <summary>The same fields in another zone, or in none. The clock is not adjusted.</summary>
    public XsdDate WithOffset(TimeSpan? offset) => new(_value.WithOffset(offset));

    /// <summary>A total order for sorting, in which a value without a zone counts as UTC.</summary>
    public int CompareTo(XsdDate other) => _value.CompareTo(other._value);

    /// <summary>Writes the text of <see cref="ToString()"/> as UTF-8; false when there is too little room.</summary>
    public bool TryFormat(Span<byte> utf8, out int bytesWritten) =>
        _value.TryFormat(BuiltInKind.Date, utf8, out bytesWritten);

    /// <summary>The value as XML spells it, in its own zone or without one.</summary>
    public override string ToString() => _value.Format(BuiltInKind.Date);

    /// <summary>
    /// For display: the value as written, in a format of <see cref="DateTime"/>. With no format, the XML spelling.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        _value.Display(BuiltInKind.Date, format, formatProvider);

    bool ITextValue<XsdDate>.TryParse(string text, out XsdDate value) => TryParse(text, out value);
}
