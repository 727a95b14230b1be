using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Breaches of the constraints on schema components.</summary>
internal static class SchemaComponentErrors
{
    public static readonly FaultKind AmbiguousKind =
        new("SG2201", "A content model is ambiguous (unique particle attribution)");
    public static readonly FaultKind BadRestrictionKind = new("SG2202", "A restriction allows what its base does not");
    public static readonly FaultKind InconsistentElementsKind =
        new("SG2203", "One element name has two types in a content model");
    public static readonly FaultKind FinalKind = new("SG2204", "A type is derived from one that is final");
    public static readonly FaultKind WrongKindOfTypeKind = new("SG2205", "A type of this kind cannot be used here");
    public static readonly FaultKind MixedMismatchKind = new("SG2206", "An extension and its base are not both mixed");
    public static readonly FaultKind AllGroupKind = new("SG2207", "An all-group is not the whole content model");
    public static readonly FaultKind OccursReversedKind = new("SG2208", "minOccurs is greater than maxOccurs");
    public static readonly FaultKind BadValueConstraintKind =
        new("SG2209", "A default or fixed value does not suit its declaration");
    public static readonly FaultKind BadSubstituteKind =
        new("SG2210", "An element's type does not suit the head of its substitution group");
    public static readonly FaultKind AttributeClashKind =
        new("SG2211", "An attribute clashes with another, or has a reserved name");
    public static readonly FaultKind WildcardKind = new("SG2212", "Attribute wildcards cannot be combined");
    public static readonly FaultKind BadKeyRefKind =
        new("SG2213", "A key reference does not suit the key that it names");
    public static readonly FaultKind BadPathKind =
        new("SG2214", "A selector or field is not in the XPath subset of XML Schema");

    public const string RedefinitionSubject = "A redefined group that does not refer to its original must restrict it";

    public static Fault Ambiguous(string? name, XmlLocation rival, bool isSameParticle) => AmbiguousKind.With(
        $"The content model is ambiguous: {(name is { } known ? Quote(known) : "an element")} could match "
        + (isSameParticle
            ? "this particle through either of two references to its group"
            : $"both this particle and the one at {Printable(rival.ToString())}"),
        "cos-nonambig");

    public static string RestrictionSubject(string type, string baseType) =>
        $"{Quote(type)} is not a valid restriction of {Quote(baseType)}";

    public static Fault BadRestriction(string subject, string reason, string rule) =>
        BadRestrictionKind.With($"{subject}: {reason}", rule);

    public static Fault InconsistentElements(string name, XmlLocation first, string? head) =>
        InconsistentElementsKind.With(
            $"The element {Quote(name)} has another type at {Printable(first.ToString())}, in the same content model"
            + $"{(head is null ? "" : $", where one of the two is a substitute for {Quote(head)}")}; "
            + "give both one named type",
            "cos-element-consistent");

    public static Fault Final(string type, string method, string rule) =>
        FinalKind.With(
            $"The type {Quote(type)} forbids derivation by {method}, "
                + "through its 'final' or its schema's 'finalDefault'",
            rule);

    public static Fault NotSimple(string type, string tag) =>
        WrongKindOfTypeKind.With(
            $"{Quote(type)} is a complex type, but this xs:{tag} needs a simple one", "src-resolve");

    public static Fault AnySimpleTypeAsBase() =>
        WrongKindOfTypeKind.With(
            "xs:anySimpleType cannot be restricted; restrict xs:string or another built-in type",
            "cos-st-restricts.1.1");

    public static Fault ItemNotAtomic(string type) =>
        WrongKindOfTypeKind.With(
            $"{Quote(type)} cannot be the item type of a list; it must be atomic, or a union of atomic types",
            "cos-st-restricts.2.1");

    public static Fault BareNotation() =>
        WrongKindOfTypeKind.With(
            "xs:NOTATION can be used only through a restriction that enumerates notations",
            "enumeration-required-notation");

    public static Fault SimpleContentRestrictsSimpleType(string type) => WrongKindOfTypeKind.With(
        $"xs:simpleContent cannot restrict the simple type {Quote(type)}; use xs:extension, "
            + "on an xs:simpleType that has the facets",
        "src-ct.2");

    public static Fault BaseHasNoValue(string type) =>
        WrongKindOfTypeKind.With(
            $"The base {Quote(type)} does not hold a simple value; derive from it with xs:complexContent", "src-ct.2");

    public static Fault MixedBaseNeedsSimpleType(string type) =>
        WrongKindOfTypeKind.With(
            $"The base {Quote(type)} is mixed, so this restriction needs an xs:simpleType child for its value",
            "src-ct.2.2");

    public static Fault BaseHasValue(string type, string rule) =>
        WrongKindOfTypeKind.With(
            $"The base {Quote(type)} holds a simple value; derive from it with xs:simpleContent, "
                + "which can add no elements",
            rule);

    public static Fault MixedMismatch(string type, string baseType, bool isMixed) => MixedMismatchKind.With(
        isMixed
            ? $"{Quote(type)} is mixed, but its base {Quote(baseType)} is not"
            : $"{Quote(type)} needs mixed=\"true\", like its base {Quote(baseType)}",
        "cos-ct-extends.1.4.3.2.2.1");

    public static Fault AllGroupExtended(string baseType) =>
        AllGroupKind.With(
            $"An extension cannot join xs:all and other elements, those of the base {Quote(baseType)} included",
            "cos-all-limited.1.2");

    public static Fault AllGroupNested() =>
        AllGroupKind.With(
            "A group that holds xs:all cannot be used inside a sequence or choice", "cos-all-limited.1.2");

    public static Fault AllGroupRepeated() =>
        AllGroupKind.With("The maxOccurs of an all-group must be 1", "cos-all-limited.1.2");

    public static Fault OccursReversed(string? min, string? max) => OccursReversedKind.With(
        $"minOccurs ({(min is null ? "1 by default" : Quote(min))}) is greater than maxOccurs "
            + $"({(max is null ? "1 by default" : Quote(max))})",
        "p-props-correct.2.1");

    public static Fault InvalidValue(string attribute, Fault reason, string rule) =>
        BadValueConstraintKind.With($"The {attribute} value is not valid: {reason.Message}", rule);

    public static Fault ValueWithoutText(string attribute, string type) => BadValueConstraintKind.With(
        $"An element of the type {Quote(type)} cannot hold text alone, so it cannot have a {attribute} value",
        "cos-valid-default.2");

    public static Fault ValueOnId(string attribute, string rule) =>
        BadValueConstraintKind.With($"An xs:ID cannot have a {attribute} value", rule);

    public static Fault FixedValueChanged(string name, string value) => BadValueConstraintKind.With(
        $"The attribute {Quote(name)} is declared with the fixed value {Quote(value)}, "
            + "which a reference can only repeat",
        "au-props-correct.2");

    public static Fault BadSubstitute(string element, string head, string headType, bool isFinal) =>
        BadSubstituteKind.With(
            $"{Quote(element)} cannot stand in for {Quote(head)}: its type "
            + (isFinal
                ? $"derives from {Quote(headType)} in a way that the head's 'final' forbids"
                : $"does not derive from {Quote(headType)}"),
            "e-props-correct.4");

    public static Fault ReservedAttribute(string name) => name == "xmlns"
        ? AttributeClashKind.With("'xmlns' declares a namespace, and cannot be declared as an attribute", "no-xmlns")
        : AttributeClashKind.With("The attributes of the xsi namespace are built in, and cannot be declared", "no-xsi");

    public static Fault DuplicateAttribute(string name, XmlLocation first, string rule) =>
        AttributeClashKind.With(
            $"The attribute {Quote(name)} is already declared for the same element at {Printable(first.ToString())}",
            rule);

    public static Fault SecondId(string name, string first, string rule) =>
        AttributeClashKind.With(
            $"{Quote(name)} and {Quote(first)} are both of type xs:ID, but an element can have only one", rule);

    public static Fault WildcardNotExpressible(string operation) => WildcardKind.With(
        $"The {operation} of the attribute wildcards that meet here cannot be expressed in XML Schema 1.0; "
            + "list the namespaces in place of '##other'",
        operation == "union" ? "cos-aw-union" : "cos-aw-intersect");

    public static Fault ReferenceToKeyRef(string name) =>
        BadKeyRefKind.With(
            $"{Quote(name)} is an xs:keyref; 'refer' must name an xs:key or xs:unique", "c-props-correct.1");

    public static Fault FieldCountDiffers(string reference, int count, string key, int keyCount) => BadKeyRefKind.With(
        $"{Quote(reference)} and the key {Quote(key)} need the same number of fields, "
            + $"but have {Number(count)} and {Number(keyCount)}",
        "c-props-correct.2");

    public static Fault BadPath(string tag, string path, string problem) =>
        BadPathKind.With(
            $"{Quote(path)} is not allowed as a {tag}: {problem}",
            tag == "field" ? "c-fields-xpaths" : "c-selector-xpath");
}
