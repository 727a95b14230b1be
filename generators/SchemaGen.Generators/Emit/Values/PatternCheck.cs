using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Patterns;

namespace SchemaGen.Generators.Emit.Values;

/// <summary>
/// Turns a pattern into straight code for ASCII texts. Any other byte gives false, and so goes to the pattern's own
/// matcher.
/// </summary>
internal static class PatternCheck
{
    // Larger automata run as quickly from their table.
    private const int MostStates = 48;
    private const int MostJumps = 120;

    public static CheckBody? For(Facet facet)
    {
        var code = new CodeWriter();
        code.Line("// Pattern: " + CSharpText.Comment(facet.Value));
        bool isWritten = MatcherOf(facet) switch
        {
            RunMatcher runs => WriteRuns(runs.Runs, code),
            DfaMatcher { StateCount: <= MostStates } automaton => WriteStates(automaton, code),
            _ => false,
        };
        return isWritten ? CheckBody.OfStatements(code.ToString().TrimEnd('\n')) : null;
    }

    /// <summary>False when the check of the pattern surely refuses every text that has whitespace.</summary>
    public static bool AllowsWhitespace(Facet facet) => " \t\n\r".Any(c => MatcherOf(facet) switch
    {
        RunMatcher runs => runs.Runs.Any(run => run.Set.Contains(c)),
        DfaMatcher automaton =>
            Enumerable.Range(0, automaton.StateCount).Any(state => automaton.Next(state, c) != DfaMatcher.Dead),
        _ => true,
    });

    private static Matcher MatcherOf(Facet facet) => (facet.Pattern ??= Pattern.Compile(facet.Value)).Matcher;

    private static bool WriteRuns(IReadOnlyList<Run> runs, CodeWriter code)
    {
        code.Line(runs.Any(IsCounted) ? "int i = 0, start;" : "int i = 0;");
        foreach (var run in runs)
        {
            if (Members(run.Set.Contains) is not { } members)
                return false;

            string next = $"i < value.Length && (int)value[i] is {members}";
            if (run.Max == 1)
            {
                code.Line($"if ({next})\n    i++;");
                if (run.Min > 0)
                    code.Line("else\n    return false;");
                continue;
            }

            if (IsCounted(run))
                code.Line("start = i;");
            string limit = run.Max == PatternNode.Unbounded ? "" : $"i - start < {CodeWriter.Number(run.Max)} && ";
            code.Line($"while ({limit}{next})\n    i++;");
            if (run.Min > 0)
                code.Line($"if (i - start < {CodeWriter.Number(run.Min)})\n    return false;");
        }

        code.Line("return i == value.Length;");
        return true;
    }

    private static bool IsCounted(Run run) => run.Max != 1 && (run.Min > 0 || run.Max != PatternNode.Unbounded);

    private static bool WriteStates(DfaMatcher automaton, CodeWriter code)
    {
        // Only what ASCII can reach, in the order found.
        List<int> states = [0];
        var jumps = new List<List<IGrouping<int, int>>>();
        for (int i = 0; i < states.Count; i++)
        {
            int state = states[i];
            var byTarget = Enumerable.Range(0, CharSet.AsciiCount).GroupBy(c => automaton.Next(state, c));
            jumps.Add([.. byTarget.Where(group => group.Key != DfaMatcher.Dead)]);
            states.AddRange([.. jumps[i].Select(group => group.Key).Except(states)]);
        }

        if (jumps[0].Count == 0 || jumps.Sum(list => list.Count) > MostJumps)
            return false;

        code.Line("int i = 0;");
        for (int i = 0; i < states.Count; i++)
        {
            bool isTarget = i > 0 || jumps.Any(list => list.Any(group => group.Key == 0));
            code.Gap();
            if (isTarget)
                code.Line($"State{CodeWriter.Number(i)}:");

            using var cases = code.Block("switch (QuickChecks.Next(value, ref i))");
            foreach (var jump in jumps[i])
                code.Line($"case {Members(jump.Contains)}: goto State{CodeWriter.Number(states.IndexOf(jump.Key))};");
            if (automaton.Accepts(states[i]))
                code.Line("case -1: return true;");
            code.Line("default: return false;");
        }

        return true;
    }

    // A C# pattern for the ASCII members of a set, or null when there is none.
    private static string? Members(Func<int, bool> contains)
    {
        var ranges = new List<string>();
        for (int first = 0, last; first < CharSet.AsciiCount; first = last + 1)
        {
            last = first;
            if (!contains(first))
                continue;
            while (last + 1 < CharSet.AsciiCount && contains(last + 1))
                last++;
            ranges.Add(first == last ? Literal(first) : $">= {Literal(first)} and <= {Literal(last)}");
        }

        return ranges.Count == 0 ? null : string.Join(" or ", ranges);
    }

    private static string Literal(int c) => c switch
    {
        '\'' or '\\' => $"'\\{(char)c}'",
        >= ' ' and <= '~' => $"'{(char)c}'",
        _ => $"'\\u{c:X4}'",
    };
}
