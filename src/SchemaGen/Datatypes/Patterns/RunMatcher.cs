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
            int count = 0;
            for (int max = run.Max; count < max && (uint)index < (uint)utf8.Length; count++)
            {
                int c = utf8[index];
                int width = c < ascii.Length ? ascii[c] : WidthIfMember(run.Set, utf8.Slice(index));
                if (width == 0)
                    break;
                index += c < CharSet.AsciiCount ? 1 : width;
            }

            if (count < run.Min)
                return PatternVerdict.Mismatch;
        }

        return index == utf8.Length ? PatternVerdict.Match : PatternVerdict.Mismatch;
    }

    private static int WidthIfMember(CharSet set, ReadOnlySpan<byte> rest)
    {
        int width = 0;
        return set.Contains(CheckedUtf8.Read(rest, ref width)) ? width : 0;
    }
}
