using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Content;

/// <summary>
/// Gives the children that a content model refuses to the wildcard of its open content (Structures 1.1, 3.4.4.3). That
/// wildcard has the last slot. An interleaved child leaves the state as it is; the first child of a suffix moves it to
/// that slot for good.
/// </summary>
internal sealed class OpenContentMatcher(RuleSet rules, ContentMatcher model, OpenContent open)
    : ContentMatcher(rules, [.. model.Slots, new ContentSlot(model.Slots.Length + 1, open.Wildcard, repeats: true)])
{
    private readonly bool _isSuffix = open.Mode == OpenContentMode.Suffix;

    public override bool IsOrdered => model.IsOrdered;

    private ContentSlot Open => Slots[Slots.Length - 1];

    public override ContentSlot? Match(ref MatchState state, int symbol, NameEntry name)
    {
        if (!IsInSuffix(state) && model.Match(ref state, symbol, name) is { } slot)
            return slot;
        return Open.Admits(symbol, name, Rules) && TryTake(ref state, Open) ? Open : null;
    }

    public override bool IsComplete(ref MatchState state) => IsInSuffix(state) || model.IsComplete(ref state);

    public override bool Expects(ref MatchState state, ContentSlot slot) => slot == Open
        ? state.Slot != MatchState.GaveUp && (!_isSuffix || IsComplete(ref state))
        : !IsInSuffix(state) && model.Expects(ref state, slot);

    public override bool TryTake(ref MatchState state, ContentSlot slot)
    {
        if (slot != Open)
            return !IsInSuffix(state) && model.TryTake(ref state, slot);
        return Expects(ref state, slot) && TryResume(ref state, slot);
    }

    public override bool TryResume(ref MatchState state, ContentSlot slot)
    {
        if (slot != Open)
            return !IsInSuffix(state) && model.TryResume(ref state, slot);
        if (_isSuffix)
            state.Slot = slot.State;
        return true;
    }

    public override List<ContentSlot> Expected(ref MatchState state)
    {
        var expected = IsInSuffix(state) ? [] : model.Expected(ref state);
        if (Expects(ref state, Open))
            expected.Add(Open);
        return expected;
    }

    public override List<ContentSlot> Missing(ref MatchState state) => model.Missing(ref state);

    public override List<List<ContentSlot>> AllMissing(ref MatchState state, int most) =>
        model.AllMissing(ref state, most);

    private bool IsInSuffix(in MatchState state) => state.Slot == Slots.Length;
}
