namespace SchemaGen.Binding.Layout;

/// <summary>
/// Chooses the place of a new child: where the fewest required elements are then missing. Of equal places it takes the
/// first that supplies a missing element, and otherwise the last. A child is given as the positions that it may have;
/// null is the start or the end.
/// </summary>
internal static class Placement
{
    /// <summary>
    /// Judges by the neighbours alone, which is exact where each name has one position, and reads
    /// no further than it must.
    /// </summary>
    /// <param name="content">The content model.</param>
    /// <param name="own">The new child.</param>
    /// <param name="previous">The child that it must come after.</param>
    /// <param name="following">The children from there on.</param>
    /// <returns>How many of those come before it.</returns>
    public static int Near(ContentTree content, Position[] own, Position[]? previous, IEnumerable<Position[]> following)
    {
        int best = 0;
        int least = int.MaxValue;
        int index = 0;
        foreach (var next in following.Append<Position[]?>(null))
        {
            int saved = Gap(content, previous, next);
            int cost = int.MaxValue;
            foreach (var place in own)
            {
                cost = Math.Min(
                    cost,
                    Gap(content, previous, [place])
                        + Gap(content, [place], next) - (saved < ContentTree.Impossible ? saved : 0));
            }

            if (cost <= least)
            {
                best = index;
                least = cost;
            }
            if (cost < 0 || next is null || !CanPrecede(next, own))
                break;
            previous = next;
            index = index + 1;
        }

        return best;
    }

    /// <summary>
    /// Judges by the whole content, in time that grows with its square.
    /// Gives -1 if no place from <paramref name="first"/> on is possible.
    /// </summary>
    public static int Exact(ContentTree content, Position[] own, List<Position[]> children, int first)
    {
        PositionMatcher.Match(content, children, out long before);
        int best = -1;
        var least = (long)ContentTree.Impossible - 1;
        for (int index = first; index <= children.Count; index++)
        {
            children.Insert(index, own);
            PositionMatcher.Match(content, children, out long cost);
            children.RemoveAt(index);
            if (cost < least || (cost == least && cost >= before))
            {
                best = index;
                least = cost;
            }
        }

        return best;
    }

    public static bool CanPrecede(Position[] first, Position[] second) =>
        Array.Exists(first, one => Array.Exists(second, other => ContentTree.CanFollow(one, other)));

    /// <summary>Whether two children belong to different branches of a choice that is made only once.</summary>
    public static bool AreRivals(Position[] first, Position[] second) =>
        !first.Intersect(second).Any() && !CanPrecede(first, second) && !CanPrecede(second, first);

    private static int Gap(ContentTree content, Position[]? first, Position[]? second)
    {
        int least = int.MaxValue;
        for (int i = 0; i < (first?.Length ?? 1); i++)
        {
            for (int j = 0; j < (second?.Length ?? 1); j++)
                least = Math.Min(least, content.Gap(first?[i], second?[j]));
        }

        return least;
    }
}
