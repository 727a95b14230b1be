using SchemaGen.Datatypes.Lexical;

namespace SchemaGen.Datatypes.Patterns;

/// <summary>Between <paramref name="Min"/> and <paramref name="Max"/> members of a set.</summary>
internal sealed record Run(CharSet Set, int Min, int Max);

/// <summary>
/// Matches a row of repeated sets, such as <c>[A-Z]{2}\d{1,30}</c>, in which taking as many as possible is never wrong.
/// Most real patterns are of this kind. It needs no automaton, and its size does not depend on the counts.
/// </summary>
internal sealed class RunMatcher(Run[] runs) : Matcher
{
    private const int MostRuns = 64;

    public IReadOnlyList<Run> Runs => runs;

    public static RunMatcher? TryBuild(PatternNode syntax)
    {
        var parts = syntax.Kind == PatternNodeKind.Sequence ? syntax.Children : [syntax];
        if (parts.Count > MostRuns)
            return null;

        var runs = new Run[parts.Count];
        CharSet? following = null;
        for (int i = parts.Count - 1; i >= 0; i--)
        {
            var part = parts[i];
            var set = part.Kind == PatternNodeKind.Repeat ? part.Children[0].Set : part.Set;
            if (set is null || (part.Min < part.Max && following is not null && set.MayOverlap(following)))
                return null;
            runs[i] = new Run(set, part.Min, part.Max);
            following = part.Min > 0 || following is null ? set : CharSet.Union([set, following]);
        }

        return new RunMatcher(runs);
    }

    public static RunMatcher Read(ref TableReader reader)
    {
        var runs = new Run[reader.Read()];
        for (int i = 0; i < runs.Length; i++)
            runs[i] = new Run(CharSet.Read(ref reader), reader.Read(), reader.Read());
        return new RunMatcher(runs);
    }

    public override void Write(List<int> table)
    {
        table.Add((int)MatcherForm.Runs);
        table.Add(runs.Length);
        foreach (var run in runs)
        {
            run.Set.Write(table);
            table.Add(run.Min);
            table.Add(run.Max);
        }
    }

    public override PatternVerdict Match(ReadOnlySpan<byte> utf8)
    {
        int index = 0;
        foreach (var run in runs)
        {
            byte[] ascii = run.Set.Ascii;
            var window = utf8.Slice(index, Math.Min(run.Max, utf8.Length - index));
            int count = 0, c = 0;
            while (count < window.Length && (c = window[count]) < ascii.Length && ascii[c] != 0)
                count++;
            index += count;
            if (c >= CharSet.AsciiCount)
                (index, count) = TakeAny(run, utf8, index, count);

            if (count < run.Min)
                return PatternVerdict.Mismatch;
        }

        return index == utf8.Length ? PatternVerdict.Match : PatternVerdict.Mismatch;
    }

    private static (int Index, int Count) TakeAny(Run run, ReadOnlySpan<byte> utf8, int index, int count)
    {
        for (int next = index;
            count < run.Max && index < utf8.Length && run.Set.Contains(CheckedUtf8.Read(utf8, ref next));
            count++)
        {
            index = next;
        }

        return (index, count);
    }
}
