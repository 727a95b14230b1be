using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Content;

/// <summary>
/// Follows the children of an element through one content model.
/// A matcher is shared; all that changes is in a <see cref="MatchState"/>.
/// </summary>
internal abstract class ContentMatcher(RuleSet rules, ContentSlot[] slots)
{
    /// <summary>The slot of state n is at index n - 1.</summary>
    public ContentSlot[] Slots { get; } = slots;

    protected RuleSet Rules { get; } = rules;

    public static ContentMatcher For(ComplexTypeDefinition type, RuleSet rules)
    {
        var matcher = ForParticle(type, rules);
        if (!rules.Is11)
            return matcher;

        if (type.OpenContent is { } open)
            matcher = new OpenContentMatcher(rules, matcher, open);

        HashSet<ExpandedName>? siblings = null;
        foreach (var slot in matcher.Slots.Where(slot => slot.Wildcard is { ExcludesSiblings: true }))
        {
            var elements = matcher.Slots.Select(other => other.Element).OfType<ElementDeclaration>();
            slot.Siblings =
                siblings ??= [.. elements.SelectMany(AutomatonBuilder.WithSubstitutes).Select(element => element.Name)];
        }

        return matcher;
    }

    private static ContentMatcher ForParticle(ComplexTypeDefinition type, RuleSet rules) =>
        rules.Plan.AutomatonOf(type) switch
        {
            null when type.Particle!.Term is ModelGroup { Compositor: Compositor.All } group =>
                new WideAllMatcher(rules, type.Particle, group),
            null => new CountingMatcher(rules, type.Particle!),
            { IsAllGroup: true } group => new AllGroupMatcher(rules, group, rules.Code?.StepFor(type.Id)),
            var automaton => new AutomatonMatcher(rules, automaton, rules.Code?.StepFor(type.Id)),
        };

    /// <summary>
    /// Takes the next child. Gives null, and leaves the state as it was, when the child may not come here.
    /// </summary>
    public abstract ContentSlot? Match(ref MatchState state, int symbol, NameEntry name);

    /// <summary>
    /// Whether <see cref="SlotAfter"/> knows: the slot that a child takes follows from its name and the slot before.
    /// </summary>
    public virtual bool IsPredictable => false;

    /// <summary>
    /// The only slot that a child could take after the given one, if <see cref="TryTake"/> allows it; null for none.
    /// </summary>
    public virtual ContentSlot? SlotAfter(int state, int symbol, NameEntry name) => null;

    /// <summary>Whether the element may end here.</summary>
    public abstract bool IsComplete(ref MatchState state);

    /// <summary>Whether the next child could take this slot.</summary>
    public abstract bool Expects(ref MatchState state, ContentSlot slot);

    /// <summary>As <see cref="Match"/>, for a child that takes this slot.</summary>
    public abstract bool TryTake(ref MatchState state, ContentSlot slot);

    /// <summary>
    /// Goes on, after a fault, as if the last child had rightly taken this slot. False when the matcher cannot.
    /// </summary>
    public virtual bool TryResume(ref MatchState state, ContentSlot slot) => TryTake(ref state, slot);

    /// <summary>The slots that the next child could take, in the model's order.</summary>
    public virtual List<ContentSlot> Expected(ref MatchState state)
    {
        var expected = new List<ContentSlot>();
        foreach (var slot in Slots)
        {
            if (Expects(ref state, slot))
                expected.Add(slot);
        }

        return expected;
    }

    /// <summary>The slots to name when the element ends too soon.</summary>
    public virtual List<ContentSlot> Missing(ref MatchState state) => Expected(ref state);

    /// <summary>Whether the model fixes the order of its children.</summary>
    public virtual bool IsOrdered => true;

    /// <summary>
    /// For each child that is certainly missing, up to <paramref name="most"/>, the slots of which it needs one.
    /// </summary>
    public virtual List<List<ContentSlot>> AllMissing(ref MatchState state, int most) => [Missing(ref state)];
}
