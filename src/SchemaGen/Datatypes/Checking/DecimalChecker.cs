using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// Checks decimal and the integer types. It compares digits, so no number is too large and none is rounded.
/// </summary>
internal sealed class DecimalChecker : ValueChecker
{
    private readonly bool _allowsPoint;
    private readonly int _totalDigits;
    private readonly int _fractionDigits;
    private readonly double _surelyFrom;
    private readonly double _surelyUpTo;

    public DecimalChecker(Datatype type)
        : base(type)
    {
        _allowsPoint = !type.IsInteger;
        _totalDigits = type.Effective.TotalDigits?.Count ?? int.MaxValue;
        _fractionDigits = type.Effective.FractionDigits?.Count ?? int.MaxValue;
        _surelyFrom = RoughlyInside(type.Effective.Lower, 1);
        _surelyUpTo = RoughlyInside(type.Effective.Upper, -1);
    }

    public override Order Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        (Order)DecimalText.Of(left).CompareTo(DecimalText.Of(right));

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        bool isSurelyValid = _allowsPoint
            ? ShortNumber.TryParseRoughly(text, _totalDigits, _fractionDigits, out double rough)
                && rough >= _surelyFrom
                && rough <= _surelyUpTo
            : ShortNumber.TryParseInteger(text, out long whole)
                && text.Length <= Math.Min(_totalDigits, FloatText.MostExactDigits)
                && whole >= _surelyFrom && whole <= _surelyUpTo;
        return isSurelyValid ? Breach.None : CheckDigits(text);
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        var value = DecimalText.Of(text);
        key.Append((byte)BuiltInKind.Decimal);
        key.AppendFlag(value.IsNegative);
        key.AppendText(value.Whole);
        key.AppendText(value.Fraction);
    }

    // The outermost rough value (see ShortNumber) that obeys a bound for certain.
    // Inside is 1 for a lower bound and -1 for an upper one.
    private static double RoughlyInside(Facet? bound, int inside)
    {
        if (bound is null)
            return inside * double.NegativeInfinity;
        var value = DecimalText.Of(bound.Trimmed);
        double size = value.Whole.Length > FloatText.MostExactDigits
            ? double.MaxValue
            : Digits.Value(value.Whole) + (value.Fraction.IsEmpty ? 0 : 0.5);
        return (value.IsNegative ? -size : size) + (bound.IsExclusive || !value.Fraction.IsEmpty ? inside * 0.5 : 0);
    }

    private Breach CheckDigits(ReadOnlySpan<byte> text)
    {
        if (!DecimalText.TryParse(text, _allowsPoint, out var value))
            return Breach.Spelling;
        if (Type.Effective.Lower is { } lower && !Obeys(Compare(text, lower.Trimmed), Order.Greater, lower))
            return Breach.Lower;
        if (Type.Effective.Upper is { } upper && !Obeys(Compare(text, upper.Trimmed), Order.Less, upper))
            return Breach.Upper;
        return value.Fraction.Length > _fractionDigits ? Breach.FractionDigits
            : value.TotalDigits > _totalDigits ? Breach.TotalDigits
            : Breach.None;
    }
}
