using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Checks dateTime, date, time and the five partial dates.</summary>
internal sealed class CalendarChecker(Datatype type) : ValueChecker(type)
{
    private readonly BuiltInKind _kind = type.Kind;
    private readonly Bound? _lower = type.Effective.Lower is { } lower ? new Bound(lower, type.Kind) : null;
    private readonly Bound? _upper = type.Effective.Upper is { } upper ? new Bound(upper, type.Kind) : null;

    public override Order Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        CalendarText.Of(left, _kind).ToInstant().CompareTo(CalendarText.Of(right, _kind).ToInstant());

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        bool isCommon = _lower is null && _upper is null && _kind switch
        {
            BuiltInKind.DateTime => CommonDates.IsDateTime(text),
            BuiltInKind.Date => CommonDates.IsDate(text),
            _ => _kind == BuiltInKind.Time && CommonDates.IsTime(text),
        };
        return isCommon ? Breach.None : CheckFields(text);
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        var value = CalendarText.Of(text, _kind).ToInstant();
        key.Append((byte)_kind);
        key.AppendFlag(value.HasZone);
        key.AppendWide(value.Seconds);
        key.AppendText(value.Fraction);
    }

    private Breach CheckFields(ReadOnlySpan<byte> text)
    {
        if (!CalendarText.TryParse(text, _kind, out var fields))
            return Breach.Spelling;
        if (fields.Year.Length > WideInteger.MostDigits)
            return Breach.NumberTooLong;
        if (_lower is null && _upper is null)
            return Breach.None;

        var value = fields.ToInstant();
        if (_lower is not null && !Obeys(value.CompareTo(_lower.Value), Order.Greater, _lower.Facet))
            return Breach.Lower;
        return _upper is null || Obeys(value.CompareTo(_upper.Value), Order.Less, _upper.Facet) ? Breach.None : Breach.Upper;
    }

    private sealed class Bound
    {
        private readonly WideInteger _seconds;
        private readonly byte[] _fraction;
        private readonly bool _hasZone;

        public Bound(Facet facet, BuiltInKind kind)
        {
            var value = CalendarText.Of(facet.Trimmed, kind).ToInstant();
            Facet = facet;
            _seconds = value.Seconds;
            _fraction = value.Fraction.ToArray();
            _hasZone = value.HasZone;
        }

        public Facet Facet { get; }

        public Instant Value => new(_seconds, _fraction, _hasZone);
    }
}
