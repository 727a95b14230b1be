namespace SchemaGen.Validation.Rules;

/// <summary>
/// A small, fixed map from symbols to numbers. Its keys come from the schema, so a document cannot make it slow.
/// </summary>
internal readonly struct SymbolMap
{
    // Pairs of symbol + 1 and value; 0 marks a free pair. At least half are free.
    private readonly int[] _pairs;

    public SymbolMap(Dictionary<int, int> entries)
    {
        int size = 2;
        while (size < entries.Count * 8)
            size *= 2;

        _pairs = new int[size];
        foreach (var entry in entries)
        {
            int at = Home(entry.Key) & (size - 2);
            while (_pairs[at] != 0)
                at = (at + 2) & (size - 2);
            _pairs[at] = entry.Key + 1;
            _pairs[at + 1] = entry.Value;
        }
    }

    /// <summary>The symbol's value, or -1.</summary>
    public int Find(int symbol)
    {
        int[] pairs = _pairs;
        for (int at = Home(symbol); ; at += 2)
        {
            at &= pairs.Length - 2;
            if (pairs[at] == 0)
                return -1;
            if (pairs[at] == symbol + 1)
                return pairs[at + 1];
        }
    }

    public static int Home(int symbol) => (int)(unchecked((uint)symbol * 0x9E3779B1u) >> 10);
}
