namespace SchemaGen.Datatypes.Patterns;

internal enum PatternNodeKind
{
    Set,
    Sequence,
    Choice,
    Repeat,
}

/// <summary>
/// A node of a parsed pattern. The factories simplify as they build, which lets more patterns take a cheap matcher.
/// </summary>
internal sealed class PatternNode
{
    /// <summary>The maximum of an open repeat. No text is this long, so larger counts mean the same.</summary>
    public const int Unbounded = int.MaxValue;

    private PatternNode(PatternNodeKind kind, List<PatternNode> children, CharSet? set = null, int min = 1, int max = 1)
    {
        Kind = kind;
        Children = children;
        Set = set;
        Min = min;
        Max = max;
        int empties = 0;
        foreach (var child in children)
        {
            empties += child.MatchesEmpty ? 1 : 0;
            CounterBits = Math.Max(CounterBits, child.CounterBits);
        }

        MatchesEmpty = kind != PatternNodeKind.Set
            && (min == 0 || (kind == PatternNodeKind.Choice ? empties > 0 : empties == children.Count));
        CounterBits += OwnCounterBits;
    }

    public PatternNodeKind Kind { get; }

    public List<PatternNode> Children { get; }

    public CharSet? Set { get; }

    /// <summary>1 for all but a repeat.</summary>
    public int Min { get; }

    /// <inheritdoc cref="Min"/>
    public int Max { get; }

    public bool MatchesEmpty { get; }

    /// <summary>False for <c>?</c>, <c>*</c>, <c>+</c> and what is no repeat.</summary>
    public bool NeedsCounter => Min > 1 || Max is > 1 and < Unbounded;

    /// <summary>The width of this repeat's field in a <see cref="PatternThread"/>, its guard bit included.</summary>
    public int OwnCounterBits
    {
        get
        {
            int bits = NeedsCounter ? 1 : 0;
            for (int most = Math.Max(Min, Max == Unbounded ? 0 : Max - Min); bits > 0 && most > 0; most >>= 1)
                bits++;
            return bits;
        }
    }

    /// <summary>The most bits that nested counters take at any place in this node.</summary>
    public int CounterBits { get; }

    public static PatternNode Of(CharSet set) => new(PatternNodeKind.Set, [], set);

    public static PatternNode Sequence(List<PatternNode> parts)
    {
        var flat = new List<PatternNode>(parts.Count);
        foreach (var part in parts)
        {
            if (part.Kind == PatternNodeKind.Sequence)
                flat.AddRange(part.Children);
            else
                flat.Add(part);
        }

        return flat.Count == 1 ? flat[0] : new PatternNode(PatternNodeKind.Sequence, flat);
    }

    public static PatternNode Choice(List<PatternNode> branches)
    {
        if (branches.Count == 1)
            return branches[0];

        List<CharSet> sets = [];
        List<PatternNode> others = [];
        foreach (var branch in branches)
        {
            if (branch.Set is not null)
                sets.Add(branch.Set);
            else
                others.Add(branch);
        }

        if (sets.Count > 0)
            others.Add(Of(CharSet.Union(sets)));
        return others.Count == 1 ? others[0] : new PatternNode(PatternNodeKind.Choice, others);
    }

    public static PatternNode Repeat(PatternNode body, int min, int max)
    {
        if (max == 0)
            return Sequence([]);
        if (min == 1 && max == 1)
            return body;

        // Empty rounds can make up any minimum.
        if (body.MatchesEmpty)
            min = 0;

        // (x{a,b}){c,d} is x{ac,bd} when no count between the two is skipped.
        if (body.Kind == PatternNodeKind.Repeat
            && (min == max || ((long)min + 1) * body.Min <= ((long)min * body.Max) + 1))
        {
            return Repeat(body.Children[0], Product(body.Min, min), Product(body.Max, max));
        }

        return new PatternNode(PatternNodeKind.Repeat, [body], null, min, max);
    }

    private static int Product(int left, int right) => (int)Math.Min((long)left * right, Unbounded);
}
