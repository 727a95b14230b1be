using SchemaGen.Diagnostics;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Schemas.Schematron.Model;

/// <summary>
/// One phase of a Schematron schema, in the minimal syntax of ISO/IEC 19757-3, 6.2: inclusions, abstract patterns and
/// abstract rules are written out, and every expression is parsed. Both back ends run this.
/// </summary>
internal sealed record SchematronSchema
{
    /// <summary>The entry file.</summary>
    public string? File { get; init; }

    public string? Title { get; init; }

    public string? Version { get; init; }

    /// <summary>Null for all patterns.</summary>
    public string? Phase { get; init; }

    /// <summary>Whether the query binding is XPath 1.0.</summary>
    public bool IsXPath1 { get; init; }

    public PrefixDeclaration[] Namespaces { get; init; } = [];

    /// <summary>The global variables, functions, named templates, keys and decimal formats.</summary>
    public XsltInstruction[] Declarations { get; init; } = [];

    public SchematronPattern[] Patterns { get; init; } = [];

    public CarriedFile[] Files { get; init; } = [];

    public IEnumerable<SchematronAssertion> Assertions =>
        Patterns.SelectMany(pattern => pattern.Rules).SelectMany(rule => rule.Assertions);
}

internal sealed record PrefixDeclaration(string Prefix, string Uri);

/// <summary>A file that the rules name by a literal, such as a code list.</summary>
/// <param name="Reference">Its URI, relative to the entry file.</param>
/// <param name="Markup">Its nodes, as <see cref="XsltKind.StaticTree"/> holds them.</param>
internal sealed record CarriedFile(string Reference, string Markup);

/// <summary>A parsed expression, with the text that reports quote. Only a loaded schema knows its place.</summary>
internal sealed record RuleQuery(XPathSyntax Syntax, string Text, XmlLocation Location = default);

/// <summary>Rules of which at most one fires on each node: the first whose context matches.</summary>
/// <param name="Id">Its <c>id</c>.</param>
/// <param name="Title">Its title, if it has one.</param>
/// <param name="Documents">Gives the URIs of the documents that it checks; null for the instance itself.</param>
/// <param name="Rules">In their order.</param>
internal sealed record SchematronPattern(string? Id, string? Title, RuleQuery? Documents, SchematronRule[] Rules);

/// <summary>The attributes by which a schema names and classifies a rule or an assertion.</summary>
internal sealed record RuleLabels(string? Id, string? Role, string? Flag, string? See);

internal sealed record SchematronRule(
    RuleLabels Labels,
    RuleQuery Context,
    XsltInstruction[] Variables,
    SchematronAssertion[] Assertions,
    XmlLocation Location);

/// <summary>An <c>assert</c> or a <c>report</c>.</summary>
internal sealed record SchematronAssertion(bool IsReport, RuleLabels Labels, RuleQuery Test, XmlLocation Location)
{
    public XmlDiagnosticSeverity Severity { get; init; }

    /// <summary>How many of its rule's variables are declared before it.</summary>
    public int VariablesBefore { get; init; }

    /// <summary>Selects the node at which a finding is shown; null for the context node.</summary>
    public RuleQuery? Subject { get; init; }

    public XsltInstruction[] Message { get; init; } = [];

    public AssertionNote[] Notes { get; init; } = [];
}

/// <summary>A <c>diagnostic</c> or a <c>property</c> that an assertion refers to.</summary>
internal sealed record AssertionNote(
    bool IsProperty, string Id, string? Language, string? Role, string? Scheme, XsltInstruction[] Content);
