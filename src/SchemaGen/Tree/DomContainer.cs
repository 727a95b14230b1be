using System.Runtime.CompilerServices;
using SchemaGen.Text;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// A node that has children: an element, a document or a fragment.
/// A name to look for is <c>local</c>, <c>{namespace}local</c>, or <c>prefix:local</c> as the document spells it.
/// </summary>
public abstract class DomContainer : DomNode
{
    private static readonly object NoChildren = new();

    // The children are in one of two states, and go only from the first to the second.
    //   In rows: null, or an ElementSlot[] with a place for each child element, filled when that element is first asked for.
    //   Linked:  the first child, or NoChildren.
    // Readers make both steps, so each is published by one atomic write.
    private object? _children;

    private protected DomContainer() => _children = NoChildren;

    private protected DomContainer(Row row)
        : base(row.Table, row.Index)
    {
    }

    /// <summary>The first child of any kind, whitespace included.</summary>
    public DomNode? FirstChild => (IsLinked ? _children : Link()) as DomNode;

    /// <summary>The last child of any kind, whitespace included.</summary>
    public DomNode? LastChild => FirstChild?.Previous;

    /// <summary>The first child that is an element.</summary>
    public DomElement? FirstElement =>
        IsUnopened && Row.IsLeaf ? null
            : new ElementCursor(this) is var cursor && cursor.MoveNext() ? cursor.Element
            : null;

    /// <summary>The last child that is an element.</summary>
    public DomElement? LastElement => LastElementFrom(LastChild);

    /// <inheritdoc/>
    public override string Value
    {
        get => CodePoints.GetString(ValueUtf8);
        set => ChildEditor.SetText(this, CheckedContent.Text(value));
    }

    internal DomDocument? Owner { get; set; }

    /// <summary>Changes whenever a child is added, removed or renamed.</summary>
    internal int Version { get; set; }

    internal bool IsLinked => Volatile.Read(ref _children) is not (null or ElementSlot[]);

    /// <summary>Null when the children are linked, or when none has been asked for.</summary>
    internal ElementSlot[]? Slots => Volatile.Read(ref _children) as ElementSlot[];

    /// <summary>True while no child has been asked for, so that the row says all.</summary>
    internal bool IsUnopened => Volatile.Read(ref _children) is null;

    internal override ReadOnlySpan<byte> ValueUtf8 => Volatile.Read(ref _children) switch
    {
        null when Row.IsLeaf => Row.LeafText,
        DomText { Next: null } only => only.ValueUtf8,
        var children when children == NoChildren => default,
        _ => TextContent.Collect(this),
    };

    /// <summary>The children of every kind. The one just given may be removed or moved meanwhile.</summary>
    public IEnumerable<DomNode> Nodes() => Axes.Children(this);

    /// <summary>The child elements. The one just given may be removed or moved meanwhile.</summary>
    public IEnumerable<DomElement> Elements() => Axes.Elements(this, null);

    /// <summary>The child elements of one name.</summary>
    public IEnumerable<DomElement> Elements(ExpandedName name) => Axes.Elements(this, name);

    /// <summary>The first child element of a name, or null.</summary>
    public DomElement? Element(ExpandedName name) =>
        new ElementCursor(this) is var cursor && cursor.MoveNext(name) ? cursor.Element : null;

    /// <summary>
    /// All elements below this node, in document order.
    /// If the one just given is removed or moved, what is in it is skipped.
    /// </summary>
    public IEnumerable<DomElement> Descendants() => Axes.Descendants(this, null);

    /// <summary>The elements of one name below this node, in document order.</summary>
    public IEnumerable<DomElement> Descendants(ExpandedName name) => Axes.Descendants(this, name);

    /// <summary>All nodes below this one but attributes, in document order.</summary>
    public IEnumerable<DomNode> DescendantNodes() => Axes.DescendantNodes(this);

    /// <summary>
    /// Adds a last child and returns it. A node that has a parent is moved; a fragment gives its children.
    /// </summary>
    public T Append<T>(T node)
        where T : DomNode
    {
        ChildEditor.Insert(this, node, null);
        return node;
    }

    /// <summary>
    /// Adds a first child and returns it. A node that has a parent is moved; a fragment gives its children.
    /// </summary>
    public T Prepend<T>(T node)
        where T : DomNode
    {
        ChildEditor.Insert(this, node, FirstChild);
        return node;
    }

    /// <summary>Adds text at the end: to the last child if that is plain text, and otherwise as a new node.</summary>
    public void AppendText(string text)
    {
        if (LastChild is DomText { Kind: DomNodeKind.Text } last)
            last.Append(text);
        else if (text is not "")
            Append(new DomText(text));
    }

    /// <summary>Removes all children. An element keeps its attributes.</summary>
    public void Clear() => ChildEditor.Clear(this);

    /// <summary>
    /// Joins adjacent text nodes and drops empty ones, here and in all descendants. CDATA sections stay as they are.
    /// </summary>
    public void MergeText() => TextContent.Merge(this);

    internal void SetFirstChild(DomNode? first) => _children = first ?? NoChildren;

    /// <summary>
    /// The node of a child element's row: the same object for every caller, on any thread.
    /// Null if the children have been linked.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal DomElement? ElementAt(int ordinal, Row row) =>
        (Slots ?? OpenSlots()) is { } slots ? Fill(slots, ordinal, row) : null;

    /// <summary>The next element after a child that has one of these slots.</summary>
    internal DomElement? ElementAfter(DomElement child, ElementSlot[] slots)
    {
        if (child.Ordinal + 1 == slots.Length)
            return null;
        var row = new Row(Table!, child.Row.Next);
        while (row.Kind != DomNodeKind.Element)
            row = new Row(row.Table, row.Next);
        return Fill(slots, child.Ordinal + 1, row);
    }

    /// <summary>
    /// A copy of a container that was not edited reads its children from the same rows;
    /// any other starts without children.
    /// </summary>
    internal override DomNode CopyAlone()
    {
        var copy = (DomContainer)base.CopyAlone();
        copy._children = Is(NodeState.Changed) ? NoChildren : null;
        copy.Owner = null;
        return copy;
    }

    /// <summary>Null if the children have been linked.</summary>
    internal ElementSlot[]? OpenSlots()
    {
        if (IsUnopened)
            Interlocked.CompareExchange(ref _children, ElementSlot.For(Row), null);
        return Slots;
    }

    /// <summary>Offers a stand-in the new node of its row, and gives the node that it has then.</summary>
    internal static DomElement Join(DomElement element, IStandIn standIn)
    {
        element.Wrapper = standIn;
        element._children = standIn.OpenSlots() is { Length: > 0 } inner ? inner : null;
        return standIn.Join(element);
    }

    private DomElement Fill(ElementSlot[] slots, int ordinal, Row row)
    {
        ref var slot = ref slots[ordinal];
        object? holder = Volatile.Read(ref slot.Holder);
        if (holder is DomElement made)
            return made;

        var element = new DomElement(row) { Parent = this, Owner = Owner, Ordinal = ordinal };
        holder ??= Interlocked.CompareExchange(ref slot.Holder, element, null);
        if (holder is not IStandIn standIn)
            return (DomElement?)holder ?? element;

        element = Join(element, standIn);
        Volatile.Write(ref slot.Holder, element);
        return element;
    }

    private object Link()
    {
        var slots = Slots ?? OpenSlots();
        lock (Table!)
        {
            if (IsLinked)
                return _children!;

            DomNode? first = null;
            int ordinal = 0;
            for (var children = new RowChildren(Row); children.MoveNext();)
            {
                var child = !children.IsRow ? new DomText(children.Table, children.TextStart, children.TextEnd)
                    : children.Row.Kind == DomNodeKind.Element ? Fill(slots!, ordinal++, children.Row)
                    : children.Row.ToNode();
                first = ChildEditor.Chain(this, first, child, null);
            }

            Volatile.Write(ref _children, first ?? NoChildren);
            return _children!;
        }
    }
}
