namespace SchemaGen.Datatypes.Lexical;

/// <summary>The fields of a duration, as digits without leading zeros (Datatypes 3.2.6).</summary>
internal ref struct DurationText
{
    public ReadOnlySpan<byte> Years, Months, Days, Hours, Minutes, Seconds;

    /// <summary>The digits after the point of the seconds, without trailing zeros.</summary>
    public ReadOnlySpan<byte> Fraction;

    /// <summary>False for a zero duration, however it is written.</summary>
    public bool IsNegative;

    /// <summary>The number of digits in the longest field, the fraction aside.</summary>
    public int LongestField;

    public readonly WideInteger TotalMonths => (WideInteger.Parse(Years) * 12) + WideInteger.Parse(Months);

    public readonly WideInteger TotalSeconds =>
        DurationSpan.SecondsOf(
            WideInteger.Parse(Days), WideInteger.Parse(Hours), WideInteger.Parse(Minutes), WideInteger.Parse(Seconds));

    /// <summary>Reads a text that is known to be valid.</summary>
    public static DurationText Of(ReadOnlySpan<byte> text) => TryParse(text, out var value) ? value : default;

    public static bool TryParse(ReadOnlySpan<byte> text, out DurationText value)
    {
        value = default;
        int index = text.StartsWith("-P"u8) ? 2 : text.StartsWith("P"u8) ? 1 : 0;
        if (index == 0)
            return false;

        int start = index;
        value.Years = value.ReadField(text, ref index, 'Y');
        value.Months = value.ReadField(text, ref index, 'M');
        value.Days = value.ReadField(text, ref index, 'D');
        if (index < text.Length && text[index] == 'T')
        {
            start = ++index;
            value.Hours = value.ReadField(text, ref index, 'H');
            value.Minutes = value.ReadField(text, ref index, 'M');
            value.ReadSeconds(text, ref index);
        }

        value.IsNegative = text[0] == '-' && value.LongestField + value.Fraction.Length > 0;
        return index > start && index == text.Length;
    }

    public readonly DurationSpan ToSpan() => new(IsNegative, TotalMonths, TotalSeconds, Fraction);

    private ReadOnlySpan<byte> ReadField(ReadOnlySpan<byte> text, scoped ref int index, char unit)
    {
        int end = Digits.Skip(text, index);
        if (end == index || end == text.Length || text[end] != unit)
            return default;

        var digits = Digits.WithoutLeadingZeros(text.Slice(index, end - index));
        LongestField = Math.Max(LongestField, digits.Length);
        index = end + 1;
        return digits;
    }

    // "If a decimal point is present, at least one digit must follow it."
    private void ReadSeconds(ReadOnlySpan<byte> text, scoped ref int index)
    {
        int point = Digits.Skip(text, index);
        if (point == text.Length || text[point] != '.')
        {
            Seconds = ReadField(text, ref index, 'S');
            return;
        }

        int end = Digits.Skip(text, point + 1);
        if (end == point + 1 || end == text.Length || text[end] != 'S')
            return;
        Seconds = Digits.WithoutLeadingZeros(text.Slice(index, point - index));
        Fraction = Digits.WithoutTrailingZeros(text.Slice(point + 1, end - point - 1));
        LongestField = Math.Max(LongestField, Seconds.Length);
        index = end + 1;
    }
}
