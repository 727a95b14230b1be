using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Validation.Identity;

/// <summary>
/// Carries key values up from the element that declares the key to an ancestor whose key reference needs them
/// (Structures 3.11.5). A value that comes up from two children is dropped, unless the element has it in its own right.
/// </summary>
internal sealed class InheritedKeys
{
    // A value's entry is 0 while it counts; otherwise it is the depth at which two children brought it.
    private readonly List<(int Depth, IdentityConstraint Key, KeyTable<int> Values)> _tables = [];

    public bool HasAt(int depth) => _tables.Count > 0 && _tables[_tables.Count - 1].Depth == depth;

    public bool Contains(int depth, IdentityConstraint key, ReadOnlySpan<byte> value) =>
        Find(depth, key) is { } values && values.IndexOf(value) is >= 0 and int index && values.ValueAt(index) == 0;

    /// <summary>Adds the values that an ending element has in its own right.</summary>
    public void AddOwn(int depth, IdentityConstraint key, KeyTable<Bookmark> own)
    {
        if (Find(depth, key) is not { } values)
            _tables.Add((depth, key, values = new KeyTable<int>()));
        for (int i = 0; i < own.Count; i++)
            values.GetOrAdd(own.KeyAt(i), out _) = 0;
    }

    /// <summary>
    /// Hands the tables of an ending element to its parent, as far as a scope further out wants them.
    /// </summary>
    public void Lift(int depth, Func<IdentityConstraint, bool> isWanted)
    {
        int first = _tables.Count;
        while (first > 0 && _tables[first - 1].Depth == depth)
            first--;
        var lifted = _tables.GetRange(first, _tables.Count - first);
        _tables.RemoveRange(first, lifted.Count);

        foreach (var (_, key, values) in lifted)
        {
            if (!isWanted(key))
                continue;
            if (Find(depth - 1, key) is { } target)
                Merge(values, target, depth - 1);
            else
                _tables.Add((depth - 1, key, values));
        }
    }

    private static void Merge(KeyTable<int> source, KeyTable<int> target, int depth)
    {
        for (int i = 0; i < source.Count; i++)
        {
            if (source.ValueAt(i) != 0)
                continue;
            ref int droppedAt = ref target.GetOrAdd(source.KeyAt(i), out bool added);
            droppedAt = added || droppedAt > depth ? 0 : depth;
        }
    }

    private KeyTable<int>? Find(int depth, IdentityConstraint key)
    {
        for (int i = _tables.Count - 1; i >= 0 && _tables[i].Depth == depth; i--)
        {
            if (_tables[i].Key == key)
                return _tables[i].Values;
        }

        return null;
    }
}
