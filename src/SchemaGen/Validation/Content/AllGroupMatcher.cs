using SchemaGen.Schemas.Planning;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Content;

/// <summary>Matches an all-group, with one bit for each member that was seen.</summary>
internal sealed class AllGroupMatcher(RuleSet rules, ContentAutomaton group, ContentStep? generated)
    : ContentMatcher(rules, Transitions.SlotsOf(group))
{
    private readonly Transitions _transitions = new(group, rules.Plan, generated);
    private readonly int _required = group.Positions.Count(position => position.MinRun > 0);

    public override bool IsPredictable => true;

    public override ContentSlot? Match(ref MatchState state, int symbol, NameEntry name)
    {
        int next = _transitions.Next(0, symbol, name);
        return next != 0 && TryTake(ref state, Slots[next - 1]) ? Slots[next - 1] : null;
    }

    public override ContentSlot? SlotAfter(int state, int symbol, NameEntry name) =>
        _transitions.Next(0, symbol, name) is > 0 and int next ? Slots[next - 1] : null;

    public override bool IsComplete(ref MatchState state) =>
        state.Run == _required || (state.Slot == 0 && group.Accepting.Contains(0));

    public override bool Expects(ref MatchState state, ContentSlot slot) =>
        state.Slot == 0 || (state.Scratch![slot.State >> 5] & (1 << slot.State)) == 0;

    public override bool TryTake(ref MatchState state, ContentSlot slot)
    {
        if (!Expects(ref state, slot))
            return false;

        int words = (Slots.Length >> 5) + 1;
        int[] seen = state.Reserve(words);
        if (state.Slot == 0)
            Array.Clear(seen, 0, words);
        seen[slot.State >> 5] |= 1 << slot.State;
        state.Slot = slot.State;
        state.Run += group.Positions[slot.State - 1].MinRun;
        return true;
    }

    public override List<ContentSlot> Missing(ref MatchState state) =>
        Expected(ref state).FindAll(slot => group.Positions[slot.State - 1].MinRun > 0);

    public override bool IsOrdered => false;

    public override List<List<ContentSlot>> AllMissing(ref MatchState state, int most) =>
        [.. Missing(ref state).Take(most).Select(slot => new List<ContentSlot> { slot })];
}
