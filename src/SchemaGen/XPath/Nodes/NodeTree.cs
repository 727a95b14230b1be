using System.Runtime.CompilerServices;
using SchemaGen.Resources;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Nodes;

/// <summary>
/// A tree as XPath sees it: read-only, with adjacent text joined and entities expanded. A node is the index of its
/// <see cref="NodeRecord"/>, so document order is the order of numbers. Safe to share.
/// </summary>
internal sealed class NodeTree(NodeRecord[] records, int count, NodeNames names, byte[] source, byte[] store)
    : ValueHead(ValueKind.Node)
{
    // Only tells trees apart; no result depends on the value.
    private static long _lastOrder;

    public readonly NodeRecord[] Records = records;
    public readonly int Count = count;
    public readonly NodeNames Names = names;

    private long _order;
    private NameIndex? _index;
    private ChildGroups?[]? _groups;
    private NodeIds? _ids;
    private DomLinks? _links;
    private NamespaceNodes? _namespaces;

    /// <summary>The root of the tree that this is a view of, if it is one.</summary>
    public DomNode? Origin { get; init; }

    /// <summary>By node; null for an untyped tree.</summary>
    public TypeAnnotation?[]? Annotations { get; init; }

    /// <summary>The element that the root was cut from, whose namespaces it inherits.</summary>
    public (NodeTree? Tree, int Element) Outer { get; init; }

    /// <summary>The base URI of a tree that has no <see cref="Origin"/>.</summary>
    public string? BaseUri { get; init; }

    /// <summary>For the namespace nodes of one element, which form a tree without a root: the element's tree.</summary>
    public NodeTree? Host { get; init; }

    public int HostElement { get; init; }

    /// <summary>Places the tree among others. It is fixed when it is first asked for.</summary>
    public long Order
    {
        get
        {
            if (Interlocked.Read(ref _order) == 0)
                Interlocked.CompareExchange(ref _order, Interlocked.Increment(ref _lastOrder), 0);
            return _order;
        }
    }

    /// <summary>About how many bytes of text the tree has.</summary>
    public long TextSize { get; init; }

    /// <summary>How many parents have more than <see cref="ChildGroups.MostScanned"/> child elements.</summary>
    public int WideCount { get; init; }

    /// <summary>The absolute URI of the file that the tree was read from, if there is one.</summary>
    public string? DocumentUri => (BaseUri ?? Origin?.Location.File) is { } location ? UriOf(location) : null;

    public NodeIds Ids => _ids ??= new NodeIds(this);

    public NamespaceNodes Namespaces =>
        _namespaces ?? LazyInitializer.EnsureInitialized(ref _namespaces, () => new(this))!;

    private NameIndex Index => _index ?? MakeIndex();

    private DomLinks Links => _links ?? LazyInitializer.EnsureInitialized(ref _links, () => new(this))!;

    /// <summary>The view of the whole tree that a node is in.</summary>
    public static NodeTree Of(DomNode node) => DomViews.Of(node);

    /// <summary>A path or a URI as an absolute URI.</summary>
    public static string UriOf(string location) => UriReferences.SchemeLength(location) > 0
        ? location
        : UriReferences.ToUri(Path.Combine(Directory.GetCurrentDirectory(), location));

    /// <summary>Compares two nodes of any trees in document order.</summary>
    public static int CompareOrder(NodeTree left, int leftNode, NodeTree right, int rightNode)
    {
        if (left == right)
            return leftNode.CompareTo(rightNode);
        var leftHost = left.Host ?? left;
        var rightHost = right.Host ?? right;
        if (leftHost != rightHost)
            return leftHost.Order.CompareTo(rightHost.Order);

        // Namespace nodes come right after their element.
        long leftPlace = left.Host is null ? 2L * leftNode : (2L * left.HostElement) + 1;
        return leftPlace.CompareTo(right.Host is null ? 2L * rightNode : (2L * right.HostElement) + 1);
    }

    public NodeKind KindOf(int node) => Records[node].Kind;

    /// <summary>-1 for the root.</summary>
    public int ParentOf(int node) => Records[node].Parent;

    public int DepthOf(int node)
    {
        int depth = 0;
        while ((node = ParentOf(node)) >= 0)
            depth++;
        return depth;
    }

    /// <summary>The first node after this one and all that is in it.</summary>
    public int EndOf(int node) => Records[node].End;

    /// <summary>The first child element, or 0.</summary>
    public int FirstElementOf(int node) => Records[node].FirstElement;

    /// <summary>The next element among an element's siblings, or 0.</summary>
    public int NextElementOf(int element) => Records[element].NextElement;

    /// <summary>The first child of any kind, or else <see cref="EndOf"/>.</summary>
    public int FirstChildOf(int node)
    {
        int child = node + 1;
        for (int end = EndOf(node); child < end && KindOf(child) >= NodeKind.Attribute;)
            child++;
        return child;
    }

    /// <summary>The first child element of a name, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstChildNamed(int parent, int nameId)
    {
        ref var record = ref Records[parent];
        if (((record.ChildNames >> nameId) & 1) == 0)
            return 0;
        return record.IsWide ? GroupsOf(parent, record.ValueStart).First(nameId) : Seek(record.FirstElement, nameId);
    }

    /// <summary>
    /// The next sibling of the same name, or 0, for an element that <see cref="FirstChildNamed"/> led to.
    /// </summary>
    public int NextNamesakeOf(int element) => Records[element].NextNamesake;

    /// <summary>The attribute of a name, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AttributeNamed(int element, int nameId)
    {
        var records = Records;
        for (int at = element + 1, end = records[element].End; at < end && records[at].Kind >= NodeKind.Attribute; at++)
        {
            if (records[at].Name == nameId && records[at].Kind == NodeKind.Attribute)
                return at;
        }

        return 0;
    }

    /// <summary>True when <see cref="StringValueOf"/> has nothing to join.</summary>
    public bool HasPlainValue(int node) => Records[node].ValueLength != NodeRecord.Composite;

    public int NameIdOf(int node) => Records[node].Name;

    /// <summary>Only for a node whose <see cref="NameIdOf"/> is not 0.</summary>
    public NameEntry NameOf(int node) => Names[Records[node].Spelling];

    public TypeAnnotation? AnnotationOf(int node) => Annotations?[node];

    public ReadOnlySpan<int> ElementsNamed(int nameId) => Index.Find(nameId, isAttribute: false);

    public ReadOnlySpan<int> AttributesNamed(int nameId) => Index.Find(nameId, isAttribute: true);

    /// <summary>The string value as UTF-8. It is copied only for an element that has more than text in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArraySegment<byte> StringValueOf(int node)
    {
        ref var record = ref Records[node];
        return record.ValueLength == NodeRecord.Composite ? JoinText(node) : OwnValue(record);
    }

    /// <summary>The string value of a node that <see cref="HasPlainValue"/>, as a string or an untyped value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public XdmValue PlainValueOf(int node, ValueKind kind)
    {
        ref var record = ref Records[node];
        int start = record.ValueStart;
        return XdmValue.OfText(kind, start >= 0 ? source : store, start >= 0 ? start : ~start, record.ValueLength);
    }

    /// <summary>
    /// The node of the original tree: the first of several for joined text, and null without an <see cref="Origin"/>.
    /// </summary>
    public DomNode? ToDomNode(int node) =>
        Host is not null ? Host.ToDomNode(HostElement) : Origin is null ? null : Links.NodeAt(node);

    /// <summary>-1 for a node that XPath does not see, such as a DOCTYPE or a namespace declaration.</summary>
    public int IndexOf(DomNode node) => node == Origin && Count > 0 ? 0 : Links.IndexOf(node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ArraySegment<byte> OwnValue(in NodeRecord record) => record.ValueStart >= 0
        ? new(source, record.ValueStart, record.ValueLength)
        : new(store, ~record.ValueStart, record.ValueLength);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Seek(int element, int nameId)
    {
        var records = Records;
        while (element != 0 && records[element].Name != nameId)
            element = records[element].NextElement;
        return element;
    }

    // Threads that race here write the same links.
    private ChildGroups GroupsOf(int parent, int number) =>
        (_groups ??= new ChildGroups?[WideCount + 1])[number] ??= new ChildGroups(Records, parent);

    private NameIndex MakeIndex() => _index = new NameIndex(Records.AsSpan(0, Count), Names.Count);

    private ArraySegment<byte> JoinText(int node)
    {
        var below = Records.AsSpan(node, EndOf(node) - node);
        int length = 0;
        foreach (ref var record in below)
            length += record.Kind == NodeKind.Text ? record.ValueLength : 0;

        byte[] text = new byte[length];
        length = 0;
        foreach (ref var record in below)
        {
            if (record.Kind != NodeKind.Text)
                continue;
            OwnValue(record).AsSpan().CopyTo(text.AsSpan(length));
            length += record.ValueLength;
        }

        return new(text);
    }
}
