namespace SchemaGen.Datatypes.Patterns;

/// <summary>Sorts all code points into the few classes that the sets of one pattern tell apart.</summary>
internal sealed class Alphabet
{
    private const int MostClasses = 256;
    private const int MostWork = 2_000_000;

    /// <param name="starts">The first code point of each range.</param>
    /// <param name="offsets">
    /// Where each range's cells start in <paramref name="cells"/>, and their end.
    /// A range has one cell, or one for each general category.
    /// </param>
    /// <param name="cells">The class of each cell.</param>
    public Alphabet(int[] starts, int[] offsets, int[] cells)
    {
        Starts = starts;
        Offsets = offsets;
        Cells = cells;
        foreach (int cell in cells)
            Count = Math.Max(Count, cell + 1);
        for (int c = 0; c < Ascii.Length; c++)
            Ascii[c] = (byte)ClassOf(c);
    }

    public int[] Starts { get; }

    public int[] Offsets { get; }

    public int[] Cells { get; }

    public int Count { get; }

    /// <summary>The class of each ASCII character.</summary>
    public byte[] Ascii { get; } = new byte[CharSet.AsciiCount];

    /// <summary>Null when the sets are too many or too varied.</summary>
    public static Alphabet? TryBuild(CharSet[] sets)
    {
        var cuts = new HashSet<int> { 0 };
        foreach (var set in sets)
            cuts.UnionWith(set.Starts);
        if ((long)cuts.Count * sets.Length * 4 > MostWork)
            return null;
        int[] starts = [.. cuts];
        Array.Sort(starts);

        // Two cells are of one class when the same sets hold them.
        var classes = new Dictionary<string, int>();
        List<int> offsets = [0];
        List<int> cells = [];
        int[] masks = new int[sets.Length];
        char[] holders = new char[sets.Length];
        foreach (int start in starts)
        {
            bool byCategory = false;
            for (int i = 0; i < sets.Length; i++)
                byCategory |= (masks[i] = sets[i].MaskAt(start)) is not (0 or CharSet.Whole);
            for (int category = 0; category < (byCategory ? UnicodeCategories.Count : 1); category++)
            {
                for (int i = 0; i < sets.Length; i++)
                    holders[i] = (char)((masks[i] >> category) & 1);
                string key = new(holders);
                classes.TryAdd(key, classes.Count);
                cells.Add(classes[key]);
            }

            offsets.Add(cells.Count);
            if (classes.Count > MostClasses || (long)cells.Count * sets.Length > MostWork)
                return null;
        }

        return new Alphabet(starts, [.. offsets], [.. cells]);
    }

    public int ClassOf(int codePoint)
    {
        int range = CharSet.RangeOf(Starts, codePoint);
        int offset = Offsets[range];
        return Cells[Offsets[range + 1] - offset == 1 ? offset : offset + UnicodeCategories.Of(codePoint)];
    }

    /// <summary>For each class, whether one of the sets from which the alphabet was built holds it.</summary>
    public bool[] ClassesIn(CharSet set)
    {
        bool[] held = new bool[Count];
        for (int range = 0; range < Starts.Length; range++)
        {
            int mask = set.MaskAt(Starts[range]);
            for (int cell = Offsets[range]; cell < Offsets[range + 1]; cell++)
                held[Cells[cell]] = ((mask >> (cell - Offsets[range])) & 1) != 0;
        }

        return held;
    }
}
