using System.Numerics;
using System.Runtime.CompilerServices;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// What is still to come at a point of a content model: some more rounds of a term, or the rest of a group, and then
/// <see cref="Next"/>.
/// </summary>
/// <param name="Term">The element, wildcard or group.</param>
/// <param name="Min">The fewest rounds left.</param>
/// <param name="Max">The most rounds left.</param>
/// <param name="Done">Within a round: how many members of a sequence are behind, or a digit for each member of an
/// all-group, which counts it. Otherwise 0.</param>
/// <param name="Next">The number of what follows.</param>
internal readonly record struct Continuation(ParticleTerm Term, int Min, int Max, BigInteger Done, int Next);

/// <summary>
/// Content models as nondeterministic automata, built only as far as they are walked (Antimirov's partial derivatives).
/// A state is the number of a <see cref="Continuation"/>.
/// </summary>
internal sealed class Continuations
{
    /// <summary>The state in which nothing more may come.</summary>
    public const int Finished = 0;

    private readonly List<Continuation> _states = [default];
    private readonly Dictionary<Continuation, int> _numbers = [];
    private readonly Dictionary<ModelGroup, bool> _emptiable = [];

    /// <summary>How many particles have been visited.</summary>
    public long Steps { get; private set; }

    public int StartOf(Particle? particle) =>
        particle is null ? Finished : NumberOf(new(particle.Term, particle.MinOccurs, particle.MaxOccurs, 0, Finished));

    /// <summary>Each element or wildcard that can come next, with the state after it.</summary>
    public List<(ParticleTerm Leaf, int Next)> MovesFrom(int state, out bool canEnd)
    {
        var moves = new List<(ParticleTerm, int)>();
        for (canEnd = true; canEnd && state != Finished; state = _states[state].Next)
        {
            var (term, min, max, done, next) = _states[state];
            canEnd = done.IsZero
                ? AddRound(term, min, max, next, moves)
                : AddMembers((ModelGroup)term, done, next, moves);
        }

        return moves;
    }

    /// <summary>Adds the moves that begin a round. True when the rounds may all be empty.</summary>
    private bool AddRound(ParticleTerm term, int min, int max, int next, List<(ParticleTerm, int)> moves)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Steps++;

        // Empty rounds can make up any minimum.
        min = IsEmptiable(term) ? 0 : min;
        int after = max == 1
            ? next
            : NumberOf(new(term, Math.Max(min - 1, 0), max == Particle.Unbounded ? max : max - 1, 0, next));
        if (term is ModelGroup group)
            AddMembers(group, 0, after, moves);
        else
            moves.Add((term, after));
        return min == 0;
    }

    /// <summary>Adds the moves within a round of a group. True when the round may end here.</summary>
    private bool AddMembers(ModelGroup group, BigInteger done, int next, List<(ParticleTerm, int)> moves)
    {
        if (group.Compositor == Compositor.All)
            return AddInAnyOrder(group, done, next, moves);

        bool canEnd = true;
        int count = group.Particles.Count;
        for (int i = group.Compositor == Compositor.Sequence ? (int)done : 0; i < count; i++)
        {
            var member = group.Particles[i];
            int after = group.Compositor == Compositor.Sequence && i + 1 < count
                ? NumberOf(new(group, 1, 1, i + 1, next))
                : next;
            canEnd &= AddRound(member.Term, member.MinOccurs, member.MaxOccurs, after, moves);
            if (!canEnd && group.Compositor == Compositor.Sequence)
                break;
        }

        return canEnd;
    }

    // The members are elements and wildcards, and the repeats of one need not be adjacent.
    private bool AddInAnyOrder(ModelGroup group, BigInteger done, int next, List<(ParticleTerm, int)> moves)
    {
        bool canEnd = true;
        var rest = done;
        var weight = BigInteger.One;
        foreach (var member in group.Particles)
        {
            Steps += 1 + (group.Particles.Count / 256);
            int highest = member.MaxOccurs == Particle.Unbounded ? Math.Max(member.MinOccurs, 1) : member.MaxOccurs;
            rest = BigInteger.DivRem(rest, highest + 1L, out var count);
            if (count < member.MaxOccurs)
                moves.Add((member.Term, NumberOf(new(group, 1, 1, count < highest ? done + weight : done, next))));
            canEnd &= count >= member.MinOccurs;
            weight *= highest + 1L;
        }

        return canEnd;
    }

    private bool IsEmptiable(ParticleTerm term)
    {
        if (term is not ModelGroup group)
            return false;
        if (_emptiable.TryGetValue(group, out bool known))
            return known;

        RuntimeHelpers.EnsureSufficientExecutionStack();
        int optional = group.Particles.Count(member => member.MinOccurs == 0 || IsEmptiable(member.Term));
        return _emptiable[group] = group.Compositor == Compositor.Choice
            ? optional > 0
            : optional == group.Particles.Count;
    }

    private int NumberOf(Continuation state)
    {
        if (_numbers.TryAdd(state, _states.Count))
            _states.Add(state);
        return _numbers[state];
    }
}
