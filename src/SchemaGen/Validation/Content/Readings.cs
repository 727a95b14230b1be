using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;

namespace SchemaGen.Validation.Content;

/// <summary>
/// The ways to read the children so far, and those that the next child leads to. A reading is a leaf and, for each
/// counted node above it, a range of possible counts. Ranges are merged, and counts that can do nothing that another
/// cannot are dropped, which keeps the set small however large the bounds are.
/// </summary>
/// <remarks>
/// Rows of (leaf, low, high, low, high...) lie in the state's scratch array:
/// the row being worked on, the present rows, the next rows.
/// </remarks>
internal struct Readings
{
    private const int MostReadings = 256;

    // Each child earns some work and a few walks over the model, and may draw on what earlier ones left.
    // Without this, a long run of optional namesakes would take cubic time.
    private const int MostCredit = 2_000_000;
    private const int StepsPerChild = 20_000;
    private const int StepsPerLeaf = 16;

    private readonly List<ContentNode> _leaves;
    private readonly int _width;
    private int[] _rows;
    private long _steps;

    public Readings(ref MatchState state, int counters, List<ContentNode> leaves)
    {
        _leaves = leaves;
        _width = 1 + (2 * counters);
        _steps = (state.Slot == 0 ? MostCredit : state.Credit) + StepsPerChild + ((long)StepsPerLeaf * leaves.Count);
        Count = state.Run;
        _rows = state.Reserve((Count + 4) * _width);
    }

    public int Count { get; }

    public int NextCount { get; private set; }

    /// <summary>Some next readings were not kept, so nothing more can be said of this content.</summary>
    public bool IsOverfull { get; private set; }

    public void Spend(int steps) => IsOverfull |= (_steps -= steps) < 0;

    public readonly int NextLeaf(int index) => Next(index)[0];

    /// <summary>Makes a present reading the one being worked on, and gives its leaf.</summary>
    public readonly int Load(int index)
    {
        Row(1 + index).CopyTo(Row(0));
        return _rows[0];
    }

    public readonly (int Low, int High) CountOf(ContentNode node) =>
        (_rows[1 + (2 * node.Counter)], _rows[2 + (2 * node.Counter)]);

    public readonly void SetCount(ContentNode node, int low, int high)
    {
        if (node.Counter < 0)
            return;

        // With no maximum the highest count can do all that the others can.
        // With one, so can the lowest that meets the minimum.
        if (node.Max == Particle.Unbounded)
            low = high = Math.Min(high, Math.Max(node.Min, 1));
        _rows[1 + (2 * node.Counter)] = low;
        _rows[2 + (2 * node.Counter)] = Math.Min(high, Math.Max(low, node.Min));
    }

    /// <summary>Adds the reading being worked on, at this leaf, to the next ones.</summary>
    public void Add(ContentNode leaf)
    {
        Spend(NextCount * _width);
        if (IsOverfull)
            return;
        if ((Count + NextCount + 2) * _width > _rows.Length)
            Array.Resize(ref _rows, _rows.Length * 2);

        var added = Next(NextCount);
        Row(0).CopyTo(added);
        added[0] = leaf.State;
        for (int i = NextCount - 1; i >= 0; i--)
        {
            var known = Next(i);
            if (known[0] != leaf.State)
                continue;
            if (Covers(known, added, leaf))
                return;
            if (Covers(added, known, leaf) || TryWiden(added, known, leaf.CounterDepth))
            {
                Next(--NextCount).CopyTo(known);
                added.CopyTo(Next(NextCount));
                added = Next(NextCount);
                i = NextCount;
            }
        }

        if (NextCount < MostReadings + _leaves.Count)
            NextCount++;
        else
            IsOverfull = true;
    }

    /// <summary>Keeps only the next readings that are at an element.</summary>
    public void DropWildcards()
    {
        for (int i = NextCount - 1; i >= 0; i--)
        {
            if (_leaves[NextLeaf(i) - 1].Term is Wildcard)
                Next(--NextCount).CopyTo(Next(i));
        }
    }

    /// <summary>Makes the next readings the present ones.</summary>
    public readonly void Commit(ref MatchState state)
    {
        Array.Copy(_rows, (1 + Count) * _width, _rows, _width, NextCount * _width);
        state.Scratch = _rows;
        state.Run = NextCount;
        state.Credit = (int)Math.Min(_steps, MostCredit);
    }

    // Whether each count of the second reading is matched by one of the first that allows at least as much.
    private static bool Covers(Span<int> first, Span<int> second, ContentNode leaf)
    {
        for (var node = leaf; node is { CounterDepth: > 0 }; node = node.Parent)
        {
            if (node.Counter < 0)
                continue;
            int low = 1 + (2 * node.Counter);
            int high = low + 1;
            bool reachesAsHigh = first[high] >= Math.Min(second[high], node.Min);
            if (!reachesAsHigh || (node.Max != Particle.Unbounded && first[low] > second[low]))
                return false;
        }

        return true;
    }

    // Two readings that differ in one counter, whose ranges touch, are one reading.
    private static bool TryWiden(Span<int> target, Span<int> other, int counters)
    {
        int differing = -1;
        for (int low = 1; low < 1 + (2 * counters); low += 2)
        {
            if (target[low] == other[low] && target[low + 1] == other[low + 1])
                continue;
            if (differing >= 0 || target[low] - 1 > other[low + 1] || other[low] - 1 > target[low + 1])
                return false;
            differing = low;
        }

        target[differing] = Math.Min(target[differing], other[differing]);
        target[differing + 1] = Math.Max(target[differing + 1], other[differing + 1]);
        return true;
    }

    private readonly Span<int> Next(int index) => Row(1 + Count + index);

    private readonly Span<int> Row(int index) => _rows.AsSpan(index * _width, _width);
}
