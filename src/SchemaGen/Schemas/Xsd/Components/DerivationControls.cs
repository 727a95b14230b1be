using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Reads <c>block</c> and <c>final</c>, with the schema's defaults, and enforces a type's <c>final</c>.
/// </summary>
internal static class DerivationControls
{
    public const DerivationMethods OfComplexTypes = DerivationMethods.Extension | DerivationMethods.Restriction;
    public const DerivationMethods OfSimpleTypes = OfComplexTypes | DerivationMethods.List | DerivationMethods.Union;
    public const DerivationMethods OfElements = OfComplexTypes | DerivationMethods.Substitution;

    public static DerivationMethods Block(XsdNode node, DerivationMethods relevant) =>
        Parse(node["block"] ?? node.Schema["blockDefault"]) & relevant;

    public static DerivationMethods Final(XsdNode node, DerivationMethods relevant) =>
        Parse(node["final"] ?? node.Schema["finalDefault"]) & relevant;

    /// <summary>
    /// Checks the derivation that an <c>xs:restriction</c>, <c>xs:extension</c>, <c>xs:list</c>
    /// or <c>xs:union</c> makes.
    /// </summary>
    public static void CheckNotFinal(TypeDefinition source, XsdNode derivation, string rule, LoadLog log)
    {
        if ((source.Final & MethodOf(derivation.Tag)) != 0)
            log.Breach(derivation.Location, SchemaComponentErrors.Final(source.DisplayName, derivation.Tag, rule));
    }

    private static DerivationMethods Parse(string? words) =>
        words is null
            ? DerivationMethods.None
            : AttributeForms.Words(words).Aggregate(DerivationMethods.None, (all, word) => all | MethodOf(word));

    private static DerivationMethods MethodOf(string word) => word switch
    {
        "extension" => DerivationMethods.Extension,
        "restriction" => DerivationMethods.Restriction,
        "substitution" => DerivationMethods.Substitution,
        "list" => DerivationMethods.List,
        "union" => DerivationMethods.Union,
        _ => OfSimpleTypes | OfElements,
    };
}
