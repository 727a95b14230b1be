using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// Decides whether a base allows every sequence of children that a restriction does, whatever the shapes of the two models.
/// It walks the restriction state by state, beside the set of states that the base can then be in. It serves one comparison.
/// </summary>
/// <param name="narrows">Whether an element's declaration in the restriction suits its namesake in the base.</param>
/// <param name="log">Is charged with the work.</param>
internal sealed class ContentInclusion(Func<ElementDeclaration, ElementDeclaration, bool> narrows, LoadLog log)
{
    private const long MostSteps = 500_000;

    private readonly Continuations _automaton = new();
    private readonly Dictionary<string, BaseState> _baseStates = [];
    private long _steps;

    /// <summary>Null when large counts or all-groups make too many states to tell.</summary>
    public bool? Holds(Particle restriction, Particle original)
    {
        bool? verdict = Walk(_automaton.StartOf(restriction), StateOf([_automaton.StartOf(original)]));
        log.Spend(_steps + _automaton.Steps, restriction.Location);
        return verdict;
    }

    private static IEnumerable<ElementDeclaration> Concrete(ElementDeclaration element) =>
        element.IsAbstract ? element.Substitutes : element.Substitutes.Prepend(element);

    private static bool IsAsStrict(Wildcard wildcard, Wildcard original) =>
        !WildcardAlgebra.IsWeaker(wildcard, original) || original == BuiltInTypes.AnyType.AttributeWildcard;

    private bool? Walk(int start, BaseState baseStart)
    {
        HashSet<(int, BaseState)> seen = [(start, baseStart)];
        var pending = new Queue<(int State, BaseState Base)>(seen);
        while (pending.TryDequeue(out var pair))
        {
            var moves = _automaton.MovesFrom(pair.State, out bool canEnd);
            if (canEnd && !pair.Base.CanEnd)
                return false;
            foreach (var (leaf, next) in moves)
            {
                foreach (var targets in Follow(pair.Base, leaf))
                {
                    if (targets.Count == 0)
                        return false;
                    var after = (next, StateOf(targets));
                    if (seen.Add(after))
                        pending.Enqueue(after);
                    if (_steps + _automaton.Steps > MostSteps)
                        return null;
                }
            }
        }

        return true;
    }

    /// <summary>For each kind of child that the leaf admits, the states that it takes the base to.</summary>
    private IEnumerable<SortedSet<int>> Follow(BaseState from, ParticleTerm leaf) => leaf is Wildcard wildcard
        ? Follow(from, wildcard)
        : Concrete((ElementDeclaration)leaf).Select(element => Follow(from, element));

    private SortedSet<int> Follow(BaseState from, ElementDeclaration element)
    {
        _steps += 1 + from.Wildcards.Count;
        var declared = from.Elements[element.Name];
        return declared.Any()
            ? [.. declared.Where(move => narrows(element, move.Element)).Select(move => move.Next)]
            : [.. from.Wildcards.Where(move => move.Wildcard.Allows(element.Name.NamespaceUri)).Select(move => move.Next)];
    }

    private IEnumerable<SortedSet<int>> Follow(BaseState from, Wildcard wildcard)
    {
        // A space is no URI, so it stands for all namespaces that no wildcard names.
        var namespaces = from.Wildcards.SelectMany(move => move.Wildcard.Namespaces).Union(wildcard.Namespaces).Append(" ");
        foreach (string uri in namespaces.Where(wildcard.Allows))
        {
            _steps += 1 + from.Wildcards.Sum(move => 1L + move.Wildcard.Namespaces.Count);
            yield return [.. from.Wildcards.Where(move => move.Wildcard.Allows(uri) && IsAsStrict(wildcard, move.Wildcard)).Select(move => move.Next)];
        }
    }

    private BaseState StateOf(SortedSet<int> states)
    {
        _steps += states.Count;
        string key = string.Join(" ", states);
        if (_baseStates.TryGetValue(key, out var known))
            return known;

        bool canEnd = false;
        var elements = new List<(ElementDeclaration Element, int Next)>();
        var wildcards = new List<(Wildcard, int)>();
        foreach (int state in states.TakeWhile(_ => _steps + _automaton.Steps <= MostSteps))
        {
            var moves = _automaton.MovesFrom(state, out bool isFinal);
            canEnd |= isFinal;
            foreach (var (leaf, next) in moves)
            {
                if (leaf is Wildcard wildcard)
                    wildcards.Add((wildcard, next));
                else
                    elements.AddRange(Concrete((ElementDeclaration)leaf).Select(element => (element, next)));
            }
        }

        _steps += elements.Count;
        return _baseStates[key] = new BaseState(elements.ToLookup(move => move.Element.Name), wildcards, canEnd);
    }

    private sealed class BaseState(
        ILookup<ExpandedName, (ElementDeclaration Element, int Next)> elements, List<(Wildcard Wildcard, int Next)> wildcards, bool canEnd)
    {
        public ILookup<ExpandedName, (ElementDeclaration Element, int Next)> Elements => elements;

        public List<(Wildcard Wildcard, int Next)> Wildcards => wildcards;

        public bool CanEnd => canEnd;
    }
}
