using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Content;

/// <summary>
/// Matches any content model by walking its tree, for those that have no deterministic automaton: counted groups, as in
/// <c>(a{1,2}){2}</c>, where a child may or may not start a new round; and the ambiguous models that DTDs and some
/// published schemas have. It keeps every reading of the children so far, in a <see cref="Readings"/> set.
/// </summary>
internal sealed class CountingMatcher : ContentMatcher
{
    private readonly ContentNode _root;
    private readonly List<ContentNode> _leaves;
    private readonly int _counters;

    public CountingMatcher(RuleSet rules, Particle particle)
        : this(rules, ContentNode.Expand(particle, out var leaves), leaves)
    {
    }

    private CountingMatcher(RuleSet rules, ContentNode root, List<ContentNode> leaves)
        : base(rules, [.. leaves.Select(leaf => new ContentSlot(leaf.State, leaf.Term, leaf.Repeats))])
    {
        _root = root;
        _leaves = leaves;
        foreach (var leaf in leaves)
            _counters = Math.Max(_counters, leaf.CounterDepth);
    }

    public override ContentSlot? Match(ref MatchState state, int symbol, NameEntry name) =>
        Take(ref state, new Child(symbol, name, null));

    public override bool TryTake(ref MatchState state, ContentSlot slot) =>
        Take(ref state, new Child(SchemaPlan.NoSymbol, null, slot)) is not null;

    public override bool IsComplete(ref MatchState state)
    {
        if (state.Slot == 0)
            return _root.IsEmptiable;

        var readings = new Readings(ref state, _counters, _leaves);
        for (int i = 0; i < readings.Count; i++)
        {
            if (CanEnd(ref readings, _leaves[readings.Load(i) - 1]))
                return true;
        }

        return false;
    }

    public override bool Expects(ref MatchState state, ContentSlot slot)
    {
        var readings = new Readings(ref state, _counters, _leaves);
        Advance(ref readings, state.Slot == 0, new Child(SchemaPlan.NoSymbol, null, slot));
        return readings.NextCount > 0;
    }

    public override List<ContentSlot> Expected(ref MatchState state)
    {
        var readings = new Readings(ref state, _counters, _leaves);
        bool[] entered = new bool[Slots.Length];
        Advance(ref readings, state.Slot == 0, new Child(SchemaPlan.NoSymbol, null, null, entered));
        return [.. Slots.Where(slot => entered[slot.State - 1])];
    }

    private ContentSlot? Take(ref MatchState state, in Child child)
    {
        var readings = new Readings(ref state, _counters, _leaves);
        Advance(ref readings, state.Slot == 0, child);
        if (readings.IsOverfull)
        {
            state.Slot = MatchState.GaveUp;
            state.Run = 0;
            return null;
        }

        // Where a declaration and a wildcard compete, the declaration judges the child.
        ContentSlot? taken = null;
        for (int i = 0; i < readings.NextCount; i++)
        {
            var slot = Slots[readings.NextLeaf(i) - 1];
            if (taken is null || (taken.Element is null && slot.Element is not null))
                taken = slot;
        }

        // In 1.1 the readings in which a wildcard took it then end too (Structures 3.8.4.2).
        if (taken?.Element is not null && Rules.Is11)
            readings.DropWildcards();

        if (taken is not null)
        {
            readings.Commit(ref state);
            state.Slot = taken.State;
        }

        return taken;
    }

    private static bool CanEnd(ref Readings readings, ContentNode leaf)
    {
        for (var node = leaf; node is not null; node = node.Parent)
        {
            if ((node.Counter >= 0 ? readings.CountOf(node).High : 1) < node.Min
                || node.Index < node.Parent?.LastRequired)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Adds each reading that the child leads to.</summary>
    private void Advance(ref Readings readings, bool atStart, in Child child)
    {
        if (atStart)
        {
            Enter(ref readings, _root, child);
            return;
        }

        for (int i = 0; i < readings.Count && !readings.IsOverfull; i++)
            Leave(ref readings, _leaves[readings.Load(i) - 1], child);
    }

    // Climbs from the leaf. Each node may go round again, and may be left once its minimum is met.
    private void Leave(ref Readings readings, ContentNode leaf, in Child child)
    {
        for (var node = leaf; ; node = node.Parent)
        {
            var (low, high) = node.Counter >= 0 ? readings.CountOf(node) : (1, 1);
            if (low < node.Max)
            {
                readings.SetCount(node, low + 1, Math.Min(high, node.Max - 1) + 1);
                EnterBody(ref readings, node, child);
            }

            if (high < node.Min || node.Parent is null || readings.IsOverfull)
                return;
            if (!node.Parent.IsChoice && !EnterInTurn(ref readings, node.Parent.Children, node.Index + 1, child))
                return;
        }
    }

    private void Enter(ref Readings readings, ContentNode node, in Child child)
    {
        readings.Spend(1);
        readings.SetCount(node, 1, 1);
        EnterBody(ref readings, node, child);
    }

    private void EnterBody(ref Readings readings, ContentNode node, in Child child)
    {
        if (node.State > 0)
        {
            var slot = Slots[node.State - 1];
            if (child.Entered is not null)
                child.Entered[node.State - 1] = true;
            else if (child.Name is null ? slot == child.Slot : slot.Admits(child.Symbol, child.Name, Rules))
                readings.Add(node);
        }
        else if (node.IsChoice)
        {
            foreach (var member in node.Children)
                Enter(ref readings, member, child);
        }
        else
        {
            EnterInTurn(ref readings, node.Children, 0, child);
        }
    }

    /// <summary>Enters a sequence's members up to the first required one; true when there is none.</summary>
    private bool EnterInTurn(ref Readings readings, ContentNode[] members, int from, in Child child)
    {
        for (int i = from; i < members.Length; i++)
        {
            Enter(ref readings, members[i], child);
            if (!members[i].IsEmptiable)
                return false;
        }

        return true;
    }

    /// <summary>
    /// A real child, or one that takes a given slot;
    /// with <paramref name="Entered"/>, any child, whose slots are marked there.
    /// </summary>
    private readonly record struct Child(int Symbol, NameEntry? Name, ContentSlot? Slot, bool[]? Entered = null);
}
