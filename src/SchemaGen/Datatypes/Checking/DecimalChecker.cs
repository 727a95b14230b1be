using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Checks decimal and the integer types. It compares digits, so no number is too large and none is rounded.</summary>
internal sealed class DecimalChecker(Datatype type) : ValueChecker(type)
{
    private readonly bool _allowsPoint = !type.IsInteger;
    private readonly int _totalDigits = type.Effective.TotalDigits?.Count ?? int.MaxValue;
    private readonly int _fractionDigits = type.Effective.FractionDigits?.Count ?? int.MaxValue;
    private readonly Bound? _lower = type.Effective.Lower is { } lower ? new Bound(lower) : null;
    private readonly Bound? _upper = type.Effective.Upper is { } upper ? new Bound(upper) : null;

    public override Order Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) => (Order)DecimalText.Of(left).CompareTo(DecimalText.Of(right));

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        if (!DecimalText.TryParse(text, _allowsPoint, out var value))
            return Breach.Spelling;
        if (_lower is { } lower && value.CompareTo(lower.Value) < lower.Margin)
            return Breach.Lower;
        if (_upper is { } upper && value.CompareTo(upper.Value) > -upper.Margin)
            return Breach.Upper;
        return value.Fraction.Length > _fractionDigits ? Breach.FractionDigits : value.TotalDigits > _totalDigits ? Breach.TotalDigits : Breach.None;
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        var value = DecimalText.Of(text);
        key.Append((byte)BuiltInKind.Decimal);
        key.AppendFlag(value.IsNegative);
        key.AppendText(value.Whole);
        key.AppendText(value.Fraction);
    }

    private sealed class Bound
    {
        private readonly bool _isNegative;
        private readonly byte[] _whole;
        private readonly byte[] _fraction;

        public Bound(Facet facet)
        {
            var value = DecimalText.Of(facet.Trimmed);
            _isNegative = value.IsNegative;
            _whole = value.Whole.ToArray();
            _fraction = value.Fraction.ToArray();
            Margin = facet.IsExclusive ? 1 : 0;
        }

        /// <summary>1 when a value must not equal the bound.</summary>
        public int Margin { get; }

        public DecimalText Value => new(_isNegative, _whole, _fraction);
    }
}
