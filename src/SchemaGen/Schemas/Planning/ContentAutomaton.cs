using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Planning;

/// <summary>
/// A deterministic position automaton. State 0 is the start, and state n means that the last child matched the n-th
/// element or wildcard of the model. Transitions are kept at their target, as the states that may come before it: that
/// stays linear in the model's size where a run of optional elements would make a transition table quadratic, and an
/// extension shares all positions of its base.
/// </summary>
/// <param name="Positions">The position of state n is at index n - 1.</param>
/// <param name="Accepting">The states in which the element may end.</param>
/// <param name="IsAllGroup">Any order is allowed, but each position only once.</param>
internal sealed record ContentAutomaton(ContentPosition[] Positions, StateSet Accepting, bool IsAllGroup)
{
    /// <summary>The automaton of no children at all or, given its particle, of <c>xs:anyType</c>.</summary>
    public static ContentAutomaton Trivial(Particle? anything)
    {
        var term = anything?.Term;
        while (term is ModelGroup group)
            term = group.Particles[0].Term;
        var states = StateSet.Range(0, term is null ? 0 : 1);
        return new ContentAutomaton(
            term is null ? [] : [new ContentPosition(term, 1, Particle.Unbounded, Repeats: true, states)],
            states,
            IsAllGroup: false);
    }
}

/// <param name="Term">An element declaration or a wildcard.</param>
/// <param name="MinRun">How many times in a row it must match before the next position may.</param>
/// <param name="MaxRun">How many times in a row it may match. A count is compared, so it is never unrolled.</param>
/// <param name="Repeats">It, or a group around it, may occur more than once.</param>
/// <param name="After">The states from which it can be entered.</param>
internal sealed record ContentPosition(ParticleTerm Term, int MinRun, int MaxRun, bool Repeats, StateSet After);
