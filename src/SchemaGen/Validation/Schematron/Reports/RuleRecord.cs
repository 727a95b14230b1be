using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.XPath.Nodes;

namespace SchemaGen.Validation.Schematron.Reports;

/// <summary>What the rules of one schema did on a document: all that SVRL tells beyond the diagnostics.</summary>
internal sealed class RuleRecord(SchematronSchema schema)
{
    public SchematronSchema Schema => schema;

    /// <summary>In document order. Those that found nothing are here only if the options ask for them.</summary>
    public List<FiredRule> Rules { get; } = [];
}

/// <param name="Pattern">The number of the rule's pattern.</param>
/// <param name="Rule">The rule.</param>
/// <param name="Document">The URI of a document that the pattern names; null for the instance.</param>
internal sealed record FiredRule(int Pattern, SchematronRule Rule, string? Document)
{
    public List<RuleFinding> Findings { get; } = [];
}

/// <summary>A failed assert or a successful report, with the content of each of its notes.</summary>
internal sealed record RuleFinding(
    SchematronAssertion Assertion, XmlDiagnostic Diagnostic, string Text, NodePlace Place, NodeTree[] Notes);
