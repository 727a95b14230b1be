namespace SchemaGen.Schemas.Planning;

/// <summary>
/// A set of automaton states as ascending, separate ranges: first, last, first, last... Most sets are one range.
/// </summary>
internal readonly struct StateSet(int[] bounds)
{
    public static StateSet Empty => new([]);

    public int[] Bounds => bounds;

    public static StateSet Range(int first, int last) => new([first, last]);

    public bool Contains(int state)
    {
        for (int i = 0; i < bounds.Length && state >= bounds[i]; i += 2)
        {
            if (state <= bounds[i + 1])
                return true;
        }

        return false;
    }

    public bool Overlaps(StateSet other)
    {
        int[] others = other.Bounds;
        for (int i = 0, j = 0; i < bounds.Length && j < others.Length;)
        {
            if (bounds[i + 1] < others[j])
                i += 2;
            else if (others[j + 1] < bounds[i])
                j += 2;
            else
                return true;
        }

        return false;
    }

    public StateSet Union(StateSet other)
    {
        int[] others = other.Bounds;
        if (bounds.Length == 0 || others.Length == 0)
            return bounds.Length == 0 ? other : this;

        int[] merged = new int[bounds.Length + others.Length];
        int count = 0;
        for (int i = 0, j = 0; i < bounds.Length || j < others.Length;)
        {
            bool mine = j == others.Length || (i < bounds.Length && bounds[i] <= others[j]);
            int first = mine ? bounds[i++] : others[j++];
            int last = mine ? bounds[i++] : others[j++];
            if (count > 0 && first <= merged[count - 1] + 1)
                merged[count - 1] = Math.Max(merged[count - 1], last);
            else
                (merged[count++], merged[count++]) = (first, last);
        }

        Array.Resize(ref merged, count);
        return new StateSet(merged);
    }
}
