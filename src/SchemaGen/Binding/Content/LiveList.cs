using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using SchemaGen.Binding.Debugging;
using SchemaGen.Binding.Layout;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Binding.Content;

/// <summary>A collection whose items can all be exchanged in one step.</summary>
internal interface IReplaceable<T>
{
    void Replace(List<T> items);
}

/// <summary>
/// The children of one member as a list. It is only a view, made anew by each getter; what indexing needs is in the owner's <see cref="ListCopy"/>.
/// An enumeration sees the children that were there when it began.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ListDebugView))]
internal abstract class LiveList<T>(TypedElement owner, int number) : IList<T>, IReadOnlyList<T>, IReplaceable<T>
{
    public int Count => owner.Backing.Lacks(number) ? 0 : Nodes.Count;

    public bool IsReadOnly => false;

    public TypedElement Owner => owner;

    public BoundMember Member => owner.Binding!.Members[number];

    protected ContentEditor Editor => new(owner);

    protected List<DomNode> Nodes => Copy is var copy && copy.IsFresh ? copy.Nodes : copy.Refresh(Collect());

    private ListCopy Copy => (ListCopy?)owner.Cache.Find(Member) ?? owner.Cache.Keep(new ListCopy(Member, owner.Xml));

    public T this[int index]
    {
        get => Read(Nodes[index]);
        set => Overwrite(index, value);
    }

    public void Add(T item) => Append(Make(item, out var target), target);

    public void Insert(int index, T item)
    {
        if (index == Count)
        {
            Add(item);
            return;
        }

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

    public int IndexOf(T item) => NodeOf(item) is { } node ? Nodes.IndexOf(node) : Nodes.FindIndex(each => EqualityComparer<T>.Default.Equals(Read(each), item));

    public bool Contains(T item) => IndexOf(item) >= 0;

    public void CopyTo(T[] array, int arrayIndex) => Nodes.ConvertAll(Read).CopyTo(array, arrayIndex);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IEnumerator<T> GetEnumerator() => owner.Backing.Lacks(number) ? NoItems<T>.Instance : EnumerateSome();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Children that stay and keep their order are not touched, so that a filtered list keeps its bytes.</summary>
    public void Replace(List<T> items)
    {
        var current = Nodes.ToArray();
        var unused = current.ToHashSet();
        var wanted = items.ConvertAll(item => NodeOf(item) is { } own && unused.Remove(own) ? (Node: own, Target: TargetOf(own)) : (Node: Make(item, out var target), Target: target));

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
            Append(node, target);
    }

    /// <summary>The item of a child's row.</summary>
    public virtual T Read(BoundMember member, ElementSlot[] slots, Row row, int ordinal) => Read(RowMembers.NodeAt(owner, slots, row, ordinal));

    protected abstract T Read(DomNode node);

    /// <summary>A detached node for an item, and the member that it will belong to. Throws before anything has changed.</summary>
    protected abstract DomNode Make(T item, out BoundMember? target);

    /// <summary>The node that an item is a view of; null for plain values.</summary>
    protected virtual DomNode? NodeOf(T item) => null;

    protected virtual List<DomNode> Collect()
    {
        var (member, nodes) = (Member, new List<DomNode>());
        for (var child = new ElementCursor(owner.Xml); child.MoveNext();)
        {
            if (member.Takes(owner, ref child))
                nodes.Add(child.Element);
        }

        return nodes;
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
        var nodes = Nodes;
        Copy.Share();
        return Enumerate(nodes);
    }

    private IEnumerator<T> Enumerate(List<DomNode> nodes)
    {
        foreach (var node in nodes)
            yield return Read(node);
    }

    private BoundMember? TargetOf(DomNode node) => node is DomElement element && Editor.MemberOf(element) is { } found ? Member.Type.Members[found.Index] : null;

    private void Append(DomNode node, BoundMember? target)
    {
        bool wasFresh = Copy.IsFresh;
        Place(node, target = MemberFor(node, target, null));
        Copy.LastAdded = node as DomElement;
        if (wasFresh)
            Keep(node, target, nodes => nodes.Add(node));
    }

    // Makes the same change in the copy, unless the edit may have removed or moved other items of this list.
    private void Keep(DomNode node, BoundMember? target, Action<List<DomNode>> change)
    {
        if (Member.Kind == MemberKind.Items ? target is not null && !IsSimple(node, target) : Member.Positions.Length > 1)
            return;
        Copy.Follow(change);
    }

    private bool IsSimple(DomNode node, BoundMember target) =>
        !Member.Type.IsIrregular && !Array.Exists(target.Positions, place => place.HasRivals) && (node as DomElement)?.NextElement is var next && (next is null || !Member.Type.Layout.Ordered.Contains(Editor.MemberOf(next)!));

    private DomElement? Last()
    {
        if (Copy is not { IsFresh: false, LastAdded: { } last } || last.Parent != owner.Xml)
            return Nodes.LastOrDefault() as DomElement;

        var editor = Editor;
        foreach (var child in editor.Known(last).TakeWhile(child => Placement.CanPrecede(editor.PositionsOf(child), Member.Positions)))
            last = editor.MemberOf(child) == Member.Member ? child : last;
        return last;
    }
}

/// <summary>The enumerator that all empty lists share.</summary>
internal sealed class NoItems<T> : IEnumerator<T>
{
    public static readonly NoItems<T> Instance = new();

    public T Current => throw new InvalidOperationException("The list is empty.");

    object? IEnumerator.Current => Current;

    public bool MoveNext() => false;

    public void Reset()
    {
    }

    public void Dispose()
    {
    }
}
