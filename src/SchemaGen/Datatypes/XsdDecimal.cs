using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Text;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Datatypes.Values;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Datatypes;

/// <summary>
/// An <c>xs:decimal</c> of any size and precision.
/// Like <see cref="decimal"/> it keeps trailing zeros, and ignores them when comparing.
/// </summary>
[TypeConverter(typeof(TextConverter<XsdDecimal>))]
[JsonConverter(typeof(TextJsonConverter<XsdDecimal>))]
public readonly record struct XsdDecimal : IComparable<XsdDecimal>, ITextValue<XsdDecimal>
{
    /// <summary>
    /// The number <paramref name="unscaled"/> / 10^<paramref name="scale"/>; the scale cannot be negative.
    /// </summary>
    public XsdDecimal(BigInteger unscaled, int scale)
    {
        Unscaled = unscaled;
        Scale = scale >= 0 ? scale : throw new ArgumentOutOfRangeException(nameof(scale));
    }

    /// <summary>All the digits, as if there were no point.</summary>
    public BigInteger Unscaled { get; }

    /// <summary>How many of the digits stand after the point.</summary>
    public int Scale { get; }

    /// <summary>The same number, with the same trailing zeros.</summary>
    public static implicit operator XsdDecimal(decimal value) => Parse(XsdValue.Format(value));

    /// <summary>The same whole number.</summary>
    public static implicit operator XsdDecimal(long value) => new(value, 0);

    /// <summary>The same whole number.</summary>
    public static implicit operator XsdDecimal(BigInteger value) => new(value, 0);

    /// <inheritdoc cref="ToDecimal"/>
    public static explicit operator decimal(XsdDecimal value) => value.ToDecimal();

    /// <inheritdoc cref="ToDouble"/>
    public static explicit operator double(XsdDecimal value) => value.ToDouble();

    /// <summary>The exact sum, with the larger of the two scales.</summary>
    public static XsdDecimal operator +(XsdDecimal left, XsdDecimal right)
    {
        int scale = Math.Max(left.Scale, right.Scale);
        return new XsdDecimal(left.At(scale) + right.At(scale), scale);
    }

    /// <summary>The exact difference, with the larger of the two scales.</summary>
    public static XsdDecimal operator -(XsdDecimal left, XsdDecimal right) => left + -right;

    /// <summary>The number with the other sign.</summary>
    public static XsdDecimal operator -(XsdDecimal value) => new(-value.Unscaled, value.Scale);

    /// <summary>The exact product, whose scale is the sum of the two.</summary>
    public static XsdDecimal operator *(XsdDecimal left, XsdDecimal right) =>
        new(left.Unscaled * right.Unscaled, checked(left.Scale + right.Scale));

    /// <summary>True when <paramref name="left"/> is the smaller number.</summary>
    public static bool operator <(XsdDecimal left, XsdDecimal right) => left.CompareTo(right) < 0;

    /// <summary>True unless <paramref name="left"/> is the larger number.</summary>
    public static bool operator <=(XsdDecimal left, XsdDecimal right) => left.CompareTo(right) <= 0;

    /// <summary>True when <paramref name="left"/> is the larger number.</summary>
    public static bool operator >(XsdDecimal left, XsdDecimal right) => left.CompareTo(right) > 0;

    /// <summary>True unless <paramref name="left"/> is the smaller number.</summary>
    public static bool operator >=(XsdDecimal left, XsdDecimal right) => left.CompareTo(right) >= 0;

    /// <summary>Reads a text such as <c>-12.50</c>, with or without whitespace around it.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The text is no decimal.</exception>
    public static XsdDecimal Parse(string text) => Parse(ValueText.Utf8Of(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static XsdDecimal Parse(ReadOnlySpan<byte> utf8) =>
        TryParse(utf8, out var value) ? value : throw ValueText.Misspelt(BuiltInKind.Decimal, utf8);

    /// <summary>As <see cref="Parse(string)"/>, but gives false where that throws.</summary>
    public static bool TryParse(string? text, out XsdDecimal value) =>
        TryParse(ValueText.Utf8Of(text ?? ""), out value);

    /// <inheritdoc cref="TryParse(string, out XsdDecimal)"/>
    public static bool TryParse(ReadOnlySpan<byte> utf8, out XsdDecimal value)
    {
        value = default;
        var text = WhitespaceText.Trim(utf8);
        if (ShortNumber.TryParse(text, out long digits, out int scale))
        {
            value = new XsdDecimal(digits, scale);
            return true;
        }

        if (!DecimalText.TryParse(text, allowPoint: true, out _))
            return false;
        var unscaled = BigInteger.Parse(
            Encoding.UTF8.GetString(text).Replace(".", ""),
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture);
        value = new XsdDecimal(unscaled, DecimalText.WrittenScale(text));
        return true;
    }

    /// <summary>The same number. It is never rounded.</summary>
    /// <exception cref="OverflowException">It has too many digits for a <see cref="decimal"/>.</exception>
    public decimal ToDecimal() => XsdValue.ParseDecimal(ValueText.Utf8Of(ToString()));

    /// <summary>The nearest <see cref="double"/>.</summary>
    public double ToDouble() => FloatText.ToDouble(ValueText.Utf8Of(ToString()));

    /// <summary>Orders by value.</summary>
    public int CompareTo(XsdDecimal other) => (this - other).Unscaled.Sign;

    /// <summary>True for the same value: 1.5 equals 1.50.</summary>
    public bool Equals(XsdDecimal other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override int GetHashCode() =>
        StringComparer.Ordinal.GetHashCode(Scale == 0 ? ToString() : ToString().TrimEnd('0').TrimEnd('.'));

    /// <summary>Writes the text of <see cref="ToString"/> as UTF-8; false when there is too little room.</summary>
    public bool TryFormat(Span<byte> utf8, out int bytesWritten) =>
        ValueText.TryCopy(ValueText.Utf8Of(ToString()), utf8, out bytesWritten);

    /// <summary>The value as XML spells it, with <see cref="Scale"/> digits after the point.</summary>
    public override string ToString()
    {
        string digits = XsdValue.Format(BigInteger.Abs(Unscaled)).PadLeft(Scale + 1, '0');
        return (Unscaled.Sign < 0 ? "-" : "") + (Scale == 0 ? digits : digits.Insert(digits.Length - Scale, "."));
    }

    bool ITextValue<XsdDecimal>.TryParse(string text, out XsdDecimal value) => TryParse(text, out value);

    private BigInteger At(int scale) => scale == Scale ? Unscaled : Unscaled * BigInteger.Pow(10, scale - Scale);
}
