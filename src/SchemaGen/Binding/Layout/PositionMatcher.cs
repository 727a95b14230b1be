namespace SchemaGen.Binding.Layout;

/// <summary>
/// Gives each child one of its possible positions, so that the fewest required elements are
/// missing in all (Viterbi's method).
/// </summary>
internal static class PositionMatcher
{
    /// <param name="content">The content model.</param>
    /// <param name="children">The possible positions of each child; at least one each.</param>
    /// <param name="cost">
    /// 0 for valid content; at least <see cref="ContentTree.Impossible"/> where no additions could make it valid.
    /// </param>
    public static Position[] Match(ContentTree content, IReadOnlyList<Position[]> children, out long cost)
    {
        Step[] steps = [new Step(null, 0, 0, null)];
        foreach (var places in children)
        {
            var previous = steps;
            steps = Array.ConvertAll(places, place => Cheapest(content, previous, place));
        }

        var last = Cheapest(content, steps, null);
        cost = last.Cost;
        var chosen = new Position[children.Count];
        for (int i = chosen.Length - 1; i >= 0; i--)
            chosen[i] = (last = last.Previous!).Place!;
        return chosen;
    }

    // Of equal ways the first is taken, but an element's own particle before a wildcard.
    private static Step Cheapest(ContentTree content, Step[] previous, Position? place)
    {
        Step? best = null;
        long least = long.MaxValue;
        foreach (var step in previous)
        {
            long cost = step.Cost + content.Gap(step.Place, place, step.Run);
            if (cost < least || (cost == least && best!.Place!.Member.Kind == MemberKind.AnyElements))
            {
                best = step;
                least = cost;
            }
        }

        return new Step(place, least, best!.Place == place ? best.Run + 1 : 1, best);
    }

    private sealed class Step(Position? place, long cost, int run, Step? previous)
    {
        public Position? Place => place;

        public long Cost => cost;

        public int Run => run;

        public Step? Previous => previous;
    }
}
