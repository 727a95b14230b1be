using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// A hash table from byte strings to numbers that is searched with a span. Only a schema fills it, and only once.
/// </summary>
internal sealed class ByteStringIndex
{
    private readonly byte[]?[] _keys;
    private readonly int[] _values;
    private int _longest;

    public ByteStringIndex(int capacity)
    {
        int size = 4;
        while (size < capacity * 3)
            size *= 2;
        _keys = new byte[size][];
        _values = new int[size];
    }

    /// <summary>Keeps the first number that is given for a key.</summary>
    public void Add(ReadOnlySpan<byte> key, int value)
    {
        int slot = SlotOf(key);
        if (_keys[slot] is not null)
            return;
        _keys[slot] = key.ToArray();
        _values[slot] = value;
        _longest = Math.Max(_longest, key.Length);
    }

    /// <summary>The key's number, or -1.</summary>
    public int Find(ReadOnlySpan<byte> key) =>
        key.Length <= _longest && SlotOf(key) is var slot && _keys[slot] is not null ? _values[slot] : -1;

    private int SlotOf(ReadOnlySpan<byte> key)
    {
        var keys = _keys;
        int slot = SeededHash.Of(key) & (keys.Length - 1);
        while (keys[slot] is { } other && !key.SequenceEqual(other))
            slot = (slot + 1) & (keys.Length - 1);
        return slot;
    }
}
