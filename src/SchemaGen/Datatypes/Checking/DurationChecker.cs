using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Checks duration, dayTimeDuration and yearMonthDuration.</summary>
internal sealed class DurationChecker(Datatype type) : ValueChecker(type)
{
    private readonly Facet? _lower = type.Effective.Lower;
    private readonly Facet? _upper = type.Effective.Upper;

    public override Order Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        DurationText.Of(left).ToSpan().CompareTo(DurationText.Of(right).ToSpan());

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        if (!DurationText.TryParse(text, out var value) || (Type.Is11 && !IsSpeltFor11(text)))
            return Breach.Spelling;
        if (value.LongestField > WideInteger.MostDigits)
            return Breach.NumberTooLong;
        if (_lower is not null && !Obeys(Compare(text, _lower.Trimmed), Order.Greater, _lower))
            return Breach.Lower;
        return _upper is null || Obeys(Compare(text, _upper.Trimmed), Order.Less, _upper) ? Breach.None : Breach.Upper;
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        var value = DurationText.Of(text).ToSpan();
        key.Append((byte)BuiltInKind.Duration);
        key.AppendFlag(value.IsNegative);
        key.AppendInt32(value.Months);
        key.AppendWide(value.Seconds);
        key.AppendText(value.Fraction);
    }

    // A fraction needs a digit before its point, and the two derived types have only some of the units.
    private bool IsSpeltFor11(ReadOnlySpan<byte> text)
    {
        if (text.IndexOf((byte)'.') is > 0 and int point && !Digits.Is(text[point - 1]))
            return false;
        if (Type.Kind == BuiltInKind.Duration)
            return true;
        if (Type.Kind == BuiltInKind.YearMonthDuration)
            return text.IndexOfAny((byte)'D', (byte)'T') < 0;

        int time = text.IndexOf((byte)'T');
        var date = time < 0 ? text : text.Slice(0, time);
        return date.IndexOfAny((byte)'Y', (byte)'M') < 0;
    }
}
