namespace SchemaGen.Diagnostics;

/// <summary>Faults of XInclude processing. The rules are sections of XInclude 1.0, second edition.</summary>
internal static class XIncludeErrors
{
    public static readonly FaultKind BadAttribute = new("SG4001", "An xi:include has a wrong or missing attribute");
    public static readonly FaultKind Misplaced = new("SG4002", "An XInclude element stands where it is not allowed");
    public static readonly FaultKind Loop = new("SG4003", "An inclusion includes itself");
    public static readonly FaultKind BadPointer = new("SG4004", "An XPointer is ill-formed");
    public static readonly FaultKind NothingSelected = new("SG4005", "An XPointer selects nothing");
    public static readonly FaultKind BadResult =
        new("SG4006", "What is included cannot stand in the place of the xi:include");
    public static readonly FaultKind CostlyPointer =
        new("SG4007", "Evaluating XPointers takes more steps than the limit");
    public static readonly FaultKind FallbackUsed = new("SG4008", "A fallback is used in place of a resource");

    public static Fault BadParse(string value) =>
        BadAttribute.With($"parse={Wording.Quote(value)} is not allowed; expected 'xml' or 'text'", Section("3.1"));

    public static Fault NoTarget() =>
        BadAttribute.With("An xi:include needs an 'href' or an 'xpointer' attribute", Section("3.1"));

    public static Fault PointerWithText() =>
        BadAttribute.With("'xpointer' is not allowed with parse='text'", Section("3.1"));

    public static Fault Fragment(string href) =>
        BadAttribute.With(
            $"The href {Wording.Quote(href)} has a fragment; put it in 'xpointer', "
                + "or write a '#' in a file's name as %23",
            Section("3.1"));

    public static Fault BadEscape(string href) =>
        BadAttribute.With(
            $"The href {Wording.Quote(href)} is no URI reference; write a '%' in a file's name as %25",
            Section("4.1.1"));

    public static Fault BadHeader(string attribute) =>
        BadAttribute.With($"'{attribute}' may hold only printable ASCII characters", Section("3.1"));

    public static Fault BadChild(string name) =>
        Misplaced.With(
            $"{Wording.Quote(name)} is not allowed here; an xi:include may hold one xi:fallback and no other XInclude "
                + "element",
            Section("3.1"));

    public static Fault Stray(string name) => Misplaced.With(
        $"{Wording.Quote(name)} is not allowed here; XInclude has only 'include', and 'fallback' as a child of it",
        Section("3.2"));

    public static Fault Loops(string target) =>
        Loop.With($"{Wording.Quote(target)} leads back to this xi:include", Section("4.2.7"));

    public static Fault PointerSyntax(string pointer, string reason) =>
        BadPointer.With($"The XPointer {Wording.Quote(pointer)} is ill-formed: {reason}", Section("4.2"));

    public static Fault NoMatch(string pointer, string? hint) =>
        NothingSelected.With(
            $"The XPointer {Wording.Quote(pointer)} selects nothing{(hint is null ? "" : $"; {hint}")}",
            Section("4.2"));

    public static Fault SelectsAttribute(string pointer) =>
        BadResult.With(
            $"The XPointer {Wording.Quote(pointer)} selects an attribute or a namespace, which cannot be included",
            Section("4.2.6"));

    public static Fault NoSingleRoot() =>
        BadResult.With(
            "An xi:include that is the root must give exactly one element, "
                + "with nothing but comments and processing instructions",
            Section("4.5"));

    public static Fault NoParent() =>
        BadResult.With("An xi:include that has no parent cannot be replaced; put it in an element or a fragment first");

    public static Fault Clash(string kind, string name) =>
        BadResult.With(
            $"The included {kind} {Wording.Quote(name)} differs from the one of that name in the including document",
            Section("4.5.1"));

    public static Fault ForbiddenInText(string location, Fault cause) =>
        BadResult.With(
            $"The text of '{Wording.Printable(location)}' cannot be included. {cause.Message}", Section("4.3"));

    public static Fault UndecodableText(Fault cause) =>
        cause with { Message = $"{cause.Message}. Name it in the 'encoding' attribute of the xi:include" };

    public static Fault TooCostly(string pointer) => CostlyPointer.With(
        $"The XPointer {Wording.Quote(pointer)} visits too many nodes; if the input is trusted, "
            + "raise ReadOptions.Limits.MaxExpansion");

    public static Fault FellBack(Fault cause) =>
        FallbackUsed.With($"The fallback is used. {cause.Message}", Section("4.4"));

    private static string Section(string number) => "XInclude 1.0, " + number;
}
