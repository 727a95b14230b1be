using SchemaGen.Text;

namespace SchemaGen.Validation.Identity;

/// <summary>
/// A growing map from byte strings to values, numbered in the order they were added. All keys share one buffer.
/// </summary>
internal sealed class KeyTable<TValue>
{
    private readonly ByteBuffer _bytes = new();
    private Entry[] _entries = new Entry[4];

    // Open addressing, at least half free. A slot is 0, or has an entry's number + 1 in the bits of the mask and its
    // hash in the others, so that passing it does not touch the entry, which in a large table is not in the cache.
    private int[] _slots = new int[8];

    public int Count { get; private set; }

    private int Mask => _slots.Length - 1;

    public ReadOnlySpan<byte> KeyAt(int index)
    {
        int start = index == 0 ? 0 : _entries[index - 1].End;
        return _bytes.Span.Slice(start, _entries[index].End - start);
    }

    public ref TValue ValueAt(int index) => ref _entries[index].Value;

    public bool Contains(ReadOnlySpan<byte> key) => IndexOf(key) >= 0;

    public int IndexOf(ReadOnlySpan<byte> key) => (_slots[SlotOf(key, SeededHash.Of(key))] & Mask) - 1;

    public ref TValue GetOrAdd(ReadOnlySpan<byte> key, out bool added) => ref ValueAt(Add(key, out added));

    /// <summary>The key's number, whether it is new or not.</summary>
    public int Add(ReadOnlySpan<byte> key, out bool added)
    {
        int hash = SeededHash.Of(key);
        int slot = SlotOf(key, hash);
        added = _slots[slot] == 0;
        if (!added)
            return (_slots[slot] & Mask) - 1;

        _bytes.Append(key);
        _entries[Count].Hash = hash;
        _entries[Count].End = _bytes.Length;
        _slots[slot] = (hash & ~Mask) | ++Count;
        if (Count == _entries.Length)
            Grow();
        return Count - 1;
    }

    private int SlotOf(ReadOnlySpan<byte> key, int hash)
    {
        int[] slots = _slots;
        for (int mask = Mask, slot = hash & mask; ; slot = (slot + 1) & mask)
        {
            int held = slots[slot];
            if (held == 0 || (((held ^ hash) & ~mask) == 0 && KeyAt((held & mask) - 1).SequenceEqual(key)))
                return slot;
        }
    }

    private void Grow()
    {
        Array.Resize(ref _entries, Count * 2);
        int[] slots = _slots = new int[Count * 4];
        for (int mask = Mask, index = 0; index < Count; index++)
        {
            int hash = _entries[index].Hash;
            int slot = hash & mask;
            while (slots[slot] != 0)
                slot = (slot + 1) & mask;
            slots[slot] = (hash & ~mask) | (index + 1);
        }
    }

    private struct Entry
    {
        public int Hash;
        public int End;
        public TValue Value;
    }
}
