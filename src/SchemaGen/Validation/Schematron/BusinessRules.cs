using SchemaGen.Tree;

namespace SchemaGen.Validation.Schematron;

/// <summary>
/// The rules of one Schematron schema, as a set holds them.
/// A set knows only this base class, so that trimming drops XPath and Schematron from a program that never makes any.
/// </summary>
internal abstract class BusinessRules
{
    /// <summary>Applies the rules to a node and, unless shallow, to all that it holds.</summary>
    public abstract void Check(DomNode node, bool isShallow, RuleLog log);
}
