namespace SchemaGen.Binding.Content;

/// <summary>Something that a typed element keeps for one of its members, in a chain with the others.</summary>
internal abstract class Remembered(object key)
{
    public object Key => key;

    public Remembered? Next { get; set; }
}

/// <summary>
/// What a typed element remembers about its children. Readers on several threads may fill it at once: all would write the same, and a
/// list that loses the race is merely made again.
/// </summary>
internal struct ChildCache
{
    // One bit for each name among the children, by its symbol, as of the element's version that is one less than the stamp.
    private ulong _present;
    private int _stamp;
    private Remembered? _first;

    public static ulong BitOf(int symbol) => 1UL << symbol;

    /// <summary>True if it is known that no child has any of these names.</summary>
    public bool Lacks(ulong mask, int version) => Volatile.Read(ref _stamp) == version + 1 && (_present & mask) == 0;

    public void NotePresent(ulong present, int version)
    {
        _present = present;
        Volatile.Write(ref _stamp, version + 1);
    }

    public readonly T? Find<T>(object key)
        where T : Remembered
    {
        var item = _first;
        while (item is not null && item.Key != key)
            item = item.Next;
        return (T?)item;
    }

    public T Keep<T>(T item)
        where T : Remembered
    {
        item.Next = _first;
        Volatile.Write(ref _first, item);
        return item;
    }
}
