using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.XPath.Nodes;

namespace SchemaGen.Validation.Schematron.Running;

/// <summary>
/// The <see cref="TriggerPaths"/> of one rule, with their common steps shared. One walk finds all that exist below a
/// node.
/// </summary>
internal sealed class TriggerTrie
{
    private readonly List<int> _assertions = [];
    private Dictionary<int, TriggerTrie>? _branches;

    public void Add(NamedStep path, int assertion, PatternGroup group) =>
        Extend(path, group)._assertions.Add(assertion);

    /// <summary>Marks the assertions that have a path from this node.</summary>
    public void Mark(RuleRun run, NameDispatch names, NodeTree tree, int node, bool[] triggered)
    {
        foreach (int assertion in _assertions)
            triggered[assertion] = true;
        if (_branches is not { } branches)
            return;

        var records = tree.Records;
        for (int at = node + 1; at < records[node].End && records[at].Kind >= NodeKind.Attribute; at++)
        {
            if (records[at].Kind == NodeKind.Attribute)
                Enter(at);
        }

        for (int child = records[node].FirstElement; child != 0; child = records[child].NextElement)
            Enter(child);

        void Enter(int child)
        {
            run.Spend(1);
            if (names.Of(run, tree, child).Symbol is >= 0 and int symbol
                && branches.TryGetValue(symbol, out var branch))
            {
                run.Spend(branch._assertions.Count);
                branch.Mark(run, names, tree, child, triggered);
            }
        }
    }

    private TriggerTrie Extend(NamedStep? path, PatternGroup group)
    {
        if (path is null)
            return this;
        var branches = Extend(path.Previous, group)._branches ??= [];
        int symbol = group.AddSymbol(path.Name, path.IsAttribute);
        if (!branches.TryGetValue(symbol, out var branch))
            branches.Add(symbol, branch = new TriggerTrie());
        return branch;
    }
}
