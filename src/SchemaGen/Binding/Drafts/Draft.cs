using System.Runtime.CompilerServices;
using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Binding.Drafts;

// A draft is a run of entries in document order:
// the attributes as they were set, then the children or the element's own value.
//
//   | member | rank | size  | no  | UTF-8 text ... |      a short value
//   | member | rank | index | yes |                       an item, which is in the array of items
//
// Each field of a header has two bytes. An item is a child's Draft, a DraftList, the bytes of a long value, or Nil.

/// <summary>
/// The checked values of an object that was made in code, while it has no nodes. The drafts of one tree get their nodes
/// all together, and are never changed after that, so a thread that still reads them is not disturbed.
/// </summary>
internal sealed class Draft
{
    /// <summary>Longer values are items, so that they are never moved.</summary>
    public const int LongestText = 256;

    /// <summary>The item of a value that is nil.</summary>
    public static readonly object Nil = new();

    private byte[] _bytes = [];
    private object?[]? _items;
    private int _length;
    private ushort _lastRank;

    public Draft(TypedElement owner, ElementBinding binding)
    {
        Owner = owner;
        foreach (var member in binding.Bound.FixedAttributes)
            Put(member.InDraft.Key, member.Value.Default);
    }

    private Draft(TypedElement owner) => Owner = owner;

    public TypedElement Owner { get; }

    public ElementBinding Binding => Owner.Binding!;

    public Draft? Parent { get; set; }

    /// <inheritdoc cref="Tree.DomElement.Pins"/>
    public PrefixBinding[]? Pins { get; set; }

    /// <inheritdoc cref="Tree.DomElement.Annotation"/>
    public object? Annotation { get; set; }

    /// <summary>
    /// Validation has seen all its plain children, so their nodes must tell their declarations.
    /// It takes no more children.
    /// </summary>
    public bool IsValidated { get; set; }

    /// <summary>Whether an attribute is in a namespace.</summary>
    public bool HasQualifiedAttributes { get; set; }

    public ReadOnlySpan<byte> Bytes => new(_bytes, 0, _length);

    public Span<object?> Items => _items;

    public bool HasChildren => _lastRank is not (DraftKey.AttributeRank or DraftKey.ValueRank);

    public Draft Top
    {
        get
        {
            var top = this;
            while (top.Parent is { } parent)
                top = parent;
            return top;
        }
    }

    /// <summary>Stands before the first entry.</summary>
    public DraftEntry Entries => new(this);

    public NameEntry AttributeName(DraftKey key) => key.XsiName ?? Binding.Members[key.Member].AttributeName;

    public bool TryFind(int member, out DraftEntry entry)
    {
        for (entry = Entries; entry.MoveNext();)
        {
            if (entry.Key.Member == member)
                return true;
        }

        return false;
    }

    /// <summary>Sets or adds a value.</summary>
    public void Put(DraftKey key, ReadOnlySpan<byte> text)
    {
        if (text.Length > LongestText)
        {
            PutItem(key, text.ToArray());
            return;
        }

        var room = MakeRoom(key, DraftHeader.Length + text.Length);
        Unsafe.WriteUnaligned(ref room[0], new DraftHeader(key, (ushort)text.Length, IsItem: false));
        text.CopyTo(room.Slice(DraftHeader.Length));
    }

    /// <summary>Sets or adds an item.</summary>
    public void PutItem(DraftKey key, object item)
    {
        var room = MakeRoom(key, DraftHeader.Length);
        int index = FreeItem();
        _items![index] = item;
        Unsafe.WriteUnaligned(ref room[0], new DraftHeader(key, (ushort)index, IsItem: true));
    }

    public void Remove(in DraftEntry entry)
    {
        Release(entry);
        Splice(entry.Start, entry.End, 0);
        _lastRank = DraftKey.AttributeRank;
        for (var each = Entries; each.MoveNext();)
            _lastRank = each.Key.Rank;
    }

    /// <summary>
    /// A copy for another object. It has no parent, and shares the items until the caller replaces them.
    /// </summary>
    public Draft CopyFor(TypedElement owner) => new(owner)
    {
        _bytes = Bytes.ToArray(),
        _items = (object?[]?)_items?.Clone(),
        _length = _length,
        _lastRank = _lastRank,
        Pins = Pins,
        Annotation = Annotation,
        IsValidated = IsValidated,
        HasQualifiedAttributes = HasQualifiedAttributes,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> MakeRoom(DraftKey key, int length)
    {
        if (key.Rank == DraftKey.AttributeRank)
            HasQualifiedAttributes |= AttributeName(key).NamespaceUri.Length > 0;

        // Initializers mostly follow the schema's order.
        if (key.Rank <= _lastRank && _length > 0)
            return MakeRoomWithin(key, length);

        int start = _length;
        if (start + length > _bytes.Length)
            Grow(start + length);
        _length = start + length;
        _lastRank = key.Rank;
        return _bytes.AsSpan(start, length);
    }

    private Span<byte> MakeRoomWithin(DraftKey key, int length)
    {
        int place = 0;
        for (var entry = Entries; entry.MoveNext() && entry.Key.Rank <= key.Rank; place = entry.End)
        {
            if (entry.Key.Member != key.Member)
                continue;
            Release(entry);
            return Splice(entry.Start, entry.End, length);
        }

        return Splice(place, place, length);
    }

    private void Release(in DraftEntry entry)
    {
        if (entry.ItemIndex >= 0)
            _items![entry.ItemIndex] = null;
    }

    /// <summary>Replaces a range of the bytes by room for others.</summary>
    private Span<byte> Splice(int start, int end, int length)
    {
        int total = _length - (end - start) + length;
        if (total > _bytes.Length)
            Grow(total);
        if (end < _length)
            Bytes.Slice(end).CopyTo(_bytes.AsSpan(start + length));
        _length = total;
        return _bytes.AsSpan(start, length);
    }

    private void Grow(int needed)
    {
        int usual = _bytes.Length == 0 ? Binding.Bound.DraftCapacity : 2 * _bytes.Length;
        byte[] bytes = new byte[Math.Max(needed, usual)];
        if (_length > 0)
            Bytes.CopyTo(bytes);
        _bytes = bytes;
    }

    private int FreeItem()
    {
        _items ??= new object?[4];
        int index = 0;
        while (index < _items.Length && _items[index] is not null)
            index++;
        if (index == _items.Length)
            Array.Resize(ref _items, 2 * index);
        return index;
    }
}
