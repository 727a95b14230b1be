using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Running;

/// <summary>What a group of patterns does with all nodes of one kind and name.</summary>
/// <param name="Candidates">The contexts that such a node may match.</param>
/// <param name="Symbol">Its number in the tries, or -1.</param>
internal sealed record NameFacts(RuleCandidate[] Candidates, int Symbol);

/// <summary>
/// Remembers the <see cref="NameFacts"/> for the names of one <see cref="NodeNames"/>, which similar documents share.
/// Threads that race here find the same facts.
/// </summary>
internal sealed class NameDispatch(PatternGroup group)
{
    private const int KindBits = 3;
    private const int MostRemembered = 1 << 20;

    private NameFacts?[] _facts = new NameFacts?[256];
    private int _remembered;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NameFacts Of(RuleRun run, NodeTree tree, int node)
    {
        ref var record = ref tree.Records[node];
        int index = (record.Spelling << KindBits) | (int)record.Kind;
        var facts = _facts;
        return (uint)index < (uint)facts.Length && facts[index] is { } known ? known : Learn(run, tree, node, index);
    }

    private static bool MayMatch(RuleRun run, RuleCandidate candidate, XdmValue node)
    {
        try
        {
            return candidate.NameTest is null || run.Holds(candidate.NameTest, node);
        }
        catch (SchemaGenException failure) when (!XPathErrors.IsLimit(XPathErrors.FaultOf(failure)))
        {
            // Matching the whole context meets it again, and reports it.
            return true;
        }
    }

    private NameFacts Learn(RuleRun run, NodeTree tree, int node, int index)
    {
        var kind = tree.KindOf(node);
        var name = tree.NameIdOf(node) == 0 ? null : tree.NameOf(node);
        var candidates = kind == NodeKind.Declaration ? [] : group.CandidatesFor(kind, name?.Expanded);
        run.Spend(candidates.Count);
        candidates.RemoveAll(candidate => !MayMatch(run, candidate, XdmValue.Node(tree, node)));
        var learnt = new NameFacts(
            [.. candidates], name is null ? -1 : group.SymbolOf(name.Expanded, kind == NodeKind.Attribute));

        // A document with ever new names must not fill the memory.
        if (index >= MostRemembered || _remembered > MostRemembered)
            return learnt;
        _remembered += candidates.Count;
        var facts = _facts;
        if (index >= facts.Length)
            Array.Resize(ref facts, index * 2);
        facts[index] = learnt;
        _facts = facts;
        return learnt;
    }
}
