using System.Buffers;
using System.ComponentModel;
using System.Diagnostics;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Text;
using SchemaGen.Tree.Conversion;
using SchemaGen.Tree.Debugging;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Rows;
using SchemaGen.Tree.Saving;
using SchemaGen.Writing;

namespace SchemaGen.Tree;

/// <summary>
/// A part of an XML tree. Any number of threads can read a tree while none edits it.
/// An edit that would make ill-formed XML throws <see cref="SchemaGenException"/> and changes nothing.
/// </summary>
[DebuggerDisplay("{DebuggerText,nq}")]
[DebuggerTypeProxy(typeof(NodeDebugView))]
[JsonConverter(typeof(NodeJsonConverter))]
[TypeConverter(typeof(NodeConverter))]
public abstract class DomNode
{
    // A RowTable, a boxed Bookmark for a node that has only a place, or null.
    private object? _origin;

    private protected DomNode() => State = NodeState.Changed;

    private protected DomNode(RowTable table, int rowIndex)
    {
        _origin = table;
        RowIndex = rowIndex;
    }

    /// <summary>
    /// What the node is; a quicker test than its type, and one that tells namespace declarations from attributes.
    /// </summary>
    public abstract DomNodeKind Kind { get; }

    /// <summary>
    /// The node's text. Of an element it is all text inside it, and setting it replaces all children.
    /// </summary>
    public abstract string Value { get; set; }

    /// <summary>The element, document or fragment that holds the node; for an attribute, its element.</summary>
    public DomContainer? Parent { get; internal set; }

    /// <summary>The parent if it is an element; null for the root.</summary>
    public DomElement? ParentElement => Parent as DomElement;

    /// <summary>The document that the node is in, or is; null while it is detached.</summary>
    public DomDocument? Document => (this as DomContainer ?? Parent)?.Owner;

    /// <summary>The parent's next child, of any kind. Attributes have no siblings.</summary>
    public DomNode? NextSibling => LinkedFirstSibling() is null ? null : Next;

    /// <summary>The parent's previous child, of any kind.</summary>
    public DomNode? PreviousSibling => LinkedFirstSibling() is { } first && first != this ? Previous : null;

    /// <summary>The nearest element among the following siblings.</summary>
    public DomElement? NextElement =>
        this is DomElement element && Parent?.Slots is { } slots
            ? Parent.ElementAfter(element, slots)
            : FirstElementFrom(NextSibling);

    /// <summary>The nearest element among the preceding siblings.</summary>
    public DomElement? PreviousElement => LastElementFrom(PreviousSibling);

    /// <summary>
    /// Where the node was read, also after it has been moved or copied to another document.
    /// Unknown for a node made in code.
    /// </summary>
    public XmlLocation Location => Mark.Resolve();

    /// <summary>The node's place in its tree, in the style of XPath: <c>/order/line[2]/@sku</c>.</summary>
    public string Path => NodePaths.Of(this);

    /// <summary>
    /// What relative references resolve against here:
    /// the document's or external entity's location, changed by each <c>xml:base</c>.
    /// </summary>
    public string? BaseUri => InheritedAttributes.BaseUri(this);

    /// <summary>The nearest <c>xml:lang</c>, on this node or around it; null when there is none.</summary>
    public string? Language => InheritedAttributes.Language(this);

    /// <summary>True when the nearest <c>xml:space</c> is <c>preserve</c>.</summary>
    public bool PreservesSpace => InheritedAttributes.PreservesSpace(this);

    /// <summary>Meaningful once the parent's children are linked.</summary>
    internal DomNode? Next { get; set; }

    /// <summary>Meaningful once the parent's children are linked. The first child's is the last child.</summary>
    internal DomNode? Previous { get; set; }

    internal NodeState State { get; set; }

    internal RowTable? Table => _origin as RowTable;

    internal int RowIndex { get; private set; }

    /// <summary>Only for a node that has a <see cref="Table"/>.</summary>
    internal Row Row => new((RowTable)_origin!, RowIndex);

    internal Bookmark Mark => _origin switch
    {
        RowTable => SourceMark,
        Bookmark mark => mark,
        _ => default,
    };

    /// <summary><see cref="Value"/> as UTF-8, without a copy where there need be none.</summary>
    internal abstract ReadOnlySpan<byte> ValueUtf8 { get; }

    /// <summary>The bytes that the node was read from; empty when it has none of its own.</summary>
    internal virtual (int Start, int End) SourceSpan =>
        Table is null || Row.IsFromEntity ? default : (Row.Start, Row.End);

    private protected virtual Bookmark SourceMark => Row.Mark;

    private protected string DebuggerText => NodeDebugView.Summarize(this);

    /// <summary>The elements around the node, from its parent outwards.</summary>
    public IEnumerable<DomElement> Ancestors()
    {
        for (var element = ParentElement; element is not null; element = element.ParentElement)
            yield return element;
    }

    /// <summary>
    /// Puts <paramref name="node"/> before this one. A node that has a parent is moved; a fragment gives its children.
    /// </summary>
    public void InsertBefore(DomNode node) => ChildEditor.Insert(RequireParent(), node, this);

    /// <summary>
    /// Puts <paramref name="node"/> after this one. A node that has a parent is moved; a fragment gives its children.
    /// </summary>
    public void InsertAfter(DomNode node) => ChildEditor.Insert(RequireParent(), node, NextSibling);

    /// <summary>
    /// Puts <paramref name="node"/>, or a fragment's children, in the place of this node, which is then detached.
    /// </summary>
    public void ReplaceWith(DomNode node) => ChildEditor.Insert(RequireParent(), node, NextSibling, replaced: this);

    /// <summary>
    /// Detaches the node, which stays whole and can be inserted elsewhere. Nothing happens to a node without a parent.
    /// </summary>
    public virtual void Remove() => ChildEditor.Remove(this);

    /// <summary>
    /// A detached copy that keeps its <see cref="Location"/> and the prefixes that it uses.
    /// What was not edited is shared, not copied.
    /// </summary>
    /// <param name="deep">False leaves out the children, but not the attributes.</param>
    public DomNode Clone(bool deep = true) => NodeCopier.Copy(this, deep);

    /// <summary>
    /// True when both nodes mean the same: prefixes, namespace declarations, the order of attributes, the DOCTYPE, and
    /// how text is split or escaped do not count.
    /// </summary>
    /// <param name="other">The node to compare with.</param>
    /// <param name="ignoreWhitespace">Also disregards text that is all whitespace.</param>
    public bool ContentEquals(DomNode other, bool ignoreWhitespace = false) =>
        ContentComparer.AreEqual(this, other ?? throw new ArgumentNullException(nameof(other)), ignoreWhitespace);

    /// <summary>
    /// Writes the node to a file, which is replaced only when all went well.
    /// Without options, what was not edited stays byte for byte.
    /// </summary>
    public void Save(string path, WriteOptions? options = null) =>
        AtomicFile.Write(path, stream => Save(stream, options));

    /// <summary>Writes the node to a stream, and leaves the stream open.</summary>
    public void Save(Stream stream, WriteOptions? options = null) =>
        new SaveJob(this, options).WriteTo(new OutputSink(
            stream ?? throw new ArgumentNullException(nameof(stream)), null));

    /// <summary>Appends the node's XML to a buffer.</summary>
    public void Save(IBufferWriter<byte> buffer, WriteOptions? options = null) =>
        new SaveJob(this, options).WriteTo(new OutputSink(
            null, buffer ?? throw new ArgumentNullException(nameof(buffer))));

    /// <summary>As <see cref="Save(string, WriteOptions)"/>; cancelling leaves the old file whole.</summary>
    public Task SaveAsync(string path, WriteOptions? options = null, CancellationToken cancellationToken = default) =>
        AtomicFile.WriteAsync(path, stream => SaveAsync(stream, options, cancellationToken), cancellationToken);

    /// <summary>Writes the node to a stream without ever blocking on it, and leaves the stream open.</summary>
    public Task SaveAsync(Stream stream, WriteOptions? options = null, CancellationToken cancellationToken = default) =>
        new SaveJob(this, options).WriteAsync(
            stream ?? throw new ArgumentNullException(nameof(stream)), cancellationToken);

    /// <summary>
    /// The node's XML as a string. If you will send it in an encoding, name that in the options: the declaration then
    /// says so, and characters that it lacks become references. Compression does not apply.
    /// </summary>
    public string ToXml(WriteOptions? options = null) => SaveJob.ToText(this, options);

    /// <summary>
    /// Writes the node's content through a writer, which spells it in its own way.
    /// Of a document, the DOCTYPE is left out.
    /// </summary>
    public void WriteTo(Utf8XmlWriter writer) =>
        WriterFeed.Write(this, writer ?? throw new ArgumentNullException(nameof(writer)));

    /// <summary>The same as <see cref="ToXml"/>.</summary>
    public override string ToString() => ToXml();

    internal static DomElement? FirstElementFrom(DomNode? node)
    {
        while (node is not (null or DomElement))
            node = node.Next;
        return (DomElement?)node;
    }

    internal bool Is(NodeState any) => (State & any) != 0;

    internal void MarkChanged()
    {
        Document?.XPathView = null;
        for (var node = this; node is not null && !node.Is(NodeState.Changed); node = node.Parent)
        {
            node.State |= NodeState.Changed;
            (node as DomElement)?.Wrapper?.ForgetRow();
        }
    }

    /// <summary>Gives a node that has no source the place where it was read.</summary>
    internal void SetMark(Bookmark mark) => _origin = mark;

    /// <summary>
    /// A node that shares this one's source and state, but has no parent and no children of its own yet.
    /// </summary>
    internal virtual DomNode CopyAlone()
    {
        var copy = (DomNode)MemberwiseClone();
        copy.Parent = null;
        copy.Next = null;
        copy.Previous = null;
        return copy;
    }

    private protected static DomElement? LastElementFrom(DomNode? node)
    {
        while (node is not (null or DomElement))
            node = node.PreviousSibling;
        return (DomElement?)node;
    }

    private DomNode? LinkedFirstSibling() => this is DomAttribute ? null : Parent?.FirstChild;

    private DomContainer RequireParent() =>
        this is not DomAttribute && Parent is { } parent ? parent : throw TreeErrors.NoSiblings().ToException();
}
