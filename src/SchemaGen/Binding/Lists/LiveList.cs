using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Debugging;
using SchemaGen.Binding.Drafts;
using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Storage;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Binding.Lists;

/// <summary>A collection whose items can all be exchanged in one step.</summary>
internal interface IReplaceable<T>
{
    void Replace(List<T> items);
}

/// <summary>
/// The children of one member as a list. It is only a view, made anew by each getter; what indexing needs is in the
/// owner's <see cref="ListCopy"/>. An enumeration sees the children that were there when it began.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ListDebugView))]
internal abstract class LiveList<T>(TypedElement owner, int number) : IList<T>, IReadOnlyList<T>, IReplaceable<T>
{
    public int Count
    {
        get
        {
            if (owner.Backing.Lacks(number))
                return 0;
            if (Draft is { } draft)
                return ItemsIn(draft)?.Count ?? 0;
            int counted = RowMembers.CountUpTo(owner, Member, int.MaxValue, out _);
            return counted >= 0 ? counted : Nodes.Count;
        }
    }

    public bool IsReadOnly => false;

    public TypedElement Owner => owner;

    public BoundMember Member => owner.Binding!.Members[number];

    protected ContentEditor Editor => new(owner);

    /// <summary>The owner's draft, if that knows all the items.</summary>
    protected virtual Draft? Draft => owner.Draft;

    protected NodeList Nodes
    {
        get
        {
            var copy = Copy;
            return copy.IsFresh ? copy.Nodes : copy.Refresh(new NodeList(Collect()));
        }
    }

    private ListCopy Copy => (ListCopy?)owner.Cache.Find(Member) ?? owner.Cache.Keep(new ListCopy(Member, owner.Xml));

    public T this[int index]
    {
        get
        {
            if (Draft is { } draft && ItemsIn(draft) is { } items && (uint)index < (uint)items.Count)
                return Read(items, index);
            if (index >= 0
                && RowMembers.CountUpTo(owner, Member, index, out var child) > index
                && owner.Backing.Slots is { } slots)
            {
                return Read(Member, slots, child.Row, child.Ordinal);
            }

            return Read(Nodes[index]);
        }

        set => Overwrite(index, SharedClasses.Reconcile(owner, value));
    }

    public void Add(T item)
    {
        item = SharedClasses.Reconcile(owner, item);
        var member = Member;
        if (Draft is { } draft && DraftMembers.HasRoom(draft, member) && DraftItemOf(item, draft) is { } made)
            DraftMembers.Append(draft, member, made);
        else
            Append(Make(item, out var target), target);
    }

    public void Insert(int index, T item)
    {
        if (index == Count)
        {
            Add(item);
            return;
        }

        item = SharedClasses.Reconcile(owner, item);
        var before = Nodes[index];
        var node = Make(item, out var target);
        Editor.Insert(target = MemberFor(node, target, before), node, before);
        Keep(node, target, nodes => nodes.Insert(index, node));
    }

    public void RemoveAt(int index)
    {
        Editor.Remove(Nodes[index]);
        Copy.Follow(nodes => nodes.RemoveAt(index));
    }

    public bool Remove(T item)
    {
        int index = IndexOf(item);
        if (index >= 0)
            RemoveAt(index);
        return index >= 0;
    }

    public void Clear() => Replace([]);

    public int IndexOf(T item)
    {
        var nodes = Nodes;
        if (NodeOf(item) is { } node)
            return nodes.IndexOf(node);
        for (int i = 0; i < nodes.Count; i++)
        {
            if (EqualityComparer<T>.Default.Equals(Read(nodes[i]), item))
                return i;
        }

        return -1;
    }

    public bool Contains(T item) => IndexOf(item) >= 0;

    public void CopyTo(T[] array, int arrayIndex)
    {
        var items = new List<T>();
        foreach (var item in this)
            items.Add(item);
        items.CopyTo(array, arrayIndex);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IEnumerator<T> GetEnumerator() => owner.Backing.Lacks(number) ? NoItems<T>.Instance : EnumerateSome();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// Children that stay and keep their order are not touched, so that a filtered list keeps its bytes.
    /// </summary>
    public void Replace(List<T> items)
    {
        SharedClasses.ReconcileAll(owner, items);
        if (TryFillDraft(items))
            return;

        DomNode[] current = [.. Nodes];
        var unused = current.ToHashSet();
        var wanted = items.ConvertAll(item => NodeFor(item, unused));

        int kept = 0;
        foreach (var node in current)
        {
            if (kept < wanted.Count && wanted[kept].Node == node)
                kept++;
            else
                Editor.Remove(node);
        }

        Copy.LastAdded = null;
        foreach (var (node, target) in wanted.Skip(kept))
            Append(node.Parent is null ? node : node.Clone(), target);
    }

    /// <summary>The item of a child's row.</summary>
    public virtual T Read(BoundMember member, ElementSlot[] slots, Row row, int ordinal) =>
        Read(RowMembers.NodeAt(owner, slots, row, ordinal));

    protected abstract T Read(DomNode node);

    /// <summary>This and the next are for the kinds of list that a draft can hold.</summary>
    protected virtual T Read(DraftList items, int index) => throw new NotSupportedException();

    /// <summary>What a draft keeps for an item; null if the nodes must take it.</summary>
    protected virtual object? DraftItemOf(T item, Draft parent) => null;

    /// <summary>
    /// A detached node for an item, and the member that it will belong to. Throws before anything has changed.
    /// </summary>
    protected abstract DomNode Make(T item, out BoundMember? target);

    /// <summary>The node that an item is a view of; null for plain values.</summary>
    protected virtual DomNode? NodeOf(T item) => null;

    protected virtual DomNode[] Collect()
    {
        var member = Member;
        var nodes = new List<DomNode>();
        for (var child = new ElementCursor(owner.Xml); child.MoveNext();)
        {
            if (member.Takes(owner, ref child))
                nodes.Add(child.Element);
        }

        return [.. nodes];
    }

    protected virtual void Overwrite(int index, T item)
    {
        var old = Nodes[index];
        if (NodeOf(item) == old)
            return;
        var node = Make(item, out var target);
        Editor.Insert(target = MemberFor(node, target, old), node, old);
        if (old.Parent is not null)
            Editor.Remove(old);
        Keep(node, target, nodes => nodes[index] = node);
    }

    /// <summary>The member that a new node gets when it goes before another, or with null to the end.</summary>
    protected virtual BoundMember? MemberFor(DomNode node, BoundMember? target, DomNode? before) => target;

    /// <summary>Puts a node after the list's last.</summary>
    protected virtual void Place(DomNode node, BoundMember? target) => Editor.Add(target!, (DomElement)node, Last());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private IEnumerator<T> EnumerateSome()
    {
        if (owner.Backing.IsInRows && Member.IsFoundByName && owner.Backing.Slots is { } slots)
            return new RowEnumerator<T>(this, slots);
        if (Draft is { } draft)
            return ItemsIn(draft) is { } items ? Enumerate(items, items.Count) : NoItems<T>.Instance;

        var nodes = Nodes;
        Copy.Share();
        return Enumerate(nodes);
    }

    private IEnumerator<T> Enumerate(NodeList nodes)
    {
        foreach (var node in nodes)
            yield return Read(node);
    }

    private IEnumerator<T> Enumerate(DraftList items, int count)
    {
        for (int i = 0; i < count; i++)
            yield return Read(items, i);
    }

    private DraftList? ItemsIn(Draft draft) => (DraftList?)DraftMembers.FindItem(draft, number);

    private bool TryFillDraft(List<T> items)
    {
        if (Draft is not { } draft || ItemsIn(draft) is not null)
            return false;
        if (items.Count > 0 && !DraftMembers.HasRoom(draft, Member))
            return false;

        var made = new List<object>(items.Count);
        foreach (var item in items)
        {
            if (DraftItemOf(item, draft) is not { } each)
                return false;
            made.Add(each);
        }

        // An object that is given twice has a parent the second time, and adding copies it.
        for (int i = 0; i < made.Count; i++)
        {
            if (made[i] is Draft { Parent: not null } || Draft is null)
                Add(items[i]);
            else
                DraftMembers.Append(draft, Member, made[i]);
        }

        return true;
    }

    /// <summary>The node for an item of a new list: its own if that is among the <paramref name="unused"/>.</summary>
    private (DomNode Node, BoundMember? Target) NodeFor(T item, HashSet<DomNode> unused)
    {
        if (NodeOf(item) is { } own && unused.Remove(own))
            return (own, TargetOf(own));
        return (Make(item, out var target), target);
    }

    private BoundMember? TargetOf(DomNode node) =>
        node is DomElement element && Editor.MemberOf(element) is { } found ? Member.Type.Members[found.Index] : null;

    private void Append(DomNode node, BoundMember? target)
    {
        bool wasFresh = Copy.IsFresh;
        Place(node, target = MemberFor(node, target, null));
        Copy.LastAdded = node as DomElement;
        if (wasFresh)
            Keep(node, target, nodes => nodes.Insert(nodes.Count, node));
    }

    // Makes the same change in the copy, unless the edit may have removed or moved other items of this list.
    private void Keep(DomNode node, BoundMember? target, Action<NodeList> change)
    {
        if (Member.Kind == MemberKind.Items
            ? target is not null && !IsSimple(node, target)
            : Member.Positions.Length > 1)
        {
            return;
        }

        Copy.Follow(change);
    }

    private bool IsSimple(DomNode node, BoundMember target)
    {
        if (Member.Type.IsIrregular || Array.Exists(target.Positions, place => place.HasRivals))
            return false;
        return (node as DomElement)?.NextElement is not { } next
            || !Member.Type.Layout.Ordered.Contains(Editor.MemberOf(next)!);
    }

    private DomElement? Last()
    {
        if (Copy is not { IsFresh: false, LastAdded: { } last } || last.Parent != owner.Xml)
            return Nodes.FindLast(_ => true) as DomElement;

        var editor = Editor;
        foreach (var child in editor.Known(last).TakeWhile(child =>
            Placement.CanPrecede(editor.PositionsOf(child), Member.Positions)))
        {
            last = editor.MemberOf(child) == Member.Member ? child : last;
        }

        return last;
    }
}
