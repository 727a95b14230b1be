using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// Checks the facets of one restriction against the constraints of Datatypes 4.1.5 and 4.3, with
/// one fault at most for each.
/// </summary>
internal sealed class FacetRules(Datatype baseType, Action<Facet, Fault> report)
{
    private readonly FacetSet _inherited = baseType.Effective;
    private readonly Facet?[] _own = new Facet?[FacetKinds.Count];

    /// <summary>Reports the facets that break a rule, and returns the others.</summary>
    public IReadOnlyList<Facet> KeepSound(IReadOnlyList<Facet> facets)
    {
        var sound = new List<Facet>(facets.Count);
        foreach (var facet in facets)
        {
            if (Keep(facet, CheckAlone(facet)))
                sound.Add(_own[(int)facet.Kind] = facet);
        }

        // A facet that is dropped no longer contradicts its partner, so a pair gives one fault.
        sound.RemoveAll(facet => !Keep(facet, CheckAgainstOthers(facet)));
        return sound;
    }

    private static bool IsBound(FacetKind kind) => kind is >= FacetKind.MaxInclusive and <= FacetKind.MinExclusive;

    private static Order CompareCounts(Facet left, Facet right) =>
        (Order)DecimalText.Of(left.Trimmed).CompareTo(DecimalText.Of(right.Trimmed));

    private bool Keep(Facet facet, Fault? fault)
    {
        if (fault is null)
            return true;
        report(facet, fault);
        if (_own[(int)facet.Kind] == facet)
            _own[(int)facet.Kind] = null;
        return false;
    }

    private Fault? CheckAlone(Facet facet)
    {
        if (!Applies(facet.Kind))
        {
            var applicable = new List<string>();
            for (FacetKind kind = 0; (int)kind < FacetKinds.Count; kind++)
            {
                if (Applies(kind) && !FacetKinds.IsNewIn11(kind))
                    applicable.Add(FacetKinds.NameOf(kind));
            }

            return FacetErrors.NotApplicable(facet.Name, baseType.DisplayName, [.. applicable]);
        }

        return facet.Kind switch
        {
            FacetKind.Pattern => CheckPattern(facet),
            FacetKind.Enumeration => CheckIsValueOf(baseType, facet, "enumeration-valid-restriction"),
            FacetKind.Assertion => null,
            _ when _own[(int)facet.Kind] is not null => FacetErrors.Repeated(facet.Name),
            FacetKind.ExplicitTimezone => CheckTimezone(facet),
            FacetKind.WhiteSpace => CheckWhiteSpace(facet),
            _ => IsBound(facet.Kind) ? CheckBound(facet) : CheckCount(facet),
        };
    }

    // cos-applicable-facets
    private bool Applies(FacetKind kind)
    {
        if (kind == FacetKind.Assertion)
            return baseType.Variety != DatatypeVariety.Atomic || baseType.Primitive != BuiltInKind.AnySimpleType;
        if (kind == FacetKind.ExplicitTimezone)
            return baseType.Primitive is >= BuiltInKind.DateTime and <= BuiltInKind.GMonth;
        if (baseType.Variety == DatatypeVariety.Union || baseType.Kind == BuiltInKind.Error)
            return kind is FacetKind.Pattern or FacetKind.Enumeration;
        if (baseType.Variety == DatatypeVariety.List)
            return kind <= FacetKind.WhiteSpace;

        return baseType.Primitive switch
        {
            BuiltInKind.AnySimpleType => false,
            BuiltInKind.Boolean => kind is FacetKind.Pattern or FacetKind.WhiteSpace,
            BuiltInKind.Decimal => kind >= FacetKind.Pattern,
            >= BuiltInKind.Float and <= BuiltInKind.GMonth =>
                kind is >= FacetKind.Pattern and <= FacetKind.MinExclusive,
            _ => kind <= FacetKind.WhiteSpace,
        };
    }

    private static Fault? CheckPattern(Facet facet)
    {
        Fault? fault = null;
        facet.Pattern ??= Pattern.TryCompile(facet.Value, out fault);
        return fault;
    }

    private static Fault? CheckIsValueOf(Datatype type, Facet facet, string rule) =>
        type.Explain(facet.Utf8, facet.Prefixes, out _) is { } reason
            ? FacetErrors.BadValue(facet.Name, reason.Message, rule)
            : null;

    private Fault? CheckWhiteSpace(Facet facet)
    {
        if (WhitespaceText.RuleNamed(facet.Value) is not { } rule)
            return FacetErrors.BadWhiteSpace(facet.Value);
        if (rule < baseType.Whitespace)
        {
            return FacetErrors.Loosens(
                facet.Name,
                facet.Value,
                baseType.Whitespace == WhitespaceRule.Replace ? "replace" : "collapse",
                baseType.DisplayName);
        }

        return rule != baseType.Whitespace && _inherited[facet.Kind] is { IsFixed: true } old
            ? ChangesFixed(facet, old)
            : null;
    }

    // timezone-valid-restriction
    private Fault? CheckTimezone(Facet facet)
    {
        string value = facet.Value.Trim();
        if (value is not ("required" or "prohibited" or "optional"))
        {
            string reason = $"{Wording.Quote(value)} is none of 'required', 'prohibited' and 'optional'";
            return FacetErrors.BadValue(facet.Name, reason, "s4s-att-invalid-value");
        }

        if (_inherited[facet.Kind] is not { } old || old.Value.Trim() == value)
            return null;
        if (old.IsFixed)
            return ChangesFixed(facet, old);
        return _inherited.NeedsZone is null
            ? null
            : FacetErrors.Loosens(facet.Name, value, old.Value, baseType.DisplayName);
    }

    private Fault? CheckCount(Facet facet)
    {
        var type = Datatype.BuiltIn(
            facet.Kind == FacetKind.TotalDigits ? BuiltInKind.PositiveInteger : BuiltInKind.NonNegativeInteger);
        if (CheckIsValueOf(type, facet, "s4s-att-invalid-value") is { } fault)
            return fault;
        if (_inherited[facet.Kind] is not { } old || CompareCounts(facet, old) is var order && order == Order.Equal)
            return null;
        if (old.IsFixed || facet.Kind == FacetKind.Length)
            return ChangesFixed(facet, old);
        bool narrows = order == (facet.Kind == FacetKind.MinLength ? Order.Greater : Order.Less);
        return narrows ? null : FacetErrors.Loosens(facet.Name, facet.Value, old.Value, baseType.DisplayName);
    }

    // A bound must be a value of the base type, which keeps it within the base's bounds;
    // but an exclusive bound may repeat the base's.
    private Fault? CheckBound(Facet facet)
    {
        var old = _inherited[facet.Kind];
        var builtIn = Datatype.BuiltIn(baseType.Kind, baseType.Is11);
        bool repeats = old is not null
            && builtIn.Accepts(facet.Utf8, PrefixBindings.None)
            && CompareBounds(facet, old) == Order.Equal;
        if (repeats && (old == _inherited.Lower || old == _inherited.Upper))
            return null;
        return CheckIsValueOf(baseType, facet, facet.Name + "-valid-restriction")
            ?? (old is { IsFixed: true } && !repeats ? ChangesFixed(facet, old) : null);
    }

    private Fault? CheckAgainstOthers(Facet facet) => facet.Kind switch
    {
        FacetKind.Length => NotAbove(_inherited.MinLength, facet, "length-minLength-maxLength")
            ?? NotAbove(facet, _inherited.MaxLength, "length-minLength-maxLength"),
        FacetKind.MinLength or FacetKind.MaxLength =>
            CheckBesideLength(facet)
                ?? NotAbove(
                    InForce(FacetKind.MinLength),
                    InForce(FacetKind.MaxLength),
                    "minLength-less-than-equal-to-maxLength"),
        FacetKind.TotalDigits or FacetKind.FractionDigits =>
            NotAbove(InForce(FacetKind.FractionDigits), InForce(FacetKind.TotalDigits), "fractionDigits-totalDigits"),
        FacetKind.MinExclusive when _own[(int)FacetKind.MinInclusive] is { } rival =>
            FacetErrors.Rivals(rival.Name, facet.Name, "minInclusive-minExclusive"),
        FacetKind.MaxExclusive when _own[(int)FacetKind.MaxInclusive] is { } rival =>
            FacetErrors.Rivals(rival.Name, facet.Name, "maxInclusive-maxExclusive"),
        _ => IsBound(facet.Kind) ? CheckRange() : null,
    };

    // Beside a length, a minLength or maxLength may only repeat what a base type said before the length came.
    private Fault? CheckBesideLength(Facet facet) =>
        InForce(FacetKind.Length) is null
            || (_inherited[facet.Kind] is { } old && CompareCounts(facet, old) == Order.Equal)
            ? null
            : FacetErrors.Rivals("length", facet.Name, "length-minLength-maxLength");

    private Fault? CheckRange()
    {
        var lower = _own[(int)FacetKind.MinInclusive] ?? _own[(int)FacetKind.MinExclusive] ?? _inherited.Lower;
        var upper = _own[(int)FacetKind.MaxInclusive] ?? _own[(int)FacetKind.MaxExclusive] ?? _inherited.Upper;
        if (lower is null || upper is null)
            return null;

        bool mayMeet = lower.IsExclusive == upper.IsExclusive;
        var order = CompareBounds(lower, upper);
        return order == Order.Greater || (order == Order.Equal && !mayMeet)
            ? FacetErrors.Contradict(
                lower.Name,
                lower.Value,
                upper.Name,
                upper.Value,
                mayMeet,
                $"{lower.Name}-less-than-{(mayMeet ? "equal-to-" : "")}{upper.Name}")
            : null;
    }

    private static Fault? NotAbove(Facet? low, Facet? high, string rule) =>
        low is not null && high is not null && CompareCounts(low, high) == Order.Greater
            ? FacetErrors.Contradict(low.Name, low.Value, high.Name, high.Value, mayMeet: true, rule)
            : null;

    private Facet? InForce(FacetKind kind) => _own[(int)kind] ?? _inherited[kind];

    private Order CompareBounds(Facet left, Facet right) => baseType.Checker.Compare(left.Trimmed, right.Trimmed);

    private Fault ChangesFixed(Facet facet, Facet old) =>
        FacetErrors.ChangesFixed(facet.Name, facet.Value, old.Value, baseType.DisplayName);
}
