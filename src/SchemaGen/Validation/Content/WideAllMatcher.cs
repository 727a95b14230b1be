using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Content;

/// <summary>
/// Matches an all-group of XML Schema 1.1 whose members repeat or are wildcards, with one count for each member.
/// </summary>
internal sealed class WideAllMatcher : ContentMatcher
{
    private readonly Particle[] _members;
    private readonly SymbolMap _elements;
    private readonly ContentSlot[] _wildcards;
    private readonly int _required;
    private readonly bool _isOptional;

    public WideAllMatcher(RuleSet rules, Particle particle, ModelGroup group)
        : base(
            rules,
            [
                .. group.Particles.Select((member, index) =>
                    new ContentSlot(index + 1, member.Term, member.MaxOccurs > 1)),
            ])
    {
        _members = [.. group.Particles];
        _wildcards = Array.FindAll(Slots, slot => slot.Wildcard is not null);
        _required = _members.Count(member => member.MinOccurs > 0);
        _isOptional = particle.MinOccurs == 0;

        var elements = new Dictionary<int, int>();
        foreach (var slot in Slots.Where(slot => slot.Element is not null))
        {
            foreach (var element in AutomatonBuilder.WithSubstitutes(slot.Element!))
                elements.TryAdd(rules.Plan.SymbolOf(element.Name), slot.State - 1);
        }

        _elements = new SymbolMap(elements);
    }

    public override bool IsOrdered => false;

    public override ContentSlot? Match(ref MatchState state, int symbol, NameEntry name)
    {
        if (symbol >= 0 && _elements.Find(symbol) is >= 0 and int index && TryTake(ref state, Slots[index]))
            return Slots[index];

        foreach (var slot in _wildcards)
        {
            if (slot.Admits(symbol, name, Rules) && TryTake(ref state, slot))
                return slot;
        }

        return null;
    }

    public override bool IsComplete(ref MatchState state) => state.Run == _required || (state.Slot == 0 && _isOptional);

    public override bool Expects(ref MatchState state, ContentSlot slot) =>
        CountOf(state, slot) < _members[slot.State - 1].MaxOccurs;

    public override bool TryTake(ref MatchState state, ContentSlot slot)
    {
        if (!Expects(ref state, slot))
            return false;

        int[] counts = state.Reserve(Slots.Length);
        if (state.Slot == 0)
            Array.Clear(counts, 0, Slots.Length);

        ref int count = ref counts[slot.State - 1];
        if (count < Particle.Unbounded - 1 && ++count == _members[slot.State - 1].MinOccurs)
            state.Run++;
        state.Slot = slot.State;
        return true;
    }

    public override List<ContentSlot> Missing(ref MatchState state)
    {
        var reached = state;
        return [.. Slots.Where(slot => CountOf(reached, slot) < _members[slot.State - 1].MinOccurs)];
    }

    public override List<List<ContentSlot>> AllMissing(ref MatchState state, int most) =>
        [.. Missing(ref state).Take(most).Select(slot => new List<ContentSlot> { slot })];

    private static int CountOf(in MatchState state, ContentSlot slot) =>
        state.Slot == 0 ? 0 : state.Scratch![slot.State - 1];
}
