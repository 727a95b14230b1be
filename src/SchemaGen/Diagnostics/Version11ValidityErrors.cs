using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Faults in a document against the rules that only XML Schema 1.1 has.</summary>
internal static class Version11ValidityErrors
{
    public static readonly FaultKind AssertionKind = new("SG3101", "An element fails an assertion");
    public static readonly FaultKind ValueAssertionKind = new("SG3102", "A value fails an assertion");
    public static readonly FaultKind TimezoneKind =
        new("SG3103", "A date or time lacks a required time zone, or has a prohibited one");
    public static readonly FaultKind ErrorAlternativeKind =
        new("SG3104", "A type alternative forbids an element with these attributes");
    public static readonly FaultKind InconsistentTypeKind =
        new("SG3105", "A wildcard gives a name another type than its parent's type declares");
    public static readonly FaultKind SubtreeTooLargeKind =
        new("SG3106", "An element that has assertions is too large to hold in memory");

    private const int LongestText = 500;

    public static Fault FailsAssertion(string element, string test, string? message, Fault? error) =>
        AssertionKind.With(
            $"{Quote(element)} fails the assertion {Whole(test)}{Reason(message, error)}", "cvc-assertion");

    public static Fault ValueFailsAssertion(
        ReadOnlySpan<byte> value, string type, string test, string? message, Fault? error) =>
        ValueAssertionKind.With(
            $"{Quote(value)} fails the assertion {Whole(test)} of {Quote(type)}{Reason(message, error)}",
            "cvc-assertions-valid");

    public static Fault ErrorAlternative(string element, string? test) => ErrorAlternativeKind.With(
        test is null
            ? $"The attributes of {Quote(element)} pass none of the tests of its type alternatives, "
                + "so the schema forbids it"
            : $"The schema forbids {Quote(element)} where {Whole(test)} is true",
        "cvc-type.3.1.3");

    public static Fault InconsistentType(string name, string type, string declared) => InconsistentTypeKind.With(
        $"A wildcard gives {Quote(name)} the type {Quote(type)}, which is not derived from {Quote(declared)}, "
            + "the type that is declared for this name here",
        "cvc-complex-type.5");

    public static Fault SubtreeTooLarge(string element, long limit) => SubtreeTooLargeKind.With(
        $"The assertions of {Quote(element)} need all of it in memory, and it takes more than {Number(limit)} bytes; "
            + "if the document is trusted, raise ReadLimits.MaxAssertionTree");

    public static Fault Timezone(string value, string type, bool isRequired) => TimezoneKind.With(
        isRequired
            ? $"{value} has no time zone, but {Quote(type)} needs one, such as Z or +01:00"
            : $"{value} has a time zone, but {Quote(type)} allows none",
        "cvc-explicitTimezone-valid");

    private static string Reason(string? message, Fault? error)
    {
        string failure = error is null ? "" : $", which stopped with an error ({error.Message})";
        return message is null ? failure : $"{failure}: {OneLine(message)}";
    }

    private static string Whole(string test) => $"'{OneLine(test)}'";

    private static string OneLine(string text)
    {
        string line = string.Join(" ", text.Split([' ', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries));
        return Printable(line.Length <= LongestText ? line : line.Substring(0, LongestText) + "...");
    }
}
