namespace SchemaGen.Diagnostics;

/// <summary>
/// Values that their simple type refuses. Each <c>value</c> comes quoted, and each <c>limit</c> printable.
/// </summary>
internal static class ValueErrors
{
    public static readonly FaultKind Spelling = new("SG3008", "A value is not spelt as its type requires");
    public static readonly FaultKind Enumeration = new("SG3009", "A value is not among the enumerated ones");
    public static readonly FaultKind Length = new("SG3010", "A value is too short or too long");
    public static readonly FaultKind Pattern = new("SG3011", "A value does not match its pattern");
    public static readonly FaultKind Minimum = new("SG3012", "A value is below its minimum");
    public static readonly FaultKind Maximum = new("SG3013", "A value is above its maximum");
    public static readonly FaultKind Digits = new("SG3014", "A number has too many digits");
    public static readonly FaultKind Order = new("SG3015", "A value cannot be ordered against its bound");
    public static readonly FaultKind Union = new("SG3016", "A value fits no member of its union type");
    public static readonly FaultKind Prefix = new("SG3017", "The prefix of a QName value is not declared");
    public static readonly FaultKind Limit = new("SG3018", "A value is beyond a limit of the validator");

    public const string RemoveWhitespace = "; remove the whitespace around it";
    public const string NoAnchors =
        "; in XML Schema ^ and $ are ordinary characters, not anchors, since a pattern always covers the whole value";

    public static Fault Misspelt(string value, string builtIn, string? type, string advice) => Spelling.With(
        $"{value} is not a valid {builtIn}{(type is null ? "" : " for " + Wording.Quote(type))}: {advice}",
        "cvc-datatype-valid.1.2.1");

    public static Fault NotEnumerated(string value, string[] allowed, string type, string? meant) => Enumeration.With(
        $"{value} is not a value of {Wording.Quote(type)}; expected {Quoted(allowed)}{Suggest(meant)}",
        "cvc-enumeration-valid");

    public static Fault WrongLength(string value, int length, string unit, string facet, string limit, string type)
    {
        string demand =
            facet switch { "length" => "needs exactly", "minLength" => "needs at least", _ => "allows at most" };
        return Length.With(
            $"{value} has {Counted(length, unit)}, but {Wording.Quote(type)} {demand} {limit}", $"cvc-{facet}-valid");
    }

    public static Fault PatternMismatch(string value, string[] patterns, string type, string advice) => Pattern.With(
        $"{value} does not match the pattern {Quoted(patterns)} of {Wording.Quote(type)}{advice}",
        "cvc-pattern-valid");

    public static Fault TooSmall(string value, string limit, bool isExclusive, string type) => isExclusive
        ? Minimum.With(
            $"{value} is not above the exclusive minimum {limit} of {Wording.Quote(type)}", "cvc-minExclusive-valid")
        : Minimum.With($"{value} is below the minimum {limit} of {Wording.Quote(type)}", "cvc-minInclusive-valid");

    public static Fault TooLarge(string value, string limit, bool isExclusive, string type) => isExclusive
        ? Maximum.With(
            $"{value} is not below the exclusive maximum {limit} of {Wording.Quote(type)}", "cvc-maxExclusive-valid")
        : Maximum.With($"{value} is above the maximum {limit} of {Wording.Quote(type)}", "cvc-maxInclusive-valid");

    public static Fault TooManyDigits(string value, int digits, string limit, string type) =>
        Digits.With(
            $"{value} has {Counted(digits, "digit")}, but {Wording.Quote(type)} allows at most {limit}",
            "cvc-totalDigits-valid");

    public static Fault TooManyFractionDigits(string value, int digits, string limit, string type) => Digits.With(
        $"{value} has {Counted(digits, "digit")} after the point, but {Wording.Quote(type)} allows at most {limit}",
        "cvc-fractionDigits-valid");

    public static Fault Unordered(string value, string facet, string limit, string type, string primitive)
    {
        string reason = primitive switch
        {
            "float" or "double" => "NaN is neither above nor below any number",
            "duration" => "the answer depends on the length of the months",
            _ => "only one of them has a time zone, and they are within 14 hours of each other",
        };
        return Order.With(
            $"{value} cannot be compared with the {facet} {limit} of {Wording.Quote(type)}: {reason}",
            $"cvc-{facet}-valid");
    }

    public static Fault NoMember(string value, string type, IReadOnlyList<string> expected, string? meant) =>
        Union.With(
            $"{value} fits no member of the union {Wording.Quote(type)}; "
                + $"expected {Wording.Alternatives(expected)}{Suggest(meant)}",
            "cvc-datatype-valid.1.2.3");

    public static Fault InItem(Fault fault, int position, string type) =>
        fault with { Message = $"Item {Wording.Number(position)} of the list {Wording.Quote(type)}: {fault.Message}" };

    public static Fault UnboundPrefix(string value, string prefix) => Prefix.With(
        prefix == "xmlns"
            ? $"{value} cannot be a QName: the prefix 'xmlns' only declares namespaces"
            : $"The prefix {Wording.Quote(prefix)} of {value} is not declared; "
                + $"add {Wording.Quote("xmlns:" + prefix)} to this element or an ancestor",
        "cvc-datatype-valid.1.2.1");

    public static Fault NumberTooLong(string value, int most) =>
        Limit.With(
            $"{value} has a year or a part of a duration with more than {Wording.Number(most)} digits, "
                + "which is the limit");

    public static Fault PatternTooCostly(string value, string[] patterns, string type) => Limit.With(
        $"{value} can be read in too many ways by the pattern {Quoted(patterns)} of {Wording.Quote(type)}, "
            + "and matching passed its limit of work; "
        + "lower the counts of its repeated groups, or make them unambiguous");

    private static string Quoted(string[] texts) =>
        Wording.Alternatives(Array.ConvertAll(texts, text => Wording.Quote(text)));

    private static string Suggest(string? meant) => meant is null ? "" : $". Did you mean {Wording.Quote(meant)}?";

    private static string Counted(int count, string unit) => $"{Wording.Number(count)} {unit}{(count == 1 ? "" : "s")}";
}
