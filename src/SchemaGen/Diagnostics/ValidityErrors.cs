using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Faults in the structure of a document, as its schema or DTD judges it.</summary>
internal static class ValidityErrors
{
    public const int MostMissingNamed = 10;

    public static readonly FaultKind UndeclaredRootKind = new("SG3001", "The schema does not declare the root element");
    public static readonly FaultKind UndeclaredElementKind =
        new("SG3002", "An element that needs a declaration has none");
    public static readonly FaultKind MissingElementKind = new("SG3003", "A required child element is missing");
    public static readonly FaultKind UnexpectedElementKind = new("SG3004", "An element is not allowed at this place");
    public static readonly FaultKind UnexpectedTextKind = new("SG3005", "Text is not allowed in this element");
    public static readonly FaultKind MissingAttributeKind = new("SG3006", "A required attribute is missing");
    public static readonly FaultKind UnexpectedAttributeKind =
        new("SG3007", "An attribute is not allowed on this element");
    public static readonly FaultKind TooManyKind = new("SG3030", "An element occurs too often");
    public static readonly FaultKind UnexpectedChildrenKind =
        new("SG3031", "An element that must be empty or hold a value has other content");
    public static readonly FaultKind AbstractElementKind =
        new("SG3032", "An abstract element is used in place of a member of its group");
    public static readonly FaultKind AbstractTypeKind =
        new("SG3033", "An element has an abstract type and needs xsi:type");
    public static readonly FaultKind UnknownTypeKind = new("SG3034", "xsi:type names no type of the schema");
    public static readonly FaultKind UnrelatedTypeKind =
        new("SG3035", "xsi:type names a type that may not replace the declared one");
    public static readonly FaultKind NotNillableKind = new("SG3036", "xsi:nil is not allowed on this element");
    public static readonly FaultKind NilWithContentKind = new("SG3037", "A nil element has content");
    public static readonly FaultKind NotFixedValueKind = new("SG3038", "A value differs from the fixed one");
    public static readonly FaultKind UndeclaredAttributeKind =
        new("SG3039", "An attribute that needs a declaration has none");
    public static readonly FaultKind TooManyReadingsKind = new("SG3040", "A content model is too ambiguous to follow");
    public static readonly FaultKind TooManyHintsKind = new("SG3041", "A document has too many schema location hints");
    public static readonly FaultKind UnknownContentKind =
        new("SG3042", "An entity reference cannot be judged without its content");
    public static readonly FaultKind LateHintKind =
        new("SG3043", "A schema location hint comes after the first use of its namespace");
    public static readonly FaultKind UnpairedHintKind = new("SG3044", "xsi:schemaLocation has an odd number of words");

    public static Fault UndeclaredRoot(
        string name, string? namespaceUri, IReadOnlyList<string> roots, string hint, string rule) =>
        UndeclaredRootKind.With(
            "The schema declares no root element "
                + $"{Quote(name)}{(namespaceUri is null ? "" : " " + InNamespace(namespaceUri))}"
                + $"{(roots.Count == 0 || hint.Length > 0 ? "" : "; expected " + Alternatives(roots))}{hint}",
            rule);

    public static Fault NoElementsInDtd(string root) => UndeclaredRootKind.With(
        $"The DOCTYPE declares no elements, so {Quote(root)} cannot be validated by it; validate by a schema instead",
        "Element Valid");

    public static Fault UndeclaredElement(string name, string? namespaceUri, string hint, string rule) =>
        UndeclaredElementKind.With(
            namespaceUri is null
                ? $"The DTD declares no element {Quote(name)}{hint}"
                : $"{Quote(name)} {InNamespace(namespaceUri)} has no declaration, and the wildcard here is strict; "
                    + $"add the schema that declares it{hint}",
            rule);

    /// <summary>Each entry of <paramref name="missing"/> has the names of which one is needed.</summary>
    public static Fault MissingElements(string parent, IReadOnlyList<List<string>> missing, bool isOrdered, string rule)
    {
        if (missing is [] or [[]])
        {
            string advice = $"if the cause is an empty choice, {Leniency.Switch}";
            return MissingElementKind.With(
                $"{Quote(parent)} has a content model that nothing can satisfy; {advice}", rule);
        }

        var named = missing.Take(MostMissingNamed).Select(Alternatives);
        string expected = string.Join(isOrdered ? ", then " : " and ", named);
        string rest = missing.Count > MostMissingNamed ? ", and more" : "";
        return MissingElementKind.With($"{Quote(parent)} is incomplete; expected {expected}{rest}", rule);
    }

    public static Fault UnexpectedElement(string name, IReadOnlyList<string> expected, string hint, string rule) =>
        UnexpectedElementKind.With($"{Quote(name)} is not allowed here{Expecting(expected)}{hint}", rule);

    public static Fault TooMany(string name, IReadOnlyList<string> expected, string rule) =>
        TooManyKind.With($"{Quote(name)} occurs more often than allowed{Expecting(expected)}", rule);

    public static Fault ElementInWrongNamespace(string name, string found, string right, string rule) =>
        UnexpectedElementKind.With($"{Quote(name)} {WrongNamespace(found, right)}", rule);

    public static Fault AttributeInWrongNamespace(string name, string element, string found, string right, string rule)
    {
        string advice = right.Length == 0 ? "leave out its prefix" : "an attribute needs a prefix for that";
        return UnexpectedAttributeKind.With(
            $"The attribute {Quote(name)} of {Quote(element)} {WrongNamespace(found, right)}; {advice}", rule);
    }

    public static Fault AddedByInclusion(string name, string element, string rule) => UnexpectedAttributeKind.With(
        $"The attribute {Quote(name)} is not allowed on {Quote(element)}; XInclude added it. Declare it in the schema, "
        + $"or set XIncludeProcessor.{(name == "xml:base" ? "FixBase" : "FixLanguage")} to false",
        rule);

    public static Fault UnexpectedText(ReadOnlySpan<byte> text, string element, string rule)
    {
        string cause = FirstInvisible(text) is { } invisible ? $"; XML does not count {invisible} as whitespace" : "";
        return UnexpectedTextKind.With(
            $"Text {Quote(text)} is not allowed in {Quote(element)}, which holds only elements{cause}", rule);
    }

    public static Fault EscapedSpace(string element) => UnexpectedTextKind.With(
        $"{Quote(element)} holds only elements, and a DTD counts a CDATA section or a character reference as text even "
            + "when it is blank",
        "Element Valid");

    public static Fault NotEmpty(string element, string found, string rule) =>
        UnexpectedChildrenKind.With($"{Quote(element)} must be empty, but holds {found}", rule);

    public static Fault ChildInValue(string element, string child, string rule) =>
        UnexpectedChildrenKind.With(
            $"{Quote(element)} must hold only a value, but holds the element {Quote(child)}", rule);

    public static Fault MissingAttribute(string attribute, string element, string rule) =>
        MissingAttributeKind.With($"{Quote(element)} lacks the required attribute {attribute}", rule);

    public static Fault UnexpectedAttribute(
        string attribute, string element, IReadOnlyList<string> allowed, string hint, string rule) =>
        UnexpectedAttributeKind.With(
            $"The attribute {Quote(attribute)} is not allowed on "
                + $"{Quote(element)}{(allowed.Count == 0 ? "" : "; expected " + Alternatives(allowed))}{hint}",
            rule);

    public static Fault UndeclaredAttribute(string name, string namespaceUri) => UndeclaredAttributeKind.With(
        $"The attribute {Quote(name)} {InNamespace(namespaceUri)} has no declaration, and the wildcard here is strict; "
            + "add the schema that declares it",
        "cvc-complex-type.3.2.2");

    public static Fault AbstractElement(string name, IReadOnlyList<string> substitutes) => AbstractElementKind.With(
        $"{Quote(name)} is abstract; "
            + $"{(substitutes.Count == 0 ? "the schema declares nothing that can replace it" : "use " + Alternatives(substitutes))}",
        "cvc-elt.2");

    public static Fault AbstractType(string element, string type, IReadOnlyList<string> derived) =>
        AbstractTypeKind.With(
            $"{Quote(element)} has the abstract type {Quote(type)}; "
                + $"add xsi:type with {(derived.Count == 0 ? "a type derived from it" : Alternatives(derived))}",
            "cvc-type.2");

    public static Fault UnknownType(string name, string namespaceUri, string hint) =>
        UnknownTypeKind.With(
            $"xsi:type names {Quote(name)} {InNamespace(namespaceUri)}, and the schema has no such type{hint}",
            "cvc-elt.4.2");

    public static Fault UnrelatedType(string name, string declared, bool blocked) => UnrelatedTypeKind.With(
        blocked
            ? $"xsi:type names {Quote(name)}, but the schema blocks that derivation from {Quote(declared)} here"
            : $"xsi:type names {Quote(name)}, which is not derived from the declared type {Quote(declared)}",
        "cvc-elt.4.3");

    public static Fault NotNillable(string element) =>
        NotNillableKind.With($"{Quote(element)} is not nillable; remove xsi:nil", "cvc-elt.3.1");

    public static Fault NilButFixed(string element) =>
        NotNillableKind.With($"{Quote(element)} has a fixed value, so it cannot be nil", "cvc-elt.3.2.2");

    public static Fault NilWithContent(string element) =>
        NilWithContentKind.With(
            $"{Quote(element)} is nil, so it must be empty; remove its content or xsi:nil", "cvc-elt.3.2.1");

    public static Fault NotFixedValue(ReadOnlySpan<byte> value, string expected, string name, string rule) =>
        NotFixedValueKind.With($"{Quote(value)} is not the fixed value {Quote(expected)} of {Quote(name)}", rule);

    public static Fault TooManyReadings() => TooManyReadingsKind.With(
        "The children so far fit this content model in more ways than can be followed, which is a fixed limit; "
            + "make its repeats or its choices less ambiguous");

    public static Fault TooManyHints(int limit) => TooManyHintsKind.With(
        $"The document names further schemas at more than {Number(limit)} places; "
            + "load them with SchemaSet.Load and switch off ValidationOptions.UseSchemaLocationHints");

    public static Fault LateHint(string location, string namespaceUri) => LateHintKind.With(
        $"The schema {Quote(location)} is named after the first use of a name in "
            + $"{SchemaWording.Namespace(namespaceUri)}; move the hint to the root element",
        "schema_reference");

    public static Fault UnpairedHint(int words) => UnpairedHintKind.With(
        "xsi:schemaLocation has an odd number of words; write pairs of a namespace and a location, "
        + (words == 1
            ? "or use xsi:noNamespaceSchemaLocation for a schema without a namespace"
            : "with %20 for a space in a location"),
        "schema_reference");

    public static Fault UnknownContent(string entity) => UnknownContentKind.With(
        $"The content of the entity {Quote(entity)} is not known, so it cannot be judged; "
            + "read the document with ReadOptions.ExpandEntities and a resolver that opens it");

    public static string DidYouMean(string name) => $". Did you mean {Quote(name)}?";

    public static string DidYouMean(string name, string rightNamespace, string foundNamespace) =>
        $". Did you mean {Quote(name)} {InNamespace(rightNamespace)}? This one is {InNamespace(foundNamespace)}";

    public static string InNamespace(string namespaceUri) =>
        namespaceUri.Length == 0 ? "in no namespace" : $"in namespace {Quote(namespaceUri)}";

    private static string WrongNamespace(string found, string right) =>
        $"is {InNamespace(found)}, but the schema expects it {InNamespace(right)}";

    private static string Expecting(IReadOnlyList<string> expected) =>
        expected.Count == 0 ? "" : $"; expected {Alternatives(expected)}";
}
