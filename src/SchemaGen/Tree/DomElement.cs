using System.Collections.ObjectModel;
using System.Text;
using SchemaGen.Text;
using SchemaGen.Tree.Conversion;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// An element. Its name and those of its attributes keep their namespaces wherever it goes: the declarations that they
/// need are written with it. A name given in code takes the prefix that its namespace has at that place, unless you
/// choose one.
/// </summary>
[JsonConverter(typeof(NodeJsonConverter))]
public sealed class DomElement : DomContainer, IPrefixResolver
{
    /// <summary>The typed object over this element. A field, so that it can be set atomically.</summary>
    internal IStandIn? Wrapper;

    /// <summary>
    /// What typed objects remember about the children. It is kept here because most of those objects never have a node.
    /// </summary>
    internal object? WrapperNotes;

    // Null while the attributes are only in rows. An array that has been handed out is never changed.
    private DomAttribute[]? _attributes;

    /// <summary>
    /// Makes a detached element, named <c>local</c> or <c>{namespace}local</c>, with text if any is given.
    /// </summary>
    public DomElement(ExpandedName name, string? text = null)
        : this(LooseNames.Get("", name.LocalName, name.NamespaceUri))
    {
        if (text is not null)
            Value = text;
    }

    /// <summary>The name's prefix is only preferred.</summary>
    internal DomElement(NameEntry name)
    {
        NameEntry = name;
        _attributes = [];
        State |= name.NamespaceUri.Length > 0 ? NodeState.OpenPrefix : NodeState.None;
    }

    internal DomElement(Row row)
        : base(row)
    {
        NameEntry = row.Name;
        Annotation = row.Annotation;
    }

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.Element;

    /// <summary>The namespace and local name. <see cref="Rename(ExpandedName, string)"/> changes it.</summary>
    public ExpandedName Name => NameEntry.Expanded;

    /// <summary>The name without its prefix.</summary>
    public string LocalName => NameEntry.LocalName;

    /// <summary>The namespace; empty for none.</summary>
    public string NamespaceUri => NameEntry.NamespaceUri;

    /// <summary>The prefix that the name has at its present place; empty for none.</summary>
    public string Prefix => WrittenName.Prefix;

    /// <summary>The name as it is written at its present place: <c>prefix:local</c> or <c>local</c>.</summary>
    public string QualifiedName => WrittenName.QualifiedName;

    /// <summary>
    /// The attributes in their order, with namespace declarations and the DTD's defaults.
    /// Later edits do not change the list.
    /// </summary>
    public IReadOnlyList<DomAttribute> Attributes =>
        (MadeAttributes is { } made ? made.Length == 0 : !Row.HasAttributes)
            ? []
            : new ReadOnlyCollection<DomAttribute>(AttributeNodes);

    internal NameEntry NameEntry { get; set; }

    /// <summary>The element's slot, while its parent's children are in rows.</summary>
    internal int Ordinal { get; init; }

    internal NameEntry WrittenName => Is(NodeState.OpenPrefix) ? TagScope.At(this).Name : NameEntry;

    /// <summary>What validation learnt about the element.</summary>
    internal object? Annotation { get; set; }

    /// <summary>
    /// Prefixes that must keep their meaning here, wherever the element goes.
    /// They are declared only where they would not.
    /// </summary>
    internal PrefixBinding[]? Pins { get; set; }

    /// <inheritdoc cref="NodeState.HoldsText"/>
    internal bool HoldsText
    {
        get => Is(NodeState.HoldsText);
        set => State = value ? State | NodeState.HoldsText : State & ~NodeState.HoldsText;
    }

    internal ReadOnlySpan<byte> Text => ValueUtf8;

    /// <summary>Null while the attributes are only in rows.</summary>
    internal DomAttribute[]? MadeAttributes => Volatile.Read(ref _attributes);

    internal DomAttribute[] AttributeNodes
    {
        get => MadeAttributes ?? MakeAttributes();
        set => _attributes = value;
    }

    /// <summary>
    /// The attribute of a name, or null. <c>xml:lang</c> and <c>xmlns:p</c> can be asked for as they are written.
    /// </summary>
    public DomAttribute? Attribute(ExpandedName name) =>
        new AttributeCursor(this) is var cursor && cursor.MoveNext(name) ? AttributeNodes[cursor.Index] : null;

    /// <summary>The value of an attribute, or the DTD's default for it; null when there is neither.</summary>
    public string? GetAttribute(ExpandedName name) =>
        TryGetAttribute(name, out var value) ? Encoding.UTF8.GetString(value) : null;

    /// <summary>Sets or adds an attribute, and returns this element so that calls can be chained.</summary>
    /// <param name="name">
    /// <c>local</c>, <c>{namespace}local</c>, or <c>prefix:local</c> with a prefix that is bound here.
    /// </param>
    /// <param name="value">Any text that XML allows; null removes the attribute.</param>
    /// <param name="prefix">
    /// The prefix to write, which is declared if need be; null leaves the choice to the tree.
    /// </param>
    public DomElement SetAttribute(ExpandedName name, string? value, string? prefix = null)
    {
        if (value is null)
            RemoveAttribute(name);
        else
            TagEditor.SetAttribute(this, name, CheckedContent.Text(value), prefix);
        return this;
    }

    /// <summary>
    /// Removes an attribute; the DTD's default, if it has one, then shows.
    /// False when the element specified none of that name.
    /// </summary>
    public bool RemoveAttribute(ExpandedName name) =>
        Attribute(name) is { } attribute && TagEditor.Remove(this, attribute);

    /// <summary>Changes the name. The names of descendants keep their namespaces.</summary>
    /// <param name="name">
    /// <c>local</c>, <c>{namespace}local</c>, or <c>prefix:local</c> with a prefix that is bound here.
    /// </param>
    /// <param name="prefix">
    /// The prefix to write, or "" for the default namespace; null keeps it if the namespace stays the same.
    /// </param>
    public void Rename(ExpandedName name, string? prefix = null) => TagEditor.Rename(this, name, prefix);

    /// <summary>
    /// The namespace that a prefix means here, or null when it is unbound.
    /// "" gives the default namespace, or "" without one.
    /// </summary>
    public string? LookupNamespace(string prefix) =>
        TagScope.Lookup(this, prefix ?? throw new ArgumentNullException(nameof(prefix)));

    /// <summary>A prefix that means the namespace here: "" if it is the default one, null if there is none.</summary>
    public string? LookupPrefix(string namespaceUri) =>
        TagScope.At(this).Bindings.PrefixOf(
            namespaceUri ?? throw new ArgumentNullException(nameof(namespaceUri)), allowsDefault: true);

    /// <summary>
    /// The namespace of every prefix that is bound here, <c>xml</c> included;
    /// "" is there if there is a default namespace.
    /// </summary>
    public IReadOnlyDictionary<string, string> NamespacesInScope() => TagScope.At(this).Bindings.ToDictionary();

    /// <summary>
    /// Writes a namespace declaration on this element, with "" for the default namespace, and returns the element.
    /// No name changes its meaning.
    /// </summary>
    public DomElement DeclareNamespace(string prefix, string namespaceUri)
    {
        TagEditor.Declare(
            this,
            prefix ?? throw new ArgumentNullException(nameof(prefix)),
            namespaceUri ?? throw new ArgumentNullException(nameof(namespaceUri)));
        return this;
    }

    /// <summary>
    /// A prefix for a QName in this element's text or attributes, such as <c>xsi:type</c>; "" means that the QName
    /// takes none. It keeps its meaning wherever the element is moved, and is declared only where it would not.
    /// </summary>
    /// <param name="namespaceUri">The QName's namespace.</param>
    /// <param name="preferredPrefix">What to call it if it has no prefix here yet.</param>
    public string GetOrDeclarePrefix(string namespaceUri, string? preferredPrefix = null) =>
        PrefixPins.For(this, namespaceUri ?? throw new ArgumentNullException(nameof(namespaceUri)), preferredPrefix);

    /// <summary>
    /// Settles every prefix in this subtree, and turns the declarations that saving would add into attributes.
    /// </summary>
    public void ReconcileNamespaces() => DeclarationCleanup.Reconcile(this);

    /// <summary>
    /// Removes the declarations in this subtree that repeat what is in scope already, and says how many they were.
    /// </summary>
    public int RemoveRedundantNamespaces() => DeclarationCleanup.RemoveRedundant(this);

    /// <summary>
    /// Inserts a child on a line of its own, indented like its neighbours, and indents what is in it if that has no
    /// layout yet. No whitespace is added to mixed or preserved content, or where the neighbours have none.
    /// </summary>
    /// <param name="node">The new child.</param>
    /// <param name="before">The child that it comes before; null for the end.</param>
    public void InsertIndented(DomNode node, DomNode? before = null) => Indentation.Insert(this, node, before);

    /// <summary>
    /// Removes the element together with the line that it stood on, except in mixed or preserved content.
    /// </summary>
    public void RemoveIndented() => Indentation.Remove(this);

    /// <inheritdoc cref="DomNode.Clone"/>
    public new DomElement Clone(bool deep = true) => (DomElement)base.Clone(deep);

    internal bool TryGetAttribute(ExpandedName name, out ReadOnlySpan<byte> value)
    {
        var cursor = new AttributeCursor(this);
        bool found = cursor.MoveNext(name);
        value = found ? cursor.Value : default;
        return found;
    }

    /// <summary>The name's prefix is only preferred.</summary>
    internal void SetAttribute(NameEntry name, ReadOnlySpan<byte> value) =>
        TagEditor.SetAttribute(this, name, CheckedContent.Text(value), isOpen: true);

    internal void SetText(ReadOnlySpan<byte> text) => ChildEditor.SetText(this, CheckedContent.Text(text));

    /// <summary>The name's prefix is only preferred.</summary>
    internal void Rename(NameEntry name)
    {
        if (name != NameEntry && name.Expanded != Name)
            TagEditor.Rename(this, name, isOpen: true);
    }

    internal override DomNode CopyAlone()
    {
        var copy = (DomElement)base.CopyAlone();
        copy.Wrapper = null;
        copy.WrapperNotes = null;
        copy._attributes = Is(NodeState.Changed) && MadeAttributes is { } made
            ? Array.ConvertAll(made, attribute => attribute.CopyFor(copy))
            : null;
        return copy;
    }

    private DomAttribute[] MakeAttributes()
    {
        var row = Row;
        var made = row.HasAttributes ? new DomAttribute[row.FirstChild - row.FirstAttribute] : [];
        for (int i = 0; i < made.Length; i++)
            made[i] = new DomAttribute(row.Table, row.FirstAttribute + i) { Parent = this };
        return Interlocked.CompareExchange(ref _attributes, made, null) ?? made;
    }
}
