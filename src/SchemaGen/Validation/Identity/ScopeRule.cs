using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Identity;

/// <summary>
/// The identity constraints of one element declaration. Selectors are indexed by their last step and matched backwards
/// along the open elements, so an element costs the same under a thousand constraints as under one.
/// </summary>
internal sealed class ScopeRule
{
    private readonly RuleSet _rules;
    private readonly SymbolMap _index;
    private readonly SelectorBranch[][] _branches;

    public ScopeRule(IReadOnlyList<IdentityConstraint> constraints, RuleSet rules)
    {
        _rules = rules;
        Constraints = new ConstraintRule[constraints.Count];
        var index = new Dictionary<int, int>();
        var branches = new List<List<SelectorBranch>> { new() };
        for (int i = 0; i < constraints.Count; i++)
        {
            var rule = Constraints[i] = new ConstraintRule(constraints[i], i, rules);
            Own[rule.Definition] = rule;
            if (rule.Definition.ReferencedKey is { } key)
                Referenced.Add(key);

            foreach (var branch in rule.Definition.SelectorPath.Branches)
            {
                int list = 0;
                if (branch.Steps.Count > 0 && branch.Steps[branch.Steps.Count - 1] is { LocalName: { } local } last)
                {
                    int symbol = rules.Plan.SymbolOf(new ExpandedName(last.NamespaceUri, local));
                    if (!index.TryGetValue(symbol, out list))
                    {
                        index[symbol] = list = branches.Count;
                        branches.Add([]);
                    }
                }

                branches[list].Add(new SelectorBranch(rule, new PathMatcher(branch, lastStepIsKnown: list > 0)));
            }
        }

        foreach (var rule in Constraints)
            rule.LocalKey = rule.Definition.ReferencedKey is { } key ? Own.GetValueOrDefault(key) : null;
        _index = new SymbolMap(index);
        _branches = [.. branches.Select(list => list.ToArray())];
    }

    public ConstraintRule[] Constraints { get; }

    public Dictionary<IdentityConstraint, ConstraintRule> Own { get; } = [];

    /// <summary>The keys that its key references point to, which descendants may declare too.</summary>
    public HashSet<IdentityConstraint> Referenced { get; } = [];

    /// <summary>The branches that end in a wildcard, or have no step.</summary>
    public SelectorBranch[] ForAnyName => _branches[0];

    public SelectorBranch[]? EndingIn(NameEntry name) =>
        _index.Find(_rules.SymbolOf(name)) is > 0 and int list ? _branches[list] : null;
}

internal readonly record struct SelectorBranch(ConstraintRule Constraint, PathMatcher Path);
