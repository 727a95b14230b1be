using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Faults in a Schematron schema, and in the XSLT that it holds.</summary>
internal static class SchematronErrors
{
    public static readonly FaultKind MarkupKind =
        new("SG2401", "A Schematron element is misplaced, or has a wrong attribute");
    public static readonly FaultKind UnsupportedKind =
        new("SG2402", "Schematron rules use something that is not supported");
    public static readonly FaultKind UndefinedKind =
        new("SG2403", "Schematron rules refer to a name that is not defined");
    public static readonly FaultKind DuplicateKind = new("SG2404", "Schematron rules define a name twice");
    public static readonly FaultKind CircularKind =
        new("SG2405", "A part of a Schematron schema includes or extends itself");
    public static readonly FaultKind NoPatternKind = new("SG2406", "A rule's context is not a pattern");

    public static Fault NoSchema(string root) => MarkupKind.With(
        $"The root element is {Quote(root)}, not Schematron's 'schema'; "
            + "load a fragment through the schema that includes it");

    public static Fault Misplaced(string element, string parent, string? nearest) =>
        MarkupKind.With($"{Quote(element)} is not allowed in {Quote(parent)}{Suggest(nearest)}");

    public static Fault Lacks(string element, string attribute) =>
        MarkupKind.With($"{Quote(element)} needs the attribute {Quote(attribute)}");

    public static Fault BadValue(string attribute, string value, string expected) =>
        MarkupKind.With($"The attribute {Quote(attribute)} must be {expected}, but is {Quote(value)}");

    public static Fault ValueAndContent(string element, string attribute) =>
        MarkupKind.With($"{Quote(element)} cannot have both the attribute {Quote(attribute)} and content");

    public static Fault UnmatchedBrace(string value) =>
        MarkupKind.With($"{Quote(value)} has an unmatched brace; write a literal one twice");

    public static Fault NoRules() => MarkupKind.With("The schema has no active pattern, so it accepts every document");

    /// <param name="kind">Such as "instruction".</param>
    /// <param name="name">As the schema spells it.</param>
    public static Fault Unsupported(string kind, string name) =>
        UnsupportedKind.With($"The {kind} {Quote(name)} is not supported");

    public static Fault OldNamespace(string iso) =>
        UnsupportedKind.With($"Schematron 1.5 is not supported; ISO Schematron has the namespace '{iso}'");

    public static Fault Undefined(string kind, string name, IEnumerable<string> defined) =>
        UndefinedKind.With($"The {kind} {Quote(name)} is not defined{Suggest(Spelling.Nearest(name, defined))}");

    public static Fault UndefinedPhase(string name, IReadOnlyList<string> defined) => UndefinedKind.With(
        $"The phase {Quote(name)} is not defined; expected {Alternatives([.. defined.Select(Quote), "'#ALL'"])}");

    public static Fault Duplicate(string kind, string name) =>
        DuplicateKind.With($"The {kind} {Quote(name)} is already defined");

    public static Fault Circular(string kind, string name) =>
        CircularKind.With($"The {kind} {Quote(name)} depends on itself");

    public static Fault NoPattern(string context) =>
        NoPatternKind.With($"{Quote(context)} is not a pattern that nodes can match");

    public static Fault TooDeep(int limit) => SchemaLimitErrors.TooDeepKind.With(
        $"Inclusions, extensions or instructions are nested more than {Number(limit)} deep; "
            + "SchemaOptions.MaxDepth sets this limit");

    private static string Suggest(string? nearest) => nearest is null ? "" : $". Did you mean {Quote(nearest)}?";
}
