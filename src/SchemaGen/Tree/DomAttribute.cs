using System.Diagnostics.CodeAnalysis;
using System.Text;
using SchemaGen.Text;
using SchemaGen.Tree.Conversion;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// An attribute or a namespace declaration.
/// <see cref="DomElement.SetAttribute(ExpandedName, string, string)"/> makes one.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "XML calls it an attribute.")]
[JsonConverter(typeof(NodeJsonConverter))]
public sealed class DomAttribute : DomNode
{
    // Null while the value is the row's.
    private byte[]? _value;

    internal DomAttribute(NameEntry name, byte[] value)
    {
        NameEntry = name;
        _value = value;
    }

    internal DomAttribute(RowTable table, int cell)
        : base(table, cell)
    {
        NameEntry = Cell.Name;
        State = Cell.IsDefaulted ? NodeState.Defaulted : NodeState.None;
    }

    /// <inheritdoc/>
    public override DomNodeKind Kind =>
        IsNamespaceDeclaration ? DomNodeKind.NamespaceDeclaration : DomNodeKind.Attribute;

    /// <summary>The namespace and local name.</summary>
    public ExpandedName Name => NameEntry.Expanded;

    /// <summary>The name without its prefix.</summary>
    public string LocalName => NameEntry.LocalName;

    /// <summary>The namespace; empty for a name without a prefix.</summary>
    public string NamespaceUri => NameEntry.NamespaceUri;

    /// <summary>The prefix that the name has at its present place; empty for none.</summary>
    public string Prefix => WrittenName.Prefix;

    /// <summary>The name as it is written at its present place: <c>prefix:local</c> or <c>local</c>.</summary>
    public string QualifiedName => WrittenName.QualifiedName;

    /// <summary>
    /// True when the value is the DTD's default, which is not saved. Setting the value makes it the element's own.
    /// </summary>
    public bool IsDefaulted => Is(NodeState.Defaulted);

    /// <summary>True for <c>xmlns</c> and <c>xmlns:prefix</c>.</summary>
    public bool IsNamespaceDeclaration => NameEntry.IsNamespaceDeclaration;

    /// <summary>
    /// The value after normalisation, with references expanded.
    /// A loaded attribute keeps its place and quotes when it is set.
    /// </summary>
    public override string Value
    {
        get => Encoding.UTF8.GetString(ValueUtf8);
        set => TagEditor.SetValue(this, CheckedContent.Text(value));
    }

    internal NameEntry NameEntry { get; set; }

    /// <summary>It is the <c>xml:base</c> or <c>xml:lang</c> that XInclude gave to an included element.</summary>
    internal bool IsAddedByInclusion { get; set; }

    internal override ReadOnlySpan<byte> ValueUtf8 => _value is null ? Cell.Value : _value;

    internal override (int Start, int End) SourceSpan => default;

    /// <summary>Only for an attribute that has a table.</summary>
    internal AttributeRow Cell => new(Table!, RowIndex);

    internal bool HasLoadedValue => _value is null;

    private protected override Bookmark SourceMark =>
        ParentElement is { } element ? new TagScanner(element.Row).MarkOf(RowIndex) : default;

    private NameEntry WrittenName => Is(NodeState.OpenPrefix) && ParentElement is { } element
        ? TagScope.At(element).AttributeNames[Array.IndexOf(element.AttributeNodes, this)]
        : NameEntry;

    /// <summary>Changes the name, and keeps the value and the place among the attributes.</summary>
    /// <param name="name">
    /// <c>local</c>, <c>{namespace}local</c>, or <c>prefix:local</c> with a prefix that is bound here.
    /// </param>
    /// <param name="prefix">The prefix to write; null leaves the choice to the tree.</param>
    public void Rename(ExpandedName name, string? prefix = null) => TagEditor.Rename(this, name, prefix);

    /// <summary>Takes the attribute off its element; the DTD's default, if there is one, then shows.</summary>
    public override void Remove()
    {
        if (ParentElement is { } element)
            TagEditor.Remove(element, this);
    }

    internal void Store(byte[] value) => (_value, State) = (value, State & ~NodeState.Defaulted);

    internal DomAttribute CopyFor(DomElement element)
    {
        var copy = (DomAttribute)CopyAlone();
        copy.Parent = element;
        return copy;
    }
}
