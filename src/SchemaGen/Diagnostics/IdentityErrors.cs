using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Faults in what a document's values refer to: IDs, entities and keys.</summary>
internal static class IdentityErrors
{
    public static readonly FaultKind DuplicateIdKind = new("SG3050", "An ID is used twice");
    public static readonly FaultKind UnknownIdKind = new("SG3051", "An IDREF names no ID");
    public static readonly FaultKind UnknownEntityKind = new("SG3052", "An ENTITY value names no unparsed entity");
    public static readonly FaultKind SeveralIdsKind = new("SG3053", "An element has more than one ID attribute");
    public static readonly FaultKind DuplicateKeyKind = new("SG3054", "A key or unique value is used twice");
    public static readonly FaultKind MissingFieldKind = new("SG3055", "A field of a key is missing");
    public static readonly FaultKind UnknownKeyKind = new("SG3056", "A key reference matches no key");
    public static readonly FaultKind UnusableFieldKind =
        new("SG3057", "A field of an identity constraint is not one simple value");
    public static readonly FaultKind TooManyScopesKind = new("SG3058", "Too many nested elements hold the same keys");

    public static Fault TooManyScopes(int scopes, int keys) => TooManyScopesKind.With(
        $"Nested elements select the same keys more than {Number(scopes)} times over, "
            + $"and hold more than {Number(keys)} further copies, which is a fixed limit; "
        + "declare the constraint on an element that does not contain itself");

    public static Fault DuplicateId(ReadOnlySpan<byte> id, XmlLocation first, string rule) =>
        DuplicateIdKind.With($"The ID {Quote(id)} is already used{OnLine(first)}", rule);

    public static Fault UnknownId(ReadOnlySpan<byte> id, string rule) =>
        UnknownIdKind.With($"No element has the ID {Quote(id)}", rule);

    public static Fault UnknownEntity(string name, string rule) =>
        UnknownEntityKind.With($"The DTD declares no unparsed entity {Quote(name)}", rule);

    public static Fault SeveralIds(string attribute, string element) =>
        SeveralIdsKind.With(
            $"{Quote(attribute)} is an ID, and {Quote(element)} may have only one attribute of that type",
            "cvc-complex-type.5");

    public static Fault DuplicateKey(string value, string constraint, bool isKey, XmlLocation first) =>
        DuplicateKeyKind.With(
            $"{value} must be unique under {Quote(constraint)}, but is already used{OnLine(first)}",
            isKey ? "cvc-identity-constraint.4.2.2" : "cvc-identity-constraint.4.1");

    public static Fault MissingField(string element, string field, string constraint) =>
        MissingFieldKind.With(
            $"{Quote(element)} has no value for the field {Quote(field)} of the key {Quote(constraint)}",
            "cvc-identity-constraint.4.2.1");

    public static Fault UnknownKey(string value, string reference, string key) =>
        UnknownKeyKind.With(
            $"{value} matches no value of {Quote(key)}, as {Quote(reference)} requires", "cvc-identity-constraint.4.3");

    public static Fault FieldRepeats(string field, string constraint) =>
        UnusableFieldKind.With(
            $"The field {Quote(field)} of {Quote(constraint)} selects more than one node", "cvc-identity-constraint.3");

    public static Fault FieldNotSimple(string field, string constraint) => UnusableFieldKind.With(
        $"The field {Quote(field)} of {Quote(constraint)} selects a node that has no simple type{Leniency.Advice}",
        "cvc-identity-constraint.3");

    public static Fault FieldUndeclared(string field, string constraint) => UnusableFieldKind.With(
        $"The field {Quote(field)} of {Quote(constraint)} selects an undeclared attribute, "
            + $"which has no simple type{Leniency.Advice}",
        "cvc-identity-constraint.3");

    public static Fault FieldNillable(string field, string constraint) =>
        UnusableFieldKind.With(
            $"The field {Quote(field)} of the key {Quote(constraint)} selects a nillable element",
            "cvc-identity-constraint.4.2.3");

    private static string OnLine(XmlLocation first) => first.Line > 0 ? $" on line {Number(first.Line)}" : "";
}
