using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Content;

/// <summary>
/// The transition function of an automaton:
/// the generated switch where there is one, else an index by symbol; then the wildcards.
/// </summary>
internal readonly struct Transitions
{
    private readonly ContentStep? _generated;
    private readonly ContentPosition[] _positions;
    private readonly SymbolMap _firstLink;

    // Pairs: a state that the symbol leads to, and the index of the symbol's next pair or -1.
    private readonly int[] _links = [];
    private readonly int[] _wildcards;

    public Transitions(ContentAutomaton automaton, SchemaPlan plan, ContentStep? generated)
    {
        _generated = generated;
        _positions = automaton.Positions;

        var wildcards = new List<int>();
        var links = new List<int>();
        var firstLink = new Dictionary<int, int>();
        for (int i = 0; i < _positions.Length; i++)
        {
            if (_positions[i].Term is not ElementDeclaration declared)
            {
                wildcards.Add(i + 1);
            }
            else if (generated is null)
            {
                foreach (var element in AutomatonBuilder.WithSubstitutes(declared))
                {
                    int symbol = plan.SymbolOf(element.Name);
                    links.Add(i + 1);
                    links.Add(firstLink.TryGetValue(symbol, out int next) ? next : -1);
                    firstLink[symbol] = links.Count - 2;
                }
            }
        }

        _wildcards = [.. wildcards];
        _links = [.. links];
        _firstLink = new SymbolMap(firstLink);
    }

    /// <summary>The next state, or 0 for none.</summary>
    public int Next(int state, int symbol, NameEntry name)
    {
        int next = _generated is not null ? _generated(state, symbol) : LookUp(state, symbol);
        return next != 0 ? next : ByWildcard(state, name);
    }

    private int LookUp(int state, int symbol)
    {
        for (int link = _firstLink.Find(symbol); link >= 0; link = _links[link + 1])
        {
            if (_positions[_links[link] - 1].After.Contains(state))
                return _links[link];
        }

        return 0;
    }

    private int ByWildcard(int state, NameEntry name)
    {
        foreach (int next in _wildcards)
        {
            var position = _positions[next - 1];
            if (position.After.Contains(state) && ((Wildcard)position.Term).Allows(name.NamespaceUri))
                return next;
        }

        return 0;
    }

    public static ContentSlot[] SlotsOf(ContentAutomaton automaton)
    {
        var slots = new ContentSlot[automaton.Positions.Length];
        for (int i = 0; i < slots.Length; i++)
            slots[i] = new ContentSlot(i + 1, automaton.Positions[i].Term, automaton.Positions[i].Repeats);
        return slots;
    }
}
