using System.Runtime.CompilerServices;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Datatypes.Patterns;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// Judges the texts of one datatype, with all inherited facets flattened and parsed. This class has what every type
/// shares: whitespace, patterns and enumerations. A subclass for each family of types has the spelling, the other
/// facets and the keys.
/// </summary>
internal abstract class ValueChecker
{
    private readonly Facet[][] _patternSteps;
    private readonly bool _isEnumerated;
    private readonly bool _mustNormalize;
    private readonly bool _checksText;
    private readonly bool _hasPatternsOrAssertions;
    private EnumeratedValues? _enumeration;
    private Matcher? _onlyPattern;

    /// <param name="type">The datatype to judge for.</param>
    /// <param name="seesInnerWhitespace">
    /// False when trimming does as well as collapsing, because inner whitespace is wrong or ignored anyway.
    /// </param>
    protected ValueChecker(Datatype type, bool seesInnerWhitespace = false)
    {
        Type = type;
        Whitespace = type.Whitespace;
        _patternSteps = type.Effective.PatternSteps;
        _isEnumerated = type.Effective.Enumeration is not null;
        _hasPatternsOrAssertions = _patternSteps.Length + type.Effective.Assertions.Length > 0;
        HasTextFacets = _isEnumerated || _hasPatternsOrAssertions;
        _checksText = HasTextFacets && type.Variety != DatatypeVariety.Union;
        _mustNormalize = seesInnerWhitespace && Whitespace != WhitespaceRule.Preserve;
    }

    public Datatype Type { get; }

    public WhitespaceRule Whitespace { get; }

    protected bool HasTextFacets { get; }

    private EnumeratedValues Enumeration => _enumeration ??= new EnumeratedValues(Type);

    public static ValueChecker For(Datatype type)
    {
        if (type.Variety != DatatypeVariety.Atomic)
            return type.Variety == DatatypeVariety.List ? new ListChecker(type) : new UnionChecker(type);

        return type.Primitive switch
        {
            BuiltInKind.AnySimpleType or BuiltInKind.String or BuiltInKind.AnyUri => new StringChecker(type),
            BuiltInKind.Boolean => new BooleanChecker(type),
            BuiltInKind.Decimal => new DecimalChecker(type),
            BuiltInKind.Float or BuiltInKind.Double => new FloatChecker(type),
            BuiltInKind.Duration => new DurationChecker(type),
            BuiltInKind.HexBinary or BuiltInKind.Base64Binary => new BinaryChecker(type),
            BuiltInKind.QName or BuiltInKind.Notation => new QNameChecker(type),
            BuiltInKind.Error => new ErrorChecker(type),
            _ => new CalendarChecker(type),
        };
    }

    public Breach Check(ReadOnlySpan<byte> raw, IPrefixResolver prefixes)
    {
        var text = Whitespace == WhitespaceRule.Collapse ? WhitespaceText.Trim(raw) : raw;
        if (_mustNormalize && !WhitespaceText.IsNormal(text, Whitespace))
            return CheckNormalized(text, prefixes);
        var breach = CheckValue(text, prefixes);
        return _checksText && breach == Breach.None ? CheckTextFacets(this, text, prefixes) : breach;
    }

    /// <summary>
    /// The checker that gives a valid text its value: this one, or for a union that of an atomic or list member.
    /// Null for an invalid text.
    /// </summary>
    public virtual ValueChecker? Resolve(ReadOnlySpan<byte> raw, IPrefixResolver prefixes) =>
        Check(raw, prefixes) == Breach.None ? this : null;

    /// <summary>Appends the key of a text that this checker has resolved to itself.</summary>
    public void AppendKey(ReadOnlySpan<byte> raw, IPrefixResolver prefixes, ByteBuffer key) =>
        AppendValueKey(Whitespace == WhitespaceRule.Collapse ? WhitespaceText.Trim(raw) : raw, prefixes, key);

    public int MatchEnumeration(ReadOnlySpan<byte> raw, IPrefixResolver prefixes)
    {
        if (!_isEnumerated)
            return -1;
        int index = Enumeration.FindSpelling(raw);
        return index < 0 && Resolve(raw, prefixes) is { } judge ? Enumeration.FindValue(judge, raw, prefixes) : index;
    }

    /// <summary>Orders two valid, trimmed texts of an ordered type.</summary>
    public virtual Order Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) => Order.Indeterminate;

    /// <summary>What the length facets count in a valid, normalised text.</summary>
    public virtual int Measure(ReadOnlySpan<byte> text) => Utf8Text.Length(text);

    /// <summary>
    /// Checks a normalised text against the patterns; <paramref name="failed"/> is the derivation step that it fails.
    /// </summary>
    public Breach CheckPatterns(ReadOnlySpan<byte> text, out Facet[]? failed)
    {
        foreach (var step in _patternSteps)
        {
            var breach = Breach.Pattern;
            for (int i = 0; i < step.Length && breach != Breach.None; i++)
            {
                var verdict = (step[i].Pattern ??= Pattern.Compile(step[i].Value)).Match(text);
                if (verdict != PatternVerdict.Mismatch)
                    breach = verdict == PatternVerdict.Match ? Breach.None : Breach.PatternTooCostly;
            }

            if (breach != Breach.None)
            {
                failed = step;
                return breach;
            }
        }

        if (_patternSteps is [[var only]] && Type.Effective.Assertions.Length == 0)
            _onlyPattern = only.Pattern!.Matcher;
        failed = null;
        return Breach.None;
    }

    /// <summary>
    /// The first assertion that a text fails, whose value <paramref name="judge"/> gives; null for none.
    /// </summary>
    public Facet? FailedAssertion(ValueChecker judge, ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        foreach (var facet in Type.Effective.Assertions)
        {
            if (!facet.Test!.Holds(judge, text, prefixes))
                return facet;
        }

        return null;
    }

    /// <summary>
    /// Whether a value that stands in this order to a bound obeys it; <paramref name="inside"/> is the allowed side.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static bool Obeys(Order order, Order inside, Facet bound) =>
        order == inside || (order == Order.Equal && !bound.IsExclusive);

    /// <summary>
    /// Checks the spelling, and every facet but pattern and enumeration.
    /// A union checks those too, as only it knows the member.
    /// </summary>
    protected abstract Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes);

    /// <summary>
    /// The text is valid, and trimmed if the type collapses whitespace, but not otherwise normalised.
    /// </summary>
    protected abstract void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key);

    /// <summary>
    /// Checks enumeration, patterns and assertions on a normalised text, whose value <paramref name="judge"/> gives.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Breach CheckTextFacets(ValueChecker judge, ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        if (_isEnumerated && Enumeration.FindSpelling(text) < 0 && Enumeration.FindValue(judge, text, prefixes) < 0)
            return Breach.Enumeration;
        return !_hasPatternsOrAssertions || _onlyPattern?.Match(text) == PatternVerdict.Match
            ? Breach.None
            : CheckPatternsAndAssertions(judge, text, prefixes);
    }

    private Breach CheckPatternsAndAssertions(ValueChecker judge, ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        var breach = CheckPatterns(text, out _);
        return breach == Breach.None && FailedAssertion(judge, text, prefixes) is not null ? Breach.Assertion : breach;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Breach CheckNormalized(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        using var scratch = Scratch.Borrow();
        WhitespaceText.Append(text, Whitespace, scratch.Buffer);
        return Check(scratch.Buffer.Span, prefixes);
    }
}
