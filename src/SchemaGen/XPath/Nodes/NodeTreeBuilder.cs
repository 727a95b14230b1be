using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.XPath.Nodes;

/// <summary>
/// Makes a <see cref="NodeTree"/> from events in document order. Adjacent text is joined and empty text dropped.
/// </summary>
internal sealed class NodeTreeBuilder(NodeNames? names = null, byte[]? source = null, int capacity = 16)
{
    private readonly NodeNames _names = names ?? new NodeNames();
    private readonly byte[] _source = source ?? [];
    private NodeRecord[] _records = GC.AllocateUninitializedArray<NodeRecord>(Math.Max(capacity, 1));
    private TypeAnnotation?[]? _annotations;
    private byte[] _store = [];
    private int _stored;
    private int _count;
    private int _wideCount;
    private int _open = -1;

    // The last child element of the open node, and its last child if that is text; else 0 and -1.
    private int _lastElement;
    private int _lastText = -1;

    /// <summary>The number of nodes so far, which is the index of the next.</summary>
    public int Count => _count;

    /// <summary>About how many bytes the nodes so far take.</summary>
    public long Size => ((long)_count * Unsafe.SizeOf<NodeRecord>()) + _stored;

    public int StartDocument() => _open = Add(NodeKind.Document, 0, 0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartElement(NameEntry name)
    {
        int node = Add(NodeKind.Element, name, 0, 0);
        if (_lastElement != 0)
            _records[_lastElement].NextElement = node;
        else if (_open >= 0)
            _records[_open].FirstElement = node;
        if (_open >= 0)
            NoteChild(ref _records[_open], node);
        _lastElement = 0;
        return _open = node;
    }

    /// <summary>Closes the open element or document.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End()
    {
        ref var record = ref _records[_open];
        int last = _count - 1;
        int lastOfTag = _lastText >= 0 ? last - 1 : last;
        bool isSimple = lastOfTag == _open || (_lastElement == 0 && _records[lastOfTag].Kind >= NodeKind.Attribute);
        bool isWide = record.ValueStart > ChildGroups.MostScanned;
        if (!isSimple)
            (record.ValueStart, record.ValueLength) = (isWide ? ++_wideCount : 0, NodeRecord.Composite);
        else if (_lastText >= 0)
            (record.ValueStart, record.ValueLength) = (_records[last].ValueStart, _records[last].ValueLength);
        record.End = _count;
        _lastElement = _open;
        _lastText = -1;
        _open = record.Parent;
    }

    /// <summary>An attribute or a namespace declaration, before any child.</summary>
    public int Attribute(NameEntry name, ReadOnlySpan<byte> value) => Attribute(name, Store(value), value.Length);

    /// <summary>The same for a value that is a slice of the source.</summary>
    public int Attribute(NameEntry name, int start, int length) =>
        Add(name.IsNamespaceDeclaration ? NodeKind.Declaration : NodeKind.Attribute, name, start, length);

    /// <summary>Declares a namespace on the open element, before any child.</summary>
    public void Namespace(string prefix, string uri)
    {
        var name = NameEntry.Detached(prefix.Length == 0 ? "xmlns" : "xmlns:" + prefix, XmlNamespaces.Xmlns);
        Attribute(name, Encoding.UTF8.GetBytes(uri));
    }

    /// <summary>A node of the namespace axis, in a tree that has nothing else.</summary>
    public void NamespaceNode(string prefix, string uri)
    {
        byte[] value = Encoding.UTF8.GetBytes(uri);
        if (prefix.Length == 0)
            Add(NodeKind.Namespace, 0, 0, Store(value), value.Length);
        else
            Add(NodeKind.Namespace, NameEntry.Detached(prefix, ""), Store(value), value.Length);
    }

    public void Text(ReadOnlySpan<byte> value)
    {
        if (value.IsEmpty)
            return;
        if (_lastText < 0)
        {
            _lastText = Add(NodeKind.Text, 0, 0, Store(value), value.Length);
            return;
        }

        // Text that is in the store is the last thing there.
        ref var text = ref _records[_lastText];
        if (text.ValueStart >= 0)
            text.ValueStart = Store(_source.AsSpan(text.ValueStart, text.ValueLength));
        Store(value);
        text.ValueLength += value.Length;
    }

    /// <summary>Text that is a slice of the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Text(int start, int length)
    {
        if (_lastText >= 0)
            Text(_source.AsSpan(start, length));
        else if (length > 0)
            _lastText = Add(NodeKind.Text, 0, 0, start, length);
    }

    public void Comment(ReadOnlySpan<byte> value) => Add(NodeKind.Comment, 0, 0, Store(value), value.Length);

    public void ProcessingInstruction(NameEntry target, ReadOnlySpan<byte> value) =>
        Add(NodeKind.ProcessingInstruction, target, Store(value), value.Length);

    public void Annotate(int node, TypeAnnotation? annotation)
    {
        if (_annotations is null || _annotations.Length < _records.Length)
            Array.Resize(ref _annotations, _records.Length);
        _annotations[node] = annotation;
    }

    /// <summary>
    /// Adds an untyped copy of a node and all that is in it. Of a document, only the children are added.
    /// </summary>
    public void Copy(NodeTree tree, int node)
    {
        int outer = _open;
        var ends = new Stack<int>();
        for (int at = node; at < tree.EndOf(node); at++)
        {
            for (; _open != outer && ends.Peek() == at; ends.Pop())
                End();
            CopyAlone(tree, at, isTop: at == node);
            if (tree.KindOf(at) == NodeKind.Element)
                ends.Push(tree.EndOf(at));
        }

        while (_open != outer)
            End();
    }

    /// <summary>The tree of all nodes, which shares the builder's memory.</summary>
    public NodeTree Finish(string? baseUri = null) => Finish(baseUri, null, null, 0);

    public NodeTree FinishView(DomNode origin) => Finish(null, origin, null, 0);

    public NodeTree FinishNamespaces(NodeTree host, int element) => Finish(null, null, host, element);

    /// <summary>A closed element as a tree of its own, whose root has no annotation. Building can go on.</summary>
    public NodeTree Subtree(int element)
    {
        int count = _records[element].End - element;
        var records = _records.AsSpan(element, count).ToArray();
        int wideCount = 0;
        foreach (ref var record in records.AsSpan())
        {
            record.ValueStart = record.IsWide ? ++wideCount : record.ValueStart;
            record.NextNamesake = Math.Max(record.NextNamesake - element, 0);
            record.Parent -= element;
            record.End -= element;
            record.FirstElement = Math.Max(record.FirstElement - element, 0);
            record.NextElement = Math.Max(record.NextElement - element, 0);
        }

        (records[0].Parent, records[0].NextElement, records[0].NextNamesake) = (-1, 0, 0);
        var annotations = AllAnnotations()?.AsSpan(element, count).ToArray();
        annotations?[0] = null;
        int parent = _records[element].Parent;
        return new NodeTree(records, count, _names, _source, _store)
        {
            Annotations = annotations,
            Outer = parent < 0 ? default : (Finish(), parent),
            TextSize = _stored,
            WideCount = wideCount,
        };
    }

    /// <summary>Starts again in the same memory. The trees made so far must no longer be used.</summary>
    public void Clear()
    {
        _annotations?.AsSpan(0, Math.Min(_count, _annotations.Length)).Clear();
        _count = 0;
        _stored = 0;
        _wideCount = 0;
        _open = -1;
        _lastElement = 0;
        _lastText = -1;
    }

    private NodeTree Finish(string? baseUri, DomNode? origin, NodeTree? host, int element) =>
        new(_records, _count, _names, _source, _store)
        {
            Annotations = AllAnnotations(),
            BaseUri = baseUri,
            Origin = origin,
            Host = host,
            HostElement = element,
            WideCount = _wideCount,
            TextSize = (long)_stored + (origin?.Table?.Length ?? 0),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteChild(ref NodeRecord parent, int child)
    {
        int bit = 1 << _records[child].Name;
        if (++parent.ValueStart <= ChildGroups.MostScanned && (parent.ChildNames & bit) != 0)
            LinkToNamesake(parent.FirstElement, child);
        parent.ChildNames |= bit;
    }

    private void LinkToNamesake(int firstSibling, int child)
    {
        for (int at = firstSibling; at != child; at = _records[at].NextElement)
        {
            if (_records[at].Name == _records[child].Name && _records[at].NextNamesake == 0)
                _records[at].NextNamesake = child;
        }
    }

    private TypeAnnotation?[]? AllAnnotations()
    {
        if (_annotations is not null && _annotations.Length < _count)
            Array.Resize(ref _annotations, _records.Length);
        return _annotations;
    }

    private void CopyAlone(NodeTree tree, int node, bool isTop)
    {
        switch (tree.KindOf(node))
        {
            case NodeKind.Element:
                StartElement(tree.NameOf(node));
                if (isTop)
                    CopyNamespaces(tree, node);
                break;
            case NodeKind.Attribute or NodeKind.Declaration:
                Attribute(tree.NameOf(node), tree.StringValueOf(node));
                break;
            case NodeKind.Text:
                Text(tree.StringValueOf(node));
                break;
            case NodeKind.Comment:
                Comment(tree.StringValueOf(node));
                break;
            case NodeKind.ProcessingInstruction:
                ProcessingInstruction(tree.NameOf(node), tree.StringValueOf(node));
                break;
        }
    }

    /// <summary>Declares what the element inherits. Its own declarations are copied with its attributes.</summary>
    private void CopyNamespaces(NodeTree tree, int element)
    {
        foreach (var (prefix, uri) in tree.Namespaces.InScope(element))
        {
            if (prefix != "xml" && tree.Namespaces.DeclaredOn(element, prefix) is null)
                Namespace(prefix, uri);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(NodeKind kind, NameEntry name, int start, int length)
    {
        var spelled = _names.Intern(name);
        return Add(kind, spelled.Name, spelled.Spelling, start, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(NodeKind kind, int name, int spelling, int start, int length)
    {
        int node = _count++;
        if (node == _records.Length)
            Array.Resize(ref _records, node * 2);
        ref var record = ref _records[node];
        record.Name = name;
        record.Parent = _open;
        record.End = node + 1;
        record.FirstElement = 0;
        record.NextElement = 0;
        record.NextNamesake = 0;
        record.ChildNames = 0;
        record.ValueStart = start;
        record.ValueLength = length;
        record.Head = (spelling << 8) | (int)kind;
        _lastText = -1;
        return node;
    }

    private int Store(ReadOnlySpan<byte> value)
    {
        int start = _stored;
        _stored = checked(start + value.Length);
        if (_stored > _store.Length)
            Array.Resize(ref _store, (int)Math.Min(Math.Max(_stored * 2L, 64), ByteBuffer.LargestArray));
        value.CopyTo(_store.AsSpan(start));
        return ~start;
    }
}
