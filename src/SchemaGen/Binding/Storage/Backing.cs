using System.Runtime.CompilerServices;
using SchemaGen.Binding.Drafts;
using SchemaGen.Binding.Streaming;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Binding.Storage;

/// <summary>
/// Where a typed object finds its element. One that is reached from a loaded parent has only a row, and one that is
/// made in code only a draft. Either gets a node when someone asks for that, so neither reading a document nor making
/// one makes nodes.
/// </summary>
internal struct Backing
{
    // The element; or, while there is only a row, the typed parent or a streamed record's scope;
    // or a draft; or null for a new object that has not been used yet.
    private object? _link;
    private RowTable? _table;
    private ElementSlot[]? _slots;
    private ulong _absent;
    private int _row;
    private int _ordinal;

    public readonly DomElement? Element => _link as DomElement;

    public readonly Draft? Draft => _link as Draft;

    public readonly bool IsUnused => _link is null;

    /// <summary>Whether the rows say all: the element was loaded, and nothing in it has been edited.</summary>
    public readonly bool IsInRows => _table is not null;

    /// <summary>Only while <see cref="IsInRows"/>, as are the slots.</summary>
    public readonly Row Row => new(_table!, _row);

    /// <summary>
    /// The places of the child elements, the same with a node and without; null once the node has linked its children.
    /// </summary>
    public ElementSlot[]? Slots => _link is DomElement element ? element.OpenSlots() : OpenSlots();

    /// <summary>True if it is known that the member of this number is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Lacks(int member) => (_absent & MemberIndex.BitOf(member)) != 0;

    public void Attach(DomElement element) => this = new() { _link = element };

    public void UseDraft(Draft draft) => this = new() { _link = draft };

    /// <summary>Takes a first draft, unless another thread was first.</summary>
    public Draft? Begin(Draft draft) => (Interlocked.CompareExchange(ref _link, draft, null) ?? draft) as Draft;

    /// <summary>
    /// Before the object is published. The <paramref name="link"/> is its element, its typed parent or its scope.
    /// </summary>
    public void UseRow(object link, Row row, int ordinal, MemberIndex index)
    {
        _link = link;
        _table = row.Table;
        _row = row.Index;
        _ordinal = ordinal;
        _absent = index.Survey(row, out int childCount);

        // Making them now saves an atomic write later.
        if (childCount > 0 && (index.Objects & ~_absent) != 0 && link is not DomElement)
            _slots = new ElementSlot[childCount];
    }

    public void ForgetRow()
    {
        _table = null;
        _absent = 0;
    }

    public ElementSlot[] OpenSlots()
    {
        if (_slots is null)
            Interlocked.CompareExchange(ref _slots, ElementSlot.For(Row), null);
        return _slots;
    }

    /// <summary>Takes an element, unless another thread was first.</summary>
    public DomElement Join(DomElement element)
    {
        object? known = Volatile.Read(ref _link);
        if (known is not DomElement)
            Interlocked.CompareExchange(ref _link, element, known);
        return Element!;
    }

    /// <summary>
    /// Makes the nodes of a draft's tree, or those from the nearest ancestor down to this row.
    /// Null if there is neither.
    /// </summary>
    public DomElement? MakeNode(TypedElement owner)
    {
        if (_link is Draft draft)
            DraftNodes.Make(draft);
        if (_link is RecordScope scope && _table is { } table)
            DomContainer.Join(scope.ElementOf(new Row(table, _row)), owner);
        if (_link is TypedElement { Backing._link: TypedElement { Backing._link: TypedElement } } deep)
            MakeAncestors(deep);

        // A parent that has linked its children gives nothing, but has made their nodes in doing so.
        (_link as TypedElement)?.Xml.ElementAt(_ordinal, Row);
        return Volatile.Read(ref _link) as DomElement;
    }

    // From the top down, so that no depth of document can exhaust the stack.
    private static void MakeAncestors(TypedElement parent)
    {
        var ancestors = new Stack<TypedElement>();
        for (var each = parent; each.Backing._link is TypedElement next; each = next)
            ancestors.Push(each);
        while (ancestors.TryPop(out var ancestor))
            ancestor.Backing.MakeNode(ancestor);
    }
}
