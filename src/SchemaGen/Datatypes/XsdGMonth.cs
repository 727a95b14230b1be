using System.ComponentModel;
using SchemaGen.Datatypes.Values;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Datatypes;

/// <summary>
/// An <c>xs:gMonth</c>: a month that comes every year, with a time zone or without one.
/// Values are equal when they start at the same instant; one with a zone never equals one without.
/// </summary>
[TypeConverter(typeof(TextConverter<XsdGMonth>))]
[JsonConverter(typeof(TextJsonConverter<XsdGMonth>))]
public readonly record struct XsdGMonth : IComparable<XsdGMonth>, ITextValue<XsdGMonth>
{
    private readonly CalendarValue _value;

    /// <summary>
    /// Checks the fields, and throws <see cref="ArgumentOutOfRangeException"/> for an impossible one.
    /// A null offset means no zone.
    /// </summary>
    public XsdGMonth(int month, TimeSpan? offset = null) =>
        _value = CalendarValue.OfDate(1, month, 1, offset);

    internal XsdGMonth(CalendarValue value) => _value = value;

    /// <summary>The month, from 1 to 12.</summary>
    public int Month => _value.Month;

    /// <summary>The zone as an offset from UTC, or null when the value has none.</summary>
    public TimeSpan? Offset => _value.Offset;

    /// <summary>
    /// True when <paramref name="left"/> is before <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator <(XsdGMonth left, XsdGMonth right) => left._value.ComparePartially(right._value) < 0;

    /// <summary>
    /// True when <paramref name="left"/> is before or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator <=(XsdGMonth left, XsdGMonth right) => left._value.ComparePartially(right._value) <= 0;

    /// <summary>
    /// True when <paramref name="left"/> is after <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator >(XsdGMonth left, XsdGMonth right) => left._value.ComparePartially(right._value) > 0;

    /// <summary>
    /// True when <paramref name="left"/> is after or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator >=(XsdGMonth left, XsdGMonth right) => left._value.ComparePartially(right._value) >= 0;

    /// <summary>Reads a text such as <c>--03</c>, with or without whitespace around it.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The text is no gMonth.</exception>
    public static XsdGMonth Parse(string text) => Parse(ValueText.Utf8Of(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static XsdGMonth Parse(ReadOnlySpan<byte> utf8) => new(CalendarValue.Parse(utf8, BuiltInKind.GMonth));

    /// <summary>As <see cref="Parse(string)"/>, but gives false where that throws.</summary>
    public static bool TryParse(string? text, out XsdGMonth value) => TryParse(ValueText.Utf8Of(text ?? ""), out value);

    /// <inheritdoc cref="TryParse(string, out XsdGMonth)"/>
    public static bool TryParse(ReadOnlySpan<byte> utf8, out XsdGMonth value)
    {
        bool isValid = CalendarValue.TryParse(utf8, BuiltInKind.GMonth, out var fields);
        value = new XsdGMonth(fields);
        return isValid;
    }

    /// <summary>A total order for sorting, in which a value without a zone counts as UTC.</summary>
    public int CompareTo(XsdGMonth other) => _value.CompareTo(other._value);

    /// <summary>Writes the text of <see cref="ToString"/> as UTF-8; false when there is too little room.</summary>
    public bool TryFormat(Span<byte> utf8, out int bytesWritten) =>
        _value.TryFormat(BuiltInKind.GMonth, utf8, out bytesWritten);

    /// <summary>The value as XML spells it, in its own zone or without one.</summary>
    public override string ToString() => _value.Format(BuiltInKind.GMonth);

    bool ITextValue<XsdGMonth>.TryParse(string text, out XsdGMonth value) => TryParse(text, out value);
}
