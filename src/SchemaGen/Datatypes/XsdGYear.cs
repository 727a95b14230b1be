using System.ComponentModel;
using SchemaGen.Datatypes.Values;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Datatypes;

/// <summary>
/// An <c>xs:gYear</c>: one calendar year, with a time zone or without one.
/// Values are equal when they start at the same instant; one with a zone never equals one without.
/// </summary>
[TypeConverter(typeof(TextConverter<XsdGYear>))]
[JsonConverter(typeof(TextJsonConverter<XsdGYear>))]
public readonly record struct XsdGYear : IComparable<XsdGYear>, ITextValue<XsdGYear>
{
    private readonly CalendarValue _value;

    /// <summary>
    /// Checks the fields, and throws <see cref="ArgumentOutOfRangeException"/> for an impossible one.
    /// A null offset means no zone.
    /// </summary>
    public XsdGYear(int year, TimeSpan? offset = null) =>
        _value = CalendarValue.OfDate(year, 1, 1, offset);

    internal XsdGYear(CalendarValue value) => _value = value;

    /// <summary>The year: never 0, and negative before the common era.</summary>
    public int Year => _value.Year;

    /// <summary>The zone as an offset from UTC, or null when the value has none.</summary>
    public TimeSpan? Offset => _value.Offset;

    /// <summary>
    /// True when <paramref name="left"/> is before <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator <(XsdGYear left, XsdGYear right) => left._value.ComparePartially(right._value) < 0;

    /// <summary>
    /// True when <paramref name="left"/> is before or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator <=(XsdGYear left, XsdGYear right) => left._value.ComparePartially(right._value) <= 0;

    /// <summary>
    /// True when <paramref name="left"/> is after <paramref name="right"/>, whatever zone is
    /// assumed for one that has none.
    /// </summary>
    public static bool operator >(XsdGYear left, XsdGYear right) => left._value.ComparePartially(right._value) > 0;

    /// <summary>
    /// True when <paramref name="left"/> is after or at <paramref name="right"/>, whatever zone
    /// is assumed for one that has none.
    /// </summary>
    public static bool operator >=(XsdGYear left, XsdGYear right) => left._value.ComparePartially(right._value) >= 0;

    /// <summary>Reads a text such as <c>2030</c>, with or without whitespace around it.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The text is no gYear.</exception>
    /// <exception cref="OverflowException">The year does not fit an <see cref="int"/>.</exception>
    public static XsdGYear Parse(string text) => Parse(ValueText.Utf8Of(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static XsdGYear Parse(ReadOnlySpan<byte> utf8) => new(CalendarValue.Parse(utf8, BuiltInKind.GYear));

    /// <summary>As <see cref="Parse(string)"/>, but gives false where that throws.</summary>
    public static bool TryParse(string? text, out XsdGYear value) => TryParse(ValueText.Utf8Of(text ?? ""), out value);

    /// <inheritdoc cref="TryParse(string, out XsdGYear)"/>
    public static bool TryParse(ReadOnlySpan<byte> utf8, out XsdGYear value)
    {
        bool isValid = CalendarValue.TryParse(utf8, BuiltInKind.GYear, out var fields);
        value = new XsdGYear(fields);
        return isValid;
    }

    /// <summary>A total order for sorting, in which a value without a zone counts as UTC.</summary>
    public int CompareTo(XsdGYear other) => _value.CompareTo(other._value);

    /// <summary>Writes the text of <see cref="ToString"/> as UTF-8; false when there is too little room.</summary>
    public bool TryFormat(Span<byte> utf8, out int bytesWritten) =>
        _value.TryFormat(BuiltInKind.GYear, utf8, out bytesWritten);

    /// <summary>The value as XML spells it, in its own zone or without one.</summary>
    public override string ToString() => _value.Format(BuiltInKind.GYear);

    bool ITextValue<XsdGYear>.TryParse(string text, out XsdGYear value) => TryParse(text, out value);
}
