namespace SchemaGen.Diagnostics;

/// <summary>Facets and patterns in a schema that break a rule of XML Schema Part 2.</summary>
internal static class FacetErrors
{
    public static readonly FaultKind Inapplicable = new("SG2101", "A facet does not apply to its base type");
    public static readonly FaultKind Repetition = new("SG2102", "A restriction states a facet twice");
    public static readonly FaultKind Value = new("SG2103", "The value of a facet is not valid");
    public static readonly FaultKind Loosening = new("SG2104", "A facet allows more than that of the base type");
    public static readonly FaultKind Fixed = new("SG2105", "A facet changes a value that the base type has fixed");
    public static readonly FaultKind Conflict = new("SG2106", "Two facets contradict each other");
    public static readonly FaultKind PatternSyntax =
        new("SG2107", "A pattern is not a regular expression of XML Schema");
    public static readonly FaultKind Limit =
        new("SG2108", "A pattern or a union is beyond a limit of the schema compiler");

    public static Fault NotApplicable(string facet, string baseType, IReadOnlyList<string> applicable) =>
        Inapplicable.With(
            $"The facet {facet} does not apply to {Wording.Quote(baseType)}, which takes "
            + (applicable.Count == 0 ? "no facets" : Wording.Alternatives(applicable)),
            "cos-applicable-facets");

    public static Fault Repeated(string facet) =>
        Repetition.With($"The facet {facet} is stated twice in one restriction; keep one", "src-single-facet-value");

    public static Fault BadValue(string facet, string reason, string rule) =>
        Value.With($"The value of the facet {facet} is not allowed: {reason}", rule);

    public static Fault BadWhiteSpace(string value) =>
        BadValue(
            "whiteSpace",
            $"{Wording.Quote(value)} is none of 'preserve', 'replace' and 'collapse'",
            "s4s-att-invalid-value");

    public static Fault Loosens(string facet, string value, string inherited, string baseType) => Loosening.With(
        $"The {facet} {Wording.Quote(value)} is looser than the {Wording.Quote(inherited)} of the base type "
            + $"{Wording.Quote(baseType)}; "
        + "a restriction can only narrow",
        facet + "-valid-restriction");

    public static Fault ChangesFixed(string facet, string value, string inherited, string baseType) => Fixed.With(
        $"The {facet} cannot be {Wording.Quote(value)}: the base type {Wording.Quote(baseType)} fixes it at "
            + $"{Wording.Quote(inherited)}",
        facet + "-valid-restriction");

    public static Fault Rivals(string first, string second, string rule) =>
        Conflict.With($"The facet {second} cannot be used together with {first}; keep one", rule);

    public static Fault Contradict(
        string low, string lowValue, string high, string highValue, bool mayMeet, string rule) => Conflict.With(
            $"The {low} {Wording.Quote(lowValue)} must be {(mayMeet ? "at most" : "below")} the {high} "
                + $"{Wording.Quote(highValue)}",
            rule);

    public static Fault BadPattern(string pattern, int position, string reason) =>
        PatternSyntax.With(
            $"The pattern {Wording.Quote(pattern)} is not valid at character {Wording.Number(position)}: {reason}",
            "st-props-correct.1");

    public static Fault PatternTooComplex(string pattern, string reason) =>
        Limit.With($"The pattern {Wording.Quote(pattern)} is too complex: {reason}");

    public static Fault UnionTooLarge(string type) =>
        Limit.With(
            $"The union {Wording.Quote(type)} has more than 10,000 members once the unions among them are expanded, "
                + "which is the limit");
}
