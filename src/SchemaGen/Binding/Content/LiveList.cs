using System.Collections;
using System.Runtime.CompilerServices;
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
/// The children of one member as a list. It indexes a copy of their nodes, which it makes again when someone else has changed the parent.
/// Its owner keeps it only once it has such a copy. An enumeration sees the children that were there when it began.
/// </summary>
internal abstract class LiveList<T>(TypedElement owner, BoundMember member) : Remembered, IList<T>, IReadOnlyList<T>, IReplaceable<T>
{
    private List<DomNode>? _nodes;
    private int _stamp;
    private int _isKept;
    private bool _isEnumerated;

    // Lets two lists of one parent grow in turn without each searching all the children every time.
    private DomElement? _lastAdded;

    public int Count => IsAbsent ? 0 : Nodes.Count;

    public bool IsReadOnly => false;

    public TypedElement Owner => owner;

    public BoundMember Member => member;

    public override object Key => member;

    protected ContentEditor Editor => new(owner);

    protected List<DomNode> Nodes => IsFresh ? _nodes! : Refresh();

    private bool IsAbsent => owner.Backing.Lacks(member.Member.Index);

    private bool IsFresh => Volatile.Read(ref _stamp) == owner.Xml.Version + 1;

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
        Editor.Insert(target, node, before);
        Keep(node, target, nodes => nodes.Insert(index, node));
    }

    public void RemoveAt(int index)
    {
        Editor.Remove(Nodes[index]);
        OwnNodes().RemoveAt(index);
        _stamp = owner.Xml.Version + 1;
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

    public IEnumerator<T> GetEnumerator()
    {
        if (IsAbsent)
            return Unsafe.As<IEnumerator<T>>(member.NoItems ??= ((IEnumerable<T>)Array.Empty<T>()).GetEnumerator());
        if (owner.Backing.IsInRows && member.IsFoundByName && _nodes is null && owner.Backing.Slots is { } slots)
            return new RowEnumerator<T>(this, slots);
        var nodes = Nodes;
        _isEnumerated = true;
        return Enumerate(nodes);
    }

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

        _lastAdded = null;
        foreach (var (node, target) in wanted.Skip(kept))
            Append(node, target);
    }

    /// <summary>The item of a child's row.</summary>
    public virtual T Read(ElementSlot[] slots, Row row, int ordinal) => Read(RowMembers.NodeAt(owner, slots, row, ordinal));

    protected abstract T Read(DomNode node);

    /// <summary>A detached node for an item, and the member that it will belong to. Throws before anything has changed.</summary>
    protected abstract DomNode Make(T item, out BoundMember? target);

    /// <summary>The node that an item is a view of; null for plain values.</summary>
    protected virtual DomNode? NodeOf(T item) => null;

    protected virtual List<DomNode> Collect()
    {
        List<DomNode> nodes = [];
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
        Editor.Insert(target, node, old);
        if (old.Parent is not null)
            Editor.Remove(old);
        Keep(node, target, nodes => nodes[index] = node);
    }

    /// <summary>Puts a node after the list's last.</summary>
    protected virtual void Place(DomNode node, BoundMember? target) => Editor.Add(target!, (DomElement)node, Last());

    private IEnumerator<T> Enumerate(List<DomNode> nodes)
    {
        foreach (var node in nodes)
            yield return Read(node);
    }

    private BoundMember? TargetOf(DomNode node) => node is DomElement element && Editor.MemberOf(element) is { } found ? member.Type.Members[found.Index] : null;

    private void Append(DomNode node, BoundMember? target)
    {
        bool wasFresh = IsFresh;
        Place(node, target);
        _lastAdded = node as DomElement;
        if (wasFresh)
            Keep(node, target, nodes => nodes.Add(node));
    }

    // Makes the same change in the copy, unless the edit may have removed or moved other items of this list.
    private void Keep(DomNode node, BoundMember? target, Action<List<DomNode>> change)
    {
        if (member.Kind == MemberKind.Items ? target is not null && !IsSimple(node, target) : member.Positions.Length > 1)
            return;
        change(OwnNodes());
        _stamp = owner.Xml.Version + 1;
    }

    /// <summary>The copy, made fit to be changed.</summary>
    private List<DomNode> OwnNodes()
    {
        if (_isEnumerated)
            (_nodes, _isEnumerated) = ([.. _nodes!], false);
        return _nodes!;
    }

    private bool IsSimple(DomNode node, BoundMember target) =>
        !member.Type.IsIrregular && !Array.Exists(target.Positions, place => place.HasRivals) && (node as DomElement)?.NextElement is var next && (next is null || !member.Type.Layout.Ordered.Contains(Editor.MemberOf(next)!));

    private DomElement? Last()
    {
        if (IsFresh || _lastAdded?.Parent != owner.Xml)
            return Nodes.LastOrDefault() as DomElement;

        var (editor, last) = (Editor, _lastAdded!);
        foreach (var child in editor.Known(last).TakeWhile(child => Placement.CanPrecede(editor.PositionsOf(child), member.Positions)))
            last = editor.MemberOf(child) == member.Member ? child : last;
        return last;
    }

    private List<DomNode> Refresh()
    {
        var nodes = _nodes = Collect();
        Volatile.Write(ref _stamp, owner.Xml.Version + 1);
        if (Interlocked.Exchange(ref _isKept, 1) == 0 && owner.Cache.Find(member) is null)
            owner.Cache.Keep(this);
        return nodes;
    }
}
