using System.ComponentModel;
using System.Text;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Datatypes.Values;
using SchemaGen.Text;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Datatypes;

/// <summary>
/// An <c>xs:duration</c>. It keeps its parts as they were written, so <c>PT36H</c> stays <c>PT36H</c>, but compares by
/// value: that equals <c>P1DT12H</c>, while <c>P1M</c> is neither shorter nor longer than <c>P30D</c>.
/// </summary>
[TypeConverter(typeof(TextConverter<XsdDuration>))]
[JsonConverter(typeof(TextJsonConverter<XsdDuration>))]
public readonly record struct XsdDuration : IComparable<XsdDuration>, ITextValue<XsdDuration>
{
    private const long LargestPart = 999_999_999_999_999_999;
    private readonly SecondFraction _fraction;

    /// <summary>
    /// Joins parts of up to 18 digits, none of which may be negative;
    /// <paramref name="isNegative"/> turns the whole round.
    /// </summary>
    public XsdDuration(
        long years = 0,
        long months = 0,
        long days = 0,
        long hours = 0,
        long minutes = 0,
        long seconds = 0,
        int nanoseconds = 0,
        bool isNegative = false)
    {
        (Years, Months, Days) = (Part(years, nameof(years)), Part(months, nameof(months)), Part(days, nameof(days)));
        (Hours, Minutes, Seconds) =
            (Part(hours, nameof(hours)), Part(minutes, nameof(minutes)), Part(seconds, nameof(seconds)));
        _fraction = SecondFraction.OfArgument(nanoseconds);
        IsNegative = isNegative && (years | months | days | hours | minutes | seconds | (long)nanoseconds) != 0;
    }

    private XsdDuration(in DurationText text)
    {
        Years = Digits.Value(text.Years);
        Months = Digits.Value(text.Months);
        Days = Digits.Value(text.Days);
        Hours = Digits.Value(text.Hours);
        Minutes = Digits.Value(text.Minutes);
        Seconds = Digits.Value(text.Seconds);
        _fraction = SecondFraction.Of(text.Fraction);
        IsNegative = text.IsNegative;
    }

    /// <summary>True for a duration that goes back in time. The parts themselves are never negative.</summary>
    public bool IsNegative { get; }

    /// <summary>The number written before <c>Y</c>.</summary>
    public long Years { get; }

    /// <summary>The number written before the first <c>M</c>; it may be 12 or more.</summary>
    public long Months { get; }

    /// <summary>The number written before <c>D</c>.</summary>
    public long Days { get; }

    /// <summary>The number written before <c>H</c>; it may be 24 or more.</summary>
    public long Hours { get; }

    /// <summary>The number written before the <c>M</c> after <c>T</c>; it may be 60 or more.</summary>
    public long Minutes { get; }

    /// <summary>The whole number written before <c>S</c>; it may be 60 or more.</summary>
    public long Seconds { get; }

    /// <summary>
    /// The first nine digits of the fraction of the seconds. Finer digits are kept, compared and written too.
    /// </summary>
    public int Nanoseconds => _fraction.Nanoseconds;

    private WideInteger TotalMonths => (WideInteger.Of(Years) * 12) + WideInteger.Of(Months);

    private WideInteger TotalSeconds =>
        DurationSpan.SecondsOf(
            WideInteger.Of(Days), WideInteger.Of(Hours), WideInteger.Of(Minutes), WideInteger.Of(Seconds));

    /// <summary>The same length in days, hours, minutes and seconds.</summary>
    public static implicit operator XsdDuration(TimeSpan value) => new(
        days: Math.Abs(value.Days),
        hours: Math.Abs(value.Hours),
        minutes: Math.Abs(value.Minutes),
        seconds: Math.Abs(value.Seconds),
        nanoseconds: SecondFraction.OfTicks(value.Ticks).Nanoseconds,
        isNegative: value.Ticks < 0);

    /// <inheritdoc cref="ToTimeSpan"/>
    public static explicit operator TimeSpan(XsdDuration value) => value.ToTimeSpan();

    /// <summary>True when <paramref name="left"/> is less, however long the months are.</summary>
    public static bool operator <(XsdDuration left, XsdDuration right) => left.OrderTo(right) is Order.Less;

    /// <summary>True when <paramref name="left"/> is equal, or less however long the months are.</summary>
    public static bool operator <=(XsdDuration left, XsdDuration right) =>
        left.OrderTo(right) is Order.Less or Order.Equal;

    /// <summary>True when <paramref name="left"/> is greater, however long the months are.</summary>
    public static bool operator >(XsdDuration left, XsdDuration right) => right < left;

    /// <summary>True when <paramref name="left"/> is equal, or greater however long the months are.</summary>
    public static bool operator >=(XsdDuration left, XsdDuration right) => right <= left;

    /// <summary>Reads a text such as <c>P1Y2M3DT4H5M6.7S</c>, with or without whitespace around it.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The text is no duration.</exception>
    /// <exception cref="OverflowException">A part has more than 18 digits.</exception>
    public static XsdDuration Parse(string text) => Parse(ValueText.Utf8Of(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static XsdDuration Parse(ReadOnlySpan<byte> utf8) => TryParse(utf8, out var value)
        ? value
        : throw (DurationText.TryParse(WhitespaceText.Trim(utf8), out _)
            ? ValueText.Overflow(utf8, nameof(XsdDuration))
            : ValueText.Misspelt(BuiltInKind.Duration, utf8));

    /// <summary>As <see cref="Parse(string)"/>, but gives false where that throws.</summary>
    public static bool TryParse(string? text, out XsdDuration value) =>
        TryParse(ValueText.Utf8Of(text ?? ""), out value);

    /// <inheritdoc cref="TryParse(string, out XsdDuration)"/>
    public static bool TryParse(ReadOnlySpan<byte> utf8, out XsdDuration value)
    {
        bool fits = DurationText.TryParse(WhitespaceText.Trim(utf8), out var text)
            && text.LongestField <= Digits.MostInLong;
        value = fits ? new XsdDuration(text) : default;
        return fits;
    }

    /// <summary>The same length of time. Digits finer than 100 nanoseconds are dropped.</summary>
    /// <exception cref="InvalidOperationException">
    /// The duration has years or months, which have no fixed length; use <see cref="AddTo"/>.
    /// </exception>
    /// <exception cref="OverflowException">It is too long for a <see cref="TimeSpan"/>.</exception>
    public TimeSpan ToTimeSpan() => (Years | Months) == 0
        ? DayTimePart()
        : throw new InvalidOperationException(
            $"{this} has years or months, whose length depends on the date. Use AddTo.");

    /// <summary>
    /// Adds the years and months, keeping the day or the month's last one, and then the rest (Datatypes, appendix E).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The result is outside the years 1 to 9999.</exception>
    public DateTimeOffset AddTo(DateTimeOffset start)
    {
        int months = TotalMonths.CompareTo(int.MaxValue) < 0 ? (int)TotalMonths.Small : int.MaxValue;
        return start.AddMonths(IsNegative ? -months : months) + DayTimePart();
    }

    /// <summary>A total order for sorting, which agrees with the operators wherever they decide.</summary>
    public int CompareTo(XsdDuration other) =>
        ToSpan(stackalloc byte[SecondFraction.Places])
            .CompareTotally(other.ToSpan(stackalloc byte[SecondFraction.Places]));

    /// <summary>True when both have the same effect on every date.</summary>
    public bool Equals(XsdDuration other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var span = ToSpan(stackalloc byte[SecondFraction.Places]);
        return span.Seconds.Small.GetHashCode() ^ (span.Months << 18) ^ Nanoseconds;
    }

    /// <summary>Writes the text of <see cref="ToString"/> as UTF-8; false when there is too little room.</summary>
    public bool TryFormat(Span<byte> utf8, out int bytesWritten)
    {
        using var scratch = Scratch.Borrow();
        return ValueText.TryCopy(Write(scratch.Buffer), utf8, out bytesWritten);
    }

    /// <summary>The value as XML spells it, without the parts that are zero.</summary>
    public override string ToString()
    {
        using var scratch = Scratch.Borrow();
        return Encoding.UTF8.GetString(Write(scratch.Buffer));
    }

    bool ITextValue<XsdDuration>.TryParse(string text, out XsdDuration value) => TryParse(text, out value);

    private static long Part(long value, string name) =>
        value is >= 0 and <= LargestPart ? value : throw new ArgumentOutOfRangeException(name);

    private static void WritePart(ByteBuffer text, long value, char unit)
    {
        if (value == 0)
            return;
        text.AppendNumber('\0', value, 1);
        text.Append((byte)unit);
    }

    private Order OrderTo(XsdDuration other) =>
        ToSpan(stackalloc byte[SecondFraction.Places]).CompareTo(other.ToSpan(stackalloc byte[SecondFraction.Places]));

    private DurationSpan ToSpan(Span<byte> room) =>
        new(IsNegative, TotalMonths, TotalSeconds, _fraction.ToDigits(room));

    private TimeSpan DayTimePart()
    {
        var seconds = TotalSeconds;
        decimal ticks = (((decimal)seconds.Small * TimeSpan.TicksPerSecond) + _fraction.Ticks) * (IsNegative ? -1 : 1);
        return seconds.IsSmall && ticks is >= long.MinValue and <= long.MaxValue
            ? new TimeSpan((long)ticks)
            : throw new OverflowException($"{this} is too long for a TimeSpan");
    }

    private ReadOnlySpan<byte> Write(ByteBuffer text)
    {
        text.Append(IsNegative ? "-P"u8 : "P"u8);
        WritePart(text, Years, 'Y');
        WritePart(text, Months, 'M');
        WritePart(text, Days, 'D');
        bool hasSeconds = Seconds != 0 || !_fraction.IsZero || (Years | Months | Days | Hours | Minutes) == 0;
        if (hasSeconds || (Hours | Minutes) != 0)
            text.Append((byte)'T');
        WritePart(text, Hours, 'H');
        WritePart(text, Minutes, 'M');
        if (hasSeconds)
        {
            text.AppendNumber('\0', Seconds, 1);
            _fraction.WriteTo(text);
            text.Append((byte)'S');
        }

        return text.Span;
    }
}
