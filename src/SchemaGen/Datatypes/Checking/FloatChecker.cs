using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// Checks float and double. Facets apply to the value after rounding, and a text is converted only when one needs it.
/// </summary>
internal sealed class FloatChecker : ValueChecker
{
    private readonly Facet? _lower;
    private readonly Facet? _upper;
    private readonly double _least;
    private readonly double _most;

    public FloatChecker(Datatype type)
        : base(type)
    {
        _lower = type.Effective.Lower;
        _upper = type.Effective.Upper;
        _least = _lower is null ? 0 : ValueOf(_lower.Trimmed);
        _most = _upper is null ? 0 : ValueOf(_upper.Trimmed);
    }

    public override Order Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        FloatText.Compare(ValueOf(left), ValueOf(right));

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        if (!FloatText.IsValid(text) && !(Type.Is11 && FloatText.IsPlusInfinity(text)))
            return Breach.Spelling;
        if (_lower is null && _upper is null)
            return Breach.None;

        double value = ValueOf(text);

        // In 1.1 NaN does not equal itself, so it is within no bound.
        if (double.IsNaN(value) && Type.Is11)
            return _lower is null ? Breach.Upper : Breach.Lower;
        if (_lower is not null && !Obeys(FloatText.Compare(value, _least), Order.Greater, _lower))
            return Breach.Lower;
        return _upper is null || Obeys(FloatText.Compare(value, _most), Order.Less, _upper)
            ? Breach.None
            : Breach.Upper;
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        double value = ValueOf(text);
        key.Append((byte)Type.Kind);
        key.AppendInt64(value == 0 ? 0 : double.IsNaN(value) ? -1 : BitConverter.DoubleToInt64Bits(value));
    }

    private double ValueOf(ReadOnlySpan<byte> text) =>
        Type.Kind == BuiltInKind.Float ? FloatText.ToSingle(text) : FloatText.ToDouble(text);
}
