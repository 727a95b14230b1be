using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Markup in a schema file that the schema for schemas does not allow.</summary>
internal static class SchemaSyntaxErrors
{
    public static readonly FaultKind NotASchemaKind = new("SG2001", "The file is not an XML Schema");
    public static readonly FaultKind UnexpectedContentKind =
        new("SG2002", "An element or text is not allowed at this place in a schema");
    public static readonly FaultKind MissingPartKind =
        new("SG2003", "A schema element lacks a required attribute or child");
    public static readonly FaultKind UnexpectedAttributeKind =
        new("SG2004", "An attribute is not allowed on this schema element");
    public static readonly FaultKind BadValueKind =
        new("SG2005", "An attribute of a schema element has a value that is not allowed");
    public static readonly FaultKind ConflictKind =
        new("SG2006", "A schema element has two parts that exclude each other");
    public static readonly FaultKind Version11Kind = new("SG2007", "The schema uses XML Schema 1.1");
    public static readonly FaultKind IgnoredFileKind =
        new("SG2008", "A schema file is ignored because of a vc: attribute");

    private const string ContentRule = "cvc-complex-type.2.4";

    public static Fault NotASchema(string root, string namespaceUri) => NotASchemaKind.With(
        $"The root is {Quote(root)} in {SchemaWording.Namespace(namespaceUri)}; "
            + "a schema's is 'schema' in 'http://www.w3.org/2001/XMLSchema'",
        "schema_reference");

    public static Fault UnexpectedChild(string tag, string parent, IReadOnlyList<string> expected) =>
        UnexpectedContentKind.With(
            $"{Quote($"xs:{tag}")} is not allowed here in {parent}; "
                + $"expected {(expected.Count == 0 ? "its end" : Tags(expected))}"
            + SchemaWording.Suggestion(Spelling.Nearest(tag, expected), "xs:"),
            ContentRule);

    public static Fault ForeignChild(string name, string parent) => UnexpectedContentKind.With(
        $"{Quote(name)} is not allowed in {parent}, as it is not in the XML Schema namespace; "
            + "other markup belongs in xs:appinfo",
        ContentRule);

    public static Fault StrayText(ReadOnlySpan<byte> text, string parent) =>
        UnexpectedContentKind.With(
            $"The text {Quote(text)} is not allowed in {parent}; prose belongs in xs:documentation",
            "cvc-complex-type.2.3");

    public static Fault MissingChild(string parent, IReadOnlyList<string> tags) =>
        MissingPartKind.With($"{parent} needs a child {Tags(tags)}", ContentRule);

    public static Fault MissingAttribute(string element, string attribute) =>
        MissingPartKind.With($"{element} needs the attribute '{attribute}'", "cvc-complex-type.4");

    public static Fault MissingType(string tag, string attribute, string rule) =>
        MissingPartKind.With($"xs:{tag} needs a type in the attribute '{attribute}', or an xs:simpleType child", rule);

    public static Fault UnexpectedAttribute(string name, string element, IReadOnlyList<string> allowed) =>
        UnexpectedAttributeKind.With(
            $"The attribute {Quote(name)} is not allowed on {element}; "
                + $"expected {Alternatives([.. allowed.Select(Quote)])}"
            + SchemaWording.Suggestion(Spelling.Nearest(name, allowed)),
            "cvc-complex-type.3.2.2");

    public static Fault BadValue(string attribute, string value, string expected) =>
        BadValueKind.With($"{Quote(value)} is not allowed for '{attribute}'; expected {expected}", "cvc-attribute.3");

    public static Fault UnboundPrefix(string prefix, string name) =>
        BadValueKind.With(
            $"The prefix {Quote(prefix)} of {Quote(name)} is not declared; add an xmlns attribute for it to xs:schema",
            "src-qname");

    public static Fault DuplicateId(string id) =>
        BadValueKind.With($"The id {Quote(id)} is used twice in this file", "cvc-id.2");

    public static Fault Conflict(string first, string second, string rule) =>
        ConflictKind.With($"There cannot be both {first} and {second}; remove one", rule);

    public static Fault Version11(string construct, string? rule = null) => Version11Kind.With(
        $"The schema is read as XML Schema 1.0, and {construct} belongs to 1.1; choose that version, "
            + "or mark the element vc:minVersion=\"1.1\" to have it ignored",
        rule);

    public static Fault IgnoredFile(bool is11) => IgnoredFileKind.With(
        "Nothing in this file is loaded: a vc: attribute on xs:schema keeps it from XML Schema "
            + $"{(is11 ? "1.1" : "1.0")}");

    private static string Tags(IEnumerable<string> tags) => Alternatives([.. tags.Select(tag => $"xs:{tag}")]);
}
