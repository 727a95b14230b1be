using SchemaGen.Text;

namespace SchemaGen.Validation.Identity;

/// <summary>A growing map from byte strings to values, numbered in the order they were added. All keys share one buffer.</summary>
internal sealed class KeyTable<TValue>
{
    private readonly ByteBuffer _bytes = new();
    private Entry[] _entries = new Entry[4];

    // Open addressing: an entry's number + 1, or 0. At least half are free.
    private int[] _slots = new int[8];

    public int Count { get; private set; }

    public ReadOnlySpan<byte> KeyAt(int index)
    {
        int start = index == 0 ? 0 : _entries[index - 1].End;
        return _bytes.Span.Slice(start, _entries[index].End - start);
    }

    public ref TValue ValueAt(int index) => ref _entries[index].Value;

    public bool Contains(ReadOnlySpan<byte> key) => IndexOf(key) >= 0;

    public int IndexOf(ReadOnlySpan<byte> key) => _slots[SlotOf(key, SeededHash.Of(key))] - 1;

    public ref TValue GetOrAdd(ReadOnlySpan<byte> key, out bool added) => ref ValueAt(Add(key, out added));

    /// <summary>The key's number, whether it is new or not.</summary>
    public int Add(ReadOnlySpan<byte> key, out bool added)
    {
        int hash = SeededHash.Of(key);
        int slot = SlotOf(key, hash);
        added = _slots[slot] == 0;
        if (!added)
            return _slots[slot] - 1;

        _bytes.Append(key);
        _entries[Count].Hash = hash;
        _entries[Count].End = _bytes.Length;
        _slots[slot] = ++Count;
        if (Count == _entries.Length)
            Grow();
        return Count - 1;
    }

    private int SlotOf(ReadOnlySpan<byte> key, int hash)
    {
        int[] slots = _slots;
        for (int slot = hash; ; slot++)
        {
            slot &= slots.Length - 1;
            int index = slots[slot] - 1;
            if (index < 0 || (_entries[index].Hash == hash && KeyAt(index).SequenceEqual(key)))
                return slot;
        }
    }

    private void Grow()
    {
        Array.Resize(ref _entries, Count * 2);
        int[] slots = _slots = new int[Count * 4];
        for (int index = 0; index < Count; index++)
        {
            int slot = _entries[index].Hash & (slots.Length - 1);
            while (slots[slot] != 0)
                slot = (slot + 1) & (slots.Length - 1);
            slots[slot] = index + 1;
        }
    }

    private struct Entry
    {
        public int Hash;
        public int End;
        public TValue Value;
    }
}
