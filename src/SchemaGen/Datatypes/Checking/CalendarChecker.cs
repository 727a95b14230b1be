using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Checks dateTime, date, time and the five partial dates.</summary>
internal sealed class CalendarChecker(Datatype type) : ValueChecker(type)
{
    private readonly BuiltInKind _kind = type.Primitive;
    private readonly Bound? _lower = type.Effective.Lower is { } lower ? new Bound(lower, type) : null;
    private readonly Bound? _upper = type.Effective.Upper is { } upper ? new Bound(upper, type) : null;
    private readonly bool? _needsZone = type.Effective.NeedsZone;

    public override Order Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        InstantOf(left, Type).CompareTo(InstantOf(right, Type));

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        bool isCommon = _lower is null && _upper is null && _needsZone is null && _kind switch
        {
            BuiltInKind.DateTime => CommonDates.IsDateTime(text),
            BuiltInKind.Date => CommonDates.IsDate(text),
            _ => _kind == BuiltInKind.Time && CommonDates.IsTime(text),
        };
        return isCommon ? Breach.None : CheckFields(text);
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        var value = InstantOf(text, Type);
        key.Append((byte)_kind);
        key.AppendFlag(value.HasZone);
        key.AppendWide(value.Seconds);
        key.AppendText(value.Fraction);
    }

    private static Instant InstantOf(ReadOnlySpan<byte> text, Datatype type) =>
        CalendarText.Of(text, type.Primitive, type.Is11).ToInstant();

    private Breach CheckFields(ReadOnlySpan<byte> text)
    {
        if (!CalendarText.TryParse(text, _kind, out var fields, Type.Is11))
            return Breach.Spelling;
        if (fields.Year.Length > WideInteger.MostDigits)
            return Breach.NumberTooLong;
        if (_needsZone == (fields.Zone == CalendarText.NoZone))
            return Breach.Timezone;
        if (_lower is null && _upper is null)
            return Breach.None;

        var value = fields.ToInstant();
        if (_lower is not null && !Obeys(value.CompareTo(_lower.Value), Order.Greater, _lower.Facet))
            return Breach.Lower;
        return _upper is null || Obeys(value.CompareTo(_upper.Value), Order.Less, _upper.Facet)
            ? Breach.None
            : Breach.Upper;
    }

    private sealed class Bound
    {
        private readonly WideInteger _seconds;
        private readonly byte[] _fraction;
        private readonly bool _hasZone;

        public Bound(Facet facet, Datatype type)
        {
            var value = InstantOf(facet.Trimmed, type);
            Facet = facet;
            _seconds = value.Seconds;
            _fraction = value.Fraction.ToArray();
            _hasZone = value.HasZone;
        }

        public Facet Facet { get; }

        public Instant Value => new(_seconds, _fraction, _hasZone);
    }
}
