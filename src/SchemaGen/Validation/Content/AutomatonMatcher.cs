using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Content;

/// <summary>Runs a deterministic automaton, with one counter for children in a row.</summary>
internal sealed class AutomatonMatcher : ContentMatcher
{
    private readonly Transitions _transitions;
    private readonly ContentPosition[] _positions;
    private readonly StateSet _accepting;
    private int[]? _distances;

    public AutomatonMatcher(RuleSet rules, ContentAutomaton automaton, ContentStep? generated)
        : base(rules, Transitions.SlotsOf(automaton))
    {
        _transitions = new Transitions(automaton, rules.Plan, generated);
        _positions = automaton.Positions;
        _accepting = automaton.Accepting;
        Generated = generated;
        for (int state = Math.Min(_positions.Length, 63); state >= 0; state--)
            FirstEndStates |= _accepting.Contains(state) ? 1UL << state : 0;
        foreach (var position in _positions)
            Counts |= position.MinRun > 1 || position.MaxRun != Particle.Unbounded;
    }

    /// <summary>Whether some slot has a least or greatest number of children in a row.</summary>
    public bool Counts { get; }

    public ContentStep? Generated { get; }

    /// <summary>A bit for each of the first 64 states in which the content may end.</summary>
    public ulong FirstEndStates { get; }

    public override bool IsPredictable => true;

    public override ContentSlot? Match(ref MatchState state, int symbol, NameEntry name)
    {
        int next = _transitions.Next(state.Slot, symbol, name);
        if (next == 0 || (Counts && !TryCount(ref state, next)))
            return null;
        state.Slot = next;
        return Slots[next - 1];
    }

    public override ContentSlot? SlotAfter(int state, int symbol, NameEntry name) =>
        _transitions.Next(state, symbol, name) is > 0 and int next ? Slots[next - 1] : null;

    public override bool TryTake(ref MatchState state, ContentSlot slot)
    {
        if (!Expects(ref state, slot))
            return false;
        TryCount(ref state, slot.State);
        state.Slot = slot.State;
        return true;
    }

    public override bool IsComplete(ref MatchState state) =>
        _accepting.Contains(state.Slot) && (!Counts || RunIsLongEnough(ref state));

    public override bool Expects(ref MatchState state, ContentSlot slot) =>
        _positions[slot.State - 1].After.Contains(state.Slot) && (!Counts || RunAllows(ref state, slot.State));

    public override bool TryResume(ref MatchState state, ContentSlot slot)
    {
        state.Slot = slot.State;
        state.Run = 1;
        return true;
    }

    /// <summary>
    /// The first step of each shortest way to an end, which leaves out the optional elements before a required one.
    /// </summary>
    public override List<ContentSlot> Missing(ref MatchState state)
    {
        var expected = Expected(ref state);
        int[] distances = _distances ??= EndDistances.Of(_positions, _accepting);
        int least = expected.Count == 0 ? 0 : expected.Min(slot => distances[slot.State]);
        return expected.FindAll(slot => distances[slot.State] == least);
    }

    /// <summary>Follows the shortest ways to an end for as long as they agree on what comes next.</summary>
    public override List<List<ContentSlot>> AllMissing(ref MatchState state, int most)
    {
        const int MostBranches = 8;
        List<List<ContentSlot>> steps = [Missing(ref state)];
        while (steps.Count < most && steps[^1] is { Count: > 0 and <= MostBranches } branches)
        {
            var next = MissingAfter(branches[0]);
            if (next.Count == 0 || !branches.Skip(1).All(branch => MissingAfter(branch).SequenceEqual(next)))
                break;
            steps.Add(next);
        }

        return steps;
    }

    private List<ContentSlot> MissingAfter(ContentSlot slot)
    {
        var state = new MatchState { Slot = slot.State, Run = Math.Max(_positions[slot.State - 1].MinRun, 1) };
        return IsComplete(ref state) ? [] : Missing(ref state);
    }

    private bool TryCount(ref MatchState state, int next)
    {
        if (!RunAllows(ref state, next))
            return false;
        state.Run = next != state.Slot ? 1 : Math.Min(state.Run + 1, Particle.Unbounded - 1);
        return true;
    }

    private bool RunAllows(ref MatchState state, int next) =>
        next == state.Slot ? state.Run < _positions[next - 1].MaxRun : RunIsLongEnough(ref state);

    private bool RunIsLongEnough(ref MatchState state) =>
        state.Slot == 0 || state.Run >= _positions[state.Slot - 1].MinRun;
}
