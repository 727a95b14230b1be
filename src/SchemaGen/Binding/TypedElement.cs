using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.Serialization;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Conversion;
using SchemaGen.Binding.Debugging;
using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;
using SchemaGen.Validation;
using SchemaGen.Writing;

namespace SchemaGen.Binding;

/// <summary>
/// The base of generated classes: a typed view of one element, which holds no data of its own. Many threads may read one document;
/// an edit needs it to itself.
/// </summary>
[DebuggerDisplay("{DebuggerText,nq}")]
[DebuggerTypeProxy(typeof(ElementDebugView))]
[JsonConverter(typeof(TypedNodeJsonConverter))]
public abstract class TypedElement : TypedNode, IStandIn
{
    private static readonly WriteOptions Indented = new() { Indent = true };

    private ElementBinding? _binding;

    /// <summary>Where the element is.</summary>
    internal Backing Backing;

    /// <summary>What the members remember between calls.</summary>
    internal ChildCache Cache;

    /// <summary>The element itself, for all that the schema does not describe. Edits through it show in the members at once.</summary>
    [JsonIgnore]
    [IgnoreDataMember]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public DomElement Xml => Backing.Element ?? Backing.MakeNode() ?? MakeXml();

    /// <summary>Whether the element has <c>xsi:nil="true"</c>. Setting it removes the content and keeps the attributes; any new content clears it.</summary>
    /// <exception cref="SchemaGenException">The schema does not allow this element to be nil.</exception>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsNil
    {
        get => XsiAttributes.IsNil(Backing.IsInRows ? new AttributeCursor(Backing.Row) : new AttributeCursor(Xml));
        set => XsiAttributes.SetNil(Xml, value, Xml.Parent is null ? null : Binding?.Declaration);
    }

    /// <summary>Null only for an <see cref="UntypedElement"/> that a user made.</summary>
    internal ElementBinding? Binding => _binding ??= ClassBinding;

    internal override DomNode Node => Xml;

    /// <summary>What a new instance of the class is.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract ElementBinding? ClassBinding { get; }

    private protected string DebuggerText => ElementDebugView.Summarize(this);

    // A root stands for its document, so that the prolog is kept.
    private DomNode Whole => Xml.Parent as DomDocument ?? (DomNode)Xml;

    /// <summary>Checks the element and all that is in it, as it is now. For a root that includes the keys and IDs of the whole document.</summary>
    public ValidationResult Validate(ValidationOptions? options = null) =>
        (Binding ?? throw new InvalidOperationException("This element belongs to no schema set yet.")).Validate(Whole, options);

    /// <summary>
    /// Validates, then replaces the file in one step. All that was loaded and not edited stays byte for byte; a document made in code is indented.
    /// </summary>
    /// <param name="path">The file to write.</param>
    /// <param name="options">Another encoding or layout.</param>
    /// <param name="validate">False saves the element even if it is invalid.</param>
    /// <exception cref="SchemaGenException">The element is invalid, or cannot be a root. Nothing is written.</exception>
    public void Save(string path, WriteOptions? options = null, bool validate = true) => Checked(validate).Save(path, AsDocument(options));

    /// <summary>As <see cref="Save(string, WriteOptions, bool)"/>, to a stream, which stays open.</summary>
    public void Save(Stream stream, WriteOptions? options = null, bool validate = true) => Checked(validate).Save(stream, AsDocument(options));

    /// <summary>As <see cref="Save(string, WriteOptions, bool)"/>, without blocking. A cancelled save leaves the old file whole.</summary>
    public async Task SaveAsync(string path, WriteOptions? options = null, bool validate = true, CancellationToken cancellationToken = default) =>
        await Checked(validate).SaveAsync(path, AsDocument(options), cancellationToken).ConfigureAwait(false);

    /// <summary>As <see cref="Save(Stream, WriteOptions, bool)"/>, without blocking.</summary>
    public async Task SaveAsync(Stream stream, WriteOptions? options = null, bool validate = true, CancellationToken cancellationToken = default) =>
        await Checked(validate).SaveAsync(stream, AsDocument(options), cancellationToken).ConfigureAwait(false);

    /// <summary>The XML as a string, valid or not. A root gives its whole document.</summary>
    public string ToXml(WriteOptions? options = null) => Whole.ToXml(Layout(options));

    /// <summary>The text of an element that holds a value; otherwise its XML.</summary>
    public override string ToString() => Binding?.Bound.Layout.ValueType is null ? Xml.ToXml(Layout(null)) : Xml.Value;

    ElementSlot[] IStandIn.OpenSlots() => Backing.OpenSlots();

    DomElement IStandIn.Join(DomElement element) => Backing.Join(element);

    void IStandIn.ForgetRow() => Backing.ForgetRow();

    internal void Attach(DomElement xml, ElementBinding? binding)
    {
        Backing.Attach(xml);
        (_binding, Cache) = (binding, default);
    }

    /// <inheritdoc cref="Backing.UseRow"/>
    internal void UseRow(object link, Row row, int ordinal, ElementBinding binding)
    {
        Backing.UseRow(link, row, ordinal, binding.Index);
        _binding = binding;
    }

    /// <summary>The member that the generator gave this number.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected MemberAccess MemberAt(int index) => new(this, index);

    /// <summary>The options with which the element is written. What was made in code is indented unless the caller says otherwise.</summary>
    internal WriteOptions? Layout(WriteOptions? options)
    {
        options ??= Xml.Document is null && Xml.Table is null ? Indented : null;
        if (options is { Indent: true })
            MixedContent.Mark(this);
        return options;
    }

    // An element that is saved by itself becomes a document, with a declaration.
    private WriteOptions? AsDocument(WriteOptions? options) => Whole is DomDocument
        ? Layout(options)
        : (Layout(options) ?? WriteOptions.Default) with { XmlDeclaration = options?.XmlDeclaration ?? true };

    private DomNode Checked(bool validate)
    {
        if (validate)
        {
            var result = Whole is DomElement root && Binding is { } binding ? binding.ValidateAsRoot(root) : Validate();
            result.ThrowIfInvalid();
        }

        return Whole;
    }

    private DomElement MakeXml()
    {
        var made = Binding!.NewElement();
        made.Wrapper = this;
        return Backing.Join(made);
    }
}
