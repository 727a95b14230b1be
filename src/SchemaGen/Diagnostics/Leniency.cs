namespace SchemaGen.Diagnostics;

/// <summary>The wording around the one switch that lets a published schema be used with its faults.</summary>
internal static class Leniency
{
    /// <summary>
    /// Ends each error that the switch would lower. The tool puts its flag in place of <see cref="Switch"/>.
    /// </summary>
    public const string Advice = "; to use the schema as it is, " + Switch;

    public const string Switch = "set SchemaGenWarnings=\"All\" or SchemaOptions.Lenient";

    public static readonly FaultKind UncheckedPatternKind = new("SG2109", "A pattern is left unchecked");
    public static readonly FaultKind AnchorsKind = new("SG2110", "The '^' and '$' of a pattern are read as anchors");
    public static readonly FaultKind EmptyChoiceKind =
        new("SG2215", "A choice that has no branch is read as empty content");

    public static Fault WithAdvice(this Fault fault) => fault with { Message = Join(fault.Message, Advice) };

    /// <summary>Adds what the loader does about a fault that it lets pass.</summary>
    public static Fault WithOutcome(this Fault fault, string? outcome) =>
        outcome is null ? fault : fault with { Message = Join(fault.Message, $" ({outcome})") };

    public static Fault UncheckedPattern(string pattern, string reason) => UncheckedPatternKind.With(
        $"The pattern {Wording.Quote(pattern)} is left unchecked, so any value passes it: {reason}");

    public static Fault UncheckedAnchors(string pattern) => UncheckedPatternKind.With(
        $"The word boundaries and inner anchors of the pattern {Wording.Quote(pattern)} are left unchecked: "
        + "its automaton would be too large");

    public static Fault Anchors(string pattern) => AnchorsKind.With(
        $"The '^' or '$' in the pattern {Wording.Quote(pattern)} is read as an anchor; "
        + "in XML Schema it is an ordinary character");

    public static Fault EmptyChoice() => EmptyChoiceKind.With(
        "This choice has no branch that may occur, so by XML Schema nothing satisfies it; it is read as empty content");

    // A message may end in a question, which a semicolon cannot follow.
    private static string Join(string message, string ending) =>
        message.EndsWith("?", StringComparison.Ordinal) && ending == Advice
            ? $"{message} To use the schema as it is, {Switch}"
            : message + ending;
}
