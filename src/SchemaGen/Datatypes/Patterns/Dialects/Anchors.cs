namespace SchemaGen.Datatypes.Patterns.Dialects;

internal enum Anchor
{
    Start,
    End,
    WordBoundary,
    NoWordBoundary,
}

/// <summary>
/// Compiles anchors away, so that no matcher has to know them. Each is first a marker: a surrogate, which no text
/// holds. A second subset construction then takes the markers' transitions without input, wherever the characters on
/// both sides allow it.
/// </summary>
internal sealed class Anchors
{
    private const int FirstMarker = 0xD800;
    private const int MostStates = 2_000;

    private readonly DfaMatcher _marked;
    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<(SortedSet<int> States, Side Before)> _states = [];

    private Anchors(DfaMatcher marked) => _marked = marked;

    /// <summary>What lies on one side of a place in the text.</summary>
    private enum Side
    {
        Edge,
        Word,
        Other,
    }

    public static CharSet Markers => CharSet.OfRange(FirstMarker, FirstMarker + (int)Anchor.NoWordBoundary);

    private static CharSet WordCharacters => CharSet.OfCategories(
        UnicodeCategories.MaskOf("L") | UnicodeCategories.MaskOf("Mn") | UnicodeCategories.MaskOf(
            "Nd") | UnicodeCategories.MaskOf("Pc"))
        .Except(Markers);

    public static PatternNode NodeOf(Anchor anchor) =>
        PatternNode.Of(CharSet.OfRange(FirstMarker + (int)anchor, FirstMarker + (int)anchor));

    /// <summary>Null when the automaton would be too large.</summary>
    public static DfaMatcher? TryResolve(PatternNode syntax)
    {
        // A branch that nothing completes makes the alphabet tell word characters from others.
        var never = PatternNode.Sequence([PatternNode.Of(WordCharacters), PatternNode.Of(CharSet.OfCategories(0))]);
        return DfaBuilder.TryBuild(PatternNode.Choice([syntax, never])) is { } marked
            ? new Anchors(marked).TryBuild()
            : null;
    }

    private static bool Holds(Anchor anchor, Side before, Side after) => anchor switch
    {
        Anchor.Start => before == Side.Edge,
        Anchor.End => after == Side.Edge,
        Anchor.WordBoundary => (before == Side.Word) != (after == Side.Word),
        _ => (before == Side.Word) == (after == Side.Word),
    };

    private DfaMatcher? TryBuild()
    {
        var alphabet = _marked.Alphabet;
        bool[] isWord = alphabet.ClassesIn(WordCharacters);
        var rows = new List<int>();
        NumberOf([0], Side.Edge);
        for (int state = 0; state < _states.Count; state++)
        {
            if (_states.Count > MostStates)
                return null;

            var beforeWord = Close(state, Side.Word);
            var beforeOther = Close(state, Side.Other);
            for (int letter = 0; letter < alphabet.Count; letter++)
            {
                var next = new SortedSet<int>(
                    (isWord[letter] ? beforeWord : beforeOther).Select(from => _marked.NextByClass(from, letter)));
                next.Remove(DfaMatcher.Dead);
                rows.Add(
                    next.Count == 0
                        ? DfaMatcher.Dead
                        : NumberOf(next, isWord[letter] ? Side.Word : Side.Other) * (alphabet.Count + 1));
            }

            rows.Add(Close(state, Side.Edge).Exists(_marked.Accepts) ? 1 : 0);
        }

        return new DfaMatcher(alphabet, [.. rows]);
    }

    /// <summary>The marked automaton's states that the anchors which hold at this place lead to.</summary>
    private List<int> Close(int state, Side after)
    {
        var (states, before) = _states[state];
        List<int> reached = [.. states];
        HashSet<int> seen = [.. states, DfaMatcher.Dead];
        for (int i = 0; i < reached.Count; i++)
        {
            for (var anchor = Anchor.Start; anchor <= Anchor.NoWordBoundary; anchor++)
            {
                int next = _marked.Next(reached[i], FirstMarker + (int)anchor);
                if (Holds(anchor, before, after) && seen.Add(next))
                    reached.Add(next);
            }
        }

        return reached;
    }

    private int NumberOf(SortedSet<int> states, Side before)
    {
        string key = new([(char)before, .. states.Select(state => (char)state)]);
        if (_numbers.TryAdd(key, _states.Count))
            _states.Add((states, before));
        return _numbers[key];
    }
}
