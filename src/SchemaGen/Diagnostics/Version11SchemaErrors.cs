using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Faults in a schema against the rules that only XML Schema 1.1 has.</summary>
internal static class Version11SchemaErrors
{
    public static readonly FaultKind BadTestKind =
        new("SG2501", "The test of an assertion or type alternative is not valid XPath 2.0");
    public static readonly FaultKind BadAlternativeKind = new("SG2502", "A type alternative does not suit its element");
    public static readonly FaultKind OpenContentKind =
        new("SG2503", "An extension closes the open content of its base");
    public static readonly FaultKind LocalNamespaceKind =
        new("SG2504", "A local declaration may not have this target namespace");

    public static Fault BadTest(string test, Fault reason) =>
        BadTestKind.With($"The test {Quote(test)} is not valid: {reason.Message}", reason.Rule ?? "xpath-valid");

    public static Fault AlternativeNotDerived(string type, string element, string declared) => BadAlternativeKind.With(
        $"The alternative type {Quote(type)} must be xs:error, or derive from {Quote(declared)}, "
            + $"the type of {Quote(element)}, "
            + "in a way that is not blocked",
        "e-props-correct.7");

    public static Fault AlternativeWithoutTest() =>
        BadAlternativeKind.With(
            "Only the last xs:alternative may lack a 'test', since no later one could apply", "src-element.5");

    public static Fault AlternativeWithoutType() =>
        BadAlternativeKind.With(
            "xs:alternative needs a type, in the attribute 'type' or as a child", "src-type-alternative");

    public static Fault OpenContentNarrowed(string type, string baseType) => OpenContentKind.With(
        $"The open content of {Quote(type)} must be interleaved, like that of its base {Quote(baseType)}",
        "cos-ct-extends.1.4.3.2.2.3");

    public static Fault LocalNamespace(string tag) => LocalNamespaceKind.With(
        $"A local xs:{tag} may name another targetNamespace than its file's only in a restriction of a type other than "
            + "xs:anyType",
        tag == "element" ? "src-element.4.3" : "src-attribute.6.3");

    public static Fault UnknownBlock(string name) => Leniency.UncheckedPatternKind.With(
        $"{Quote(name)} is no known Unicode block, so it matches every character, as XML Schema 1.1 says");

    public static Fault ExcludedNameOutside(string name) => SchemaSyntaxErrors.BadValueKind.With(
        $"notQName lists {Quote(name)}, but the wildcard does not admit its namespace at all", "w-props-correct.4");

    public static Fault InconsistentAlternatives(string name, XmlLocation first) =>
        SchemaComponentErrors.InconsistentElementsKind.With(
            $"The element {Quote(name)} has other type alternatives at {Printable(first.ToString())}, "
                + "and this content model admits both declarations",
            "cos-element-consistent");

    public static Fault BadGroupInAll() => SchemaComponentErrors.AllGroupKind.With(
        "A group inside xs:all must hold xs:all itself, and have a minOccurs and maxOccurs of 1", "cos-all-limited.2");

    public static Fault AllGroupsDiffer(string baseType) => SchemaComponentErrors.AllGroupKind.With(
        $"This xs:all needs the same minOccurs as that of the base {Quote(baseType)}", "cos-particle-extend.3.1");

    public static Fault SpecialType(string type, string use) => SchemaComponentErrors.WrongKindOfTypeKind.With(
        $"xs:{type} cannot be {use}; use xs:string or another built-in type", "cos-st-restricts");

    public static Fault ConstraintOfOtherKind(string name, string tag) => SchemaComponentErrors.BadKeyRefKind.With(
        $"{Quote(name)} is not an xs:{tag}, so an xs:{tag} cannot refer to it", "src-identity-constraint.5");
}
