namespace SchemaGen.Datatypes.Patterns;

/// <summary>Reads a pattern's table from front to back.</summary>
internal ref struct TableReader(ReadOnlySpan<int> table)
{
    private readonly ReadOnlySpan<int> _table = table;
    private int _index;

    public int Read() => _table[_index++];

    /// <summary>Reads a length and that many numbers.</summary>
    public int[] ReadArray()
    {
        int[] values = new int[Read()];
        for (int i = 0; i < values.Length; i++)
            values[i] = Read();
        return values;
    }
}
