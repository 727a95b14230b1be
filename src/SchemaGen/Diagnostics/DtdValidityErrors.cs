using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>
/// The validity constraints of XML 1.0 that have no counterpart in XML Schema, and that the
/// parser does not see by itself.
/// </summary>
internal static class DtdValidityErrors
{
    public static readonly FaultKind NoDoctypeKind = new("SG3070", "The document has no DTD to be judged by");
    public static readonly FaultKind WrongRootKind =
        new("SG3071", "The root element is not the one that the DOCTYPE names");
    public static readonly FaultKind BadTokensKind =
        new("SG3072", "An attribute's value does not fit its type in the DTD");
    public static readonly FaultKind StandaloneWhitespaceKind =
        new("SG3073", "A standalone document has whitespace that only its external DTD makes ignorable");
    public static readonly FaultKind RepeatedNameKind = new("SG2301", "A list in a DTD declaration has one name twice");
    public static readonly FaultKind BadAttributeListKind =
        new("SG2302", "An element's attribute declarations do not go together");
    public static readonly FaultKind BadDefaultKind =
        new("SG2303", "An attribute's default is not allowed for its type");
    public static readonly FaultKind UndeclaredNotationKind =
        new("SG2304", "A DTD declaration names an undeclared notation");

    public static Fault NoDoctype() =>
        NoDoctypeKind.With(
            "The document has no DOCTYPE, so there is no DTD to judge it by; add one, "
                + "or load a DTD with SchemaSet.Load",
            "Root Element Type");

    public static Fault WrongRoot(string root, string declared) =>
        WrongRootKind.With(
            $"The root element is {Quote(root)}, but the DOCTYPE names {Quote(declared)}", "Root Element Type");

    public static Fault NotListed(string value, string attribute, IReadOnlyList<string> choices) => BadTokensKind.With(
        $"{Quote(value)} is not a value of {Quote(attribute)}; "
            + $"expected {Alternatives([.. choices.Select(choice => Quote(choice))])}"
            + (Spelling.Nearest(value, choices) is { } near ? ValidityErrors.DidYouMean(near) : ""),
        "Enumeration");

    public static Fault NotTokens(
        ReadOnlySpan<byte> value, string attribute, string type, bool isNmtoken, bool isList, bool onlyColons)
    {
        string expected = (isNmtoken, isList) switch
        {
            (true, false) => "one token of letters, digits, '.', '-', '_' or ':'",
            (true, true) => "tokens of letters, digits, '.', '-', '_' or ':', with spaces between them",
            (false, false) => "one name, which starts with a letter or '_'",
            (false, true) => "names with spaces between them",
        };
        return BadTokensKind.With(
            $"{Quote(value)} is no {type}, as {Quote(attribute)} must be; "
                + $"{(onlyColons ? "with namespaces, such a name may hold no colon" : "expected " + expected)}",
            isNmtoken ? "Name Token"
                : type.StartsWith("ENT", StringComparison.Ordinal) ? "Entity Name"
                : type == "ID" ? "ID"
                : "IDREF");
    }

    public static Fault StandaloneWhitespace(string element) => StandaloneWhitespaceKind.With(
        $"The document says standalone=\"yes\", but has whitespace in {Quote(element)}, "
            + "whose element content is declared outside it; write standalone=\"no\"",
        "Standalone Document Declaration");

    public static Fault RepeatedType(string name, string element) =>
        RepeatedNameKind.With($"The mixed content of {Quote(element)} lists {Quote(name)} twice", "No Duplicate Types");

    public static Fault RepeatedToken(string token, string attribute) =>
        RepeatedNameKind.With($"The values of {Quote(attribute)} list {Quote(token)} twice", "No Duplicate Tokens");

    public static Fault SecondOfType(string attribute, string element, string type) => BadAttributeListKind.With(
        $"{Quote(attribute)} is a second {type} attribute of {Quote(element)}, which may have only one",
        type == "ID" ? "One ID per Element Type" : "One Notation Per Element Type");

    public static Fault NotationOnEmpty(string attribute, string element) =>
        BadAttributeListKind.With(
            $"{Quote(element)} is EMPTY, so it may not have the NOTATION attribute {Quote(attribute)}",
            "No Notation on Empty Element");

    public static Fault BadSpace(string element) =>
        BadAttributeListKind.With(
            $"xml:space on {Quote(element)} must be declared as an enumeration of 'default', 'preserve' or both",
            "White Space Handling");

    public static Fault IdWithDefault(string attribute) =>
        BadDefaultKind.With(
            $"The ID attribute {Quote(attribute)} has a default; declare it #IMPLIED or #REQUIRED",
            "ID Attribute Default");

    public static Fault BadDefault(Fault reason) =>
        BadDefaultKind.With($"The default {reason.Message}", "Attribute Default Value Syntactically Correct");

    public static Fault UndeclaredNotation(string notation, string user, string rule) =>
        UndeclaredNotationKind.With($"{Quote(user)} names the notation {Quote(notation)}, which is not declared", rule);
}
