using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Content;

/// <summary>A place in a content model that a child element can take.</summary>
internal sealed class ContentSlot(int state, ParticleTerm term, bool repeats)
{
    private ElementRule? _rule;

    /// <summary>Its number in the model, from 1.</summary>
    public int State => state;

    public ElementDeclaration? Element { get; } = term as ElementDeclaration;

    public Wildcard? Wildcard { get; } = term as Wildcard;

    public bool Repeats => repeats;

    /// <summary>The names that the content model declares, where the wildcard leaves those out.</summary>
    public HashSet<ExpandedName>? Siblings { get; set; }

    /// <summary>
    /// The rule for a child that took this slot, which is a substitute's when the names differ; null for a wildcard.
    /// </summary>
    public ElementRule? RuleFor(int symbol, RuleSet rules)
    {
        var rule = _rule ?? Resolve(rules);
        return rule is null || rule.Symbol == symbol ? rule : rules.GlobalElement(symbol);
    }

    /// <summary>The slow test, by name, for the paths that have no index.</summary>
    public bool Admits(int symbol, NameEntry name, RuleSet rules)
    {
        if (Wildcard is not null)
        {
            return Wildcard.HasExclusions
                ? AdmitsName(Wildcard, symbol, name, rules)
                : Wildcard.Allows(name.NamespaceUri);
        }

        return RuleFor(symbol, rules) is { } rule && (rule == _rule || _rule!.HasSubstitute(rule));
    }

    // cvc-wildcard
    private bool AdmitsName(Wildcard wildcard, int symbol, NameEntry name, RuleSet rules) =>
        wildcard.AllowsName(name.Expanded)
        && !(wildcard.ExcludesDefined && rules.GlobalElement(symbol) is not null)
        && Siblings?.Contains(name.Expanded) != true;

    private ElementRule? Resolve(RuleSet rules) => Element is null ? null : _rule = rules.RuleOf(Element);
}
