using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// Decides whether a base allows every sequence of children that a restriction does, whatever the shapes of the two
/// models. It walks the restriction state by state, beside the set of states that the base can then be in. It serves
/// one comparison.
/// </summary>
internal sealed class ContentInclusion(ChildKinds kinds, LoadLog log)
{
    private const long MostSteps = 500_000;

    private readonly Continuations _automaton = new();
    private readonly Dictionary<string, State> _derivedStates = [];
    private readonly Dictionary<string, State> _baseStates = [];
    private long _steps;

    /// <summary>After a no: the shortest run of children that shows it.</summary>
    public List<ExpandedName> Example { get; } = [];

    /// <summary>
    /// After a no: whether the restriction may end after <see cref="Example"/>, and the base may not.
    /// </summary>
    public bool EndsTooSoon { get; private set; }

    /// <summary>
    /// After a no: whether the base takes the last child of <see cref="Example"/> too, but demands more of it.
    /// </summary>
    public bool IsLooser { get; private set; }

    private bool IsSpent => _steps + _automaton.Steps > MostSteps;

    /// <summary>Null when large counts or all-groups make too many states to tell.</summary>
    public bool? Holds()
    {
        bool? verdict = Walk();
        log.Spend(_steps + _automaton.Steps, kinds.Derived.Particle?.Location ?? log.PlaceOfWork);
        return verdict;
    }

    private bool? Walk()
    {
        var start = new Visit(
            _automaton.StartOf(kinds.Derived.Particle),
            BaseState([_automaton.StartOf(kinds.Original.Particle)]),
            null,
            default);
        HashSet<(int, State)> seen = [(start.Derived, start.Base)];
        var pending = new Queue<Visit>([start]);
        while (pending.TryDequeue(out var visit))
        {
            var from = StateOf([visit.Derived], kinds.Derived, _derivedStates);
            if (IsSpent)
                return null;
            if (EndsTooSoon = from.CanEnd && !visit.Base.CanEnd)
                return Refute(visit);

            bool takesOthers = from.Wildcards.Count > 0 || from.Open.Count > 0;
            foreach (var name in takesOthers ? kinds.Names : from.Elements.Select(moves => moves.Key))
            {
                foreach (var move in MovesOn(name, from, kinds.Derived))
                {
                    var theirs = MovesOn(name, visit.Base, kinds.Original);
                    SortedSet<int> targets =
                    [
                        .. theirs.Where(other => kinds.Subsumes(other.Term, move.Term, name))
                            .Select(other => other.Next),
                    ];
                    var after = new Visit(move.Next, BaseState(targets), visit, name);
                    IsLooser = theirs.Count > 0;
                    if (targets.Count == 0)
                        return Refute(after);
                    if (seen.Add((after.Derived, after.Base)))
                        pending.Enqueue(after);
                    if (IsSpent)
                        return null;
                }

                if (IsSpent)
                    return null;
            }
        }

        return true;
    }

    private bool Refute(Visit last)
    {
        for (var visit = last; visit.Before is not null; visit = visit.Before)
            Example.Add(visit.Child);
        Example.Reverse();
        return false;
    }

    /// <summary>A child goes to an element if it can, else to a wildcard, and only then to the open content.</summary>
    private List<Move> MovesOn(ExpandedName name, State from, ComparedContent content)
    {
        _steps += 1 + from.Wildcards.Concat(from.Open).Sum(move => 1L + ((Wildcard)move.Term).Namespaces.Count);
        List<Move> moves = [.. from.Elements[name]];
        if (moves.Count == 0)
            moves = from.Wildcards.FindAll(Admits);
        return moves.Count > 0 ? moves : from.Open.FindAll(Admits);

        bool Admits(Move move) => content.Admits((Wildcard)move.Term, name);
    }

    private State BaseState(SortedSet<int> states) => StateOf(states, kinds.Original, _baseStates);

    private State StateOf(SortedSet<int> states, ComparedContent content, Dictionary<string, State> known)
    {
        _steps += states.Count;
        string key = string.Join(" ", states);
        if (known.TryGetValue(key, out var made))
            return made;

        bool canEnd = false;
        List<Move> elements = [];
        List<Move> wildcards = [];
        List<Move> open = [];
        foreach (int state in states.TakeWhile(_ => !IsSpent))
        {
            var moves = _automaton.MovesFrom(state, out bool isFinal);
            canEnd |= isFinal;
            foreach (var (leaf, next) in moves)
            {
                if (leaf is ElementDeclaration head)
                    elements.AddRange(ComparedContent.Concrete(head).Select(element => new Move(element, next)));
                else
                    wildcards.Add(new Move(leaf, next));
            }

            if (content.Open is { } more && (more.Mode == OpenContentMode.Interleave || isFinal))
            {
                open.Add(new Move(
                    more.Wildcard, more.Mode == OpenContentMode.Interleave ? state : Continuations.Finished));
            }
        }

        _steps += elements.Count;
        return known[key] = new State(
            elements.ToLookup(move => ((ElementDeclaration)move.Term).Name), wildcards, open, canEnd);
    }

    private readonly record struct Move(ParticleTerm Term, int Next);

    /// <summary>A pair of states, and the child and the pair that led to it.</summary>
    private sealed record Visit(int Derived, State Base, Visit? Before, ExpandedName Child);

    private sealed class State(ILookup<ExpandedName, Move> elements, List<Move> wildcards, List<Move> open, bool canEnd)
    {
        public ILookup<ExpandedName, Move> Elements => elements;

        public List<Move> Wildcards => wildcards;

        public List<Move> Open => open;

        public bool CanEnd => canEnd;
    }
}
