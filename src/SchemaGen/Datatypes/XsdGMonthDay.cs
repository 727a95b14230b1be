using System.ComponentModel;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Datatypes.Values;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Datatypes;

/// <summary>
/// An <c>xs:gMonthDay</c>: a day that comes every year, or every leap year, with a time zone or without one.
/// Values are equal when they start at the same instant; one with a zone never equals one without.
/// </summary>
[TypeConverter(typeof(TextConverter<XsdGMonthDay>))]
[JsonConverter(typeof(TextJsonConverter<XsdGMonthDay>))]
public readonly record struct XsdGMonthDay : IComparable<XsdGMonthDay>, ITextValue<XsdGMonthDay>
{
    private readonly CalendarValue _value;

    /// <summary>
    /// Checks the fields, and throws <see cref="ArgumentOutOfRangeException"/> for an impossible one.
    /// A null offset means no zone.
    /// </summary>
    public XsdGMonthDay(int month, int day, TimeSpan? offset = null) =>
        _value = CalendarValue.OfDate(CalendarText.ReferenceYear, month, day, offset);

    internal XsdGMonthDay(CalendarValue value) => _value = value;

    /// <summary>The month, from 1 to 12.</summary>
    public int Month => _value.Month;

    /// <summary>The day of the month, from 1.</summary>
    public int Day => _value.Day;

    /// <summary>The zone as an offset from UTC, or null when the value has none.</summary>
    public TimeSpan? Offset => _value.Offset;

    private CalendarValue InLeapYear => _value.WithYear(CalendarText.ReferenceYear);

    /// <summary>
    /// True when <paramref name="left"/> is before <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator <(XsdGMonthDay left, XsdGMonthDay right) =>
        left.InLeapYear.ComparePartially(right.InLeapYear) < 0;

    /// <summary>
    /// True when <paramref name="left"/> is before or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator <=(XsdGMonthDay left, XsdGMonthDay right) =>
        left.InLeapYear.ComparePartially(right.InLeapYear) <= 0;

    /// <summary>
    /// True when <paramref name="left"/> is after <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator >(XsdGMonthDay left, XsdGMonthDay right) =>
        left.InLeapYear.ComparePartially(right.InLeapYear) > 0;

    /// <summary>
    /// True when <paramref name="left"/> is after or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator >=(XsdGMonthDay left, XsdGMonthDay right) =>
        left.InLeapYear.ComparePartially(right.InLeapYear) >= 0;

    /// <summary>Reads a text such as <c>--03-04</c>, with or without whitespace around it.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The text is no gMonthDay.</exception>
    public static XsdGMonthDay Parse(string text) => Parse(ValueText.Utf8Of(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static XsdGMonthDay Parse(ReadOnlySpan<byte> utf8) => new(CalendarValue.Parse(utf8, BuiltInKind.GMonthDay));

    /// <summary>As <see cref="Parse(string)"/>, but gives false where that throws.</summary>
    public static bool TryParse(string? text, out XsdGMonthDay value) =>
        TryParse(ValueText.Utf8Of(text ?? ""), out value);

    /// <inheritdoc cref="TryParse(string, out XsdGMonthDay)"/>
    public static bool TryParse(ReadOnlySpan<byte> utf8, out XsdGMonthDay value)
    {
        bool isValid = CalendarValue.TryParse(utf8, BuiltInKind.GMonthDay, out var fields);
        value = new XsdGMonthDay(fields);
        return isValid;
    }

    /// <inheritdoc/>
    public bool Equals(XsdGMonthDay other) => InLeapYear.Equals(other.InLeapYear);

    /// <inheritdoc/>
    public override int GetHashCode() => InLeapYear.GetHashCode();

    /// <summary>A total order for sorting, in which a value without a zone counts as UTC.</summary>
    public int CompareTo(XsdGMonthDay other) => InLeapYear.CompareTo(other.InLeapYear);

    /// <summary>Writes the text of <see cref="ToString"/> as UTF-8; false when there is too little room.</summary>
    public bool TryFormat(Span<byte> utf8, out int bytesWritten) =>
        _value.TryFormat(BuiltInKind.GMonthDay, utf8, out bytesWritten);

    /// <summary>The value as XML spells it, in its own zone or without one.</summary>
    public override string ToString() => _value.Format(BuiltInKind.GMonthDay);

    bool ITextValue<XsdGMonthDay>.TryParse(string text, out XsdGMonthDay value) => TryParse(text, out value);
}
