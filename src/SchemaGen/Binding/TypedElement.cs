using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.Serialization;
using SchemaGen.Binding.Conversion;
using SchemaGen.Binding.Debugging;
using SchemaGen.Binding.Drafts;
using SchemaGen.Binding.Storage;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;
using SchemaGen.Validation;
using SchemaGen.Writing;

namespace SchemaGen.Binding;

/// <summary>
/// The base of generated classes: a typed view of one element. Many threads may read one document;
/// an edit needs it to itself.
/// </summary>
[DebuggerDisplay("{DebuggerText,nq}")]
[DebuggerTypeProxy(typeof(ElementDebugView))]
[JsonConverter(typeof(TypedNodeJsonConverter))]
public abstract class TypedElement : TypedNode, IStandIn
{
    private ElementBinding? _binding;

    /// <summary>Where the element is.</summary>
    internal Backing Backing;

    /// <summary>
    /// The element itself, for all that the schema does not describe. Edits through it show in the members at once.
    /// </summary>
    [JsonIgnore]
    [IgnoreDataMember]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public DomElement Xml => Backing.Element ?? Backing.MakeNode(this) ?? MakeXml();

    /// <summary>
    /// Whether the element has <c>xsi:nil="true"</c>.
    /// Setting it removes the content and keeps the attributes; any new content clears it.
    /// </summary>
    /// <exception cref="SchemaGenException">The schema does not allow this element to be nil.</exception>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsNil
    {
        get => new ElementStore(this).IsNil;
        set => new ElementStore(this).SetNil(value);
    }

    /// <summary>Null only for an <see cref="UntypedElement"/> that a user made.</summary>
    internal ElementBinding? Binding => _binding ??= ClassBinding;

    /// <summary>The values of an object that was made in code, until it gets its node; otherwise null.</summary>
    internal Draft? Draft => Backing.Draft ?? (Backing.IsUnused ? BeginDraft() : null);

    /// <summary>What the members remember between calls, once they use nodes.</summary>
    internal ChildCache Cache => new(Xml);

    internal override DomNode Node => Xml;

    /// <summary>What a new instance of the class is.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract ElementBinding? ClassBinding { get; }

    private protected string DebuggerText => ElementDebugView.Summarize(this);

    /// <summary>
    /// Checks the element and all that is in it, as it is now.
    /// For a root that includes the keys and IDs of the whole document.
    /// </summary>
    public ValidationResult Validate(ValidationOptions? options = null) => new TypedOutput(this).Validate(options);

    /// <summary>
    /// Validates, then replaces the file in one step.
    /// All that was loaded and not edited stays byte for byte; a document made in code is indented.
    /// </summary>
    /// <param name="path">The file to write.</param>
    /// <param name="options">Another encoding or layout.</param>
    /// <param name="validate">False saves the element even if it is invalid.</param>
    /// <exception cref="SchemaGenException">
    /// The element is invalid, or cannot be a root. Nothing is written.
    /// </exception>
    public void Save(string path, WriteOptions? options = null, bool validate = true)
    {
        var save = new TypedOutput(this).Prepare(options, validate);
        AtomicFile.Write(path, stream => save.WriteTo(new OutputSink(stream, null)));
    }

    /// <summary>As <see cref="Save(string, WriteOptions, bool)"/>, to a stream, which stays open.</summary>
    public void Save(Stream stream, WriteOptions? options = null, bool validate = true)
    {
        var save = new TypedOutput(this).Prepare(options, validate);
        save.WriteTo(new OutputSink(stream ?? throw new ArgumentNullException(nameof(stream)), null));
    }

    /// <summary>
    /// As <see cref="Save(string, WriteOptions, bool)"/>, without blocking. A cancelled save leaves the old file whole.
    /// </summary>
    public async Task SaveAsync(
        string path, WriteOptions? options = null, bool validate = true, CancellationToken cancellationToken = default)
    {
        var save = new TypedOutput(this).Prepare(options, validate);
        await AtomicFile.WriteAsync(path, stream => save.WriteAsync(stream, cancellationToken), cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>
    /// As <see cref="Save(Stream, WriteOptions, bool)"/>, without blocking. Do not edit the element until it is done.
    /// </summary>
    public async Task SaveAsync(
        Stream stream,
        WriteOptions? options = null,
        bool validate = true,
        CancellationToken cancellationToken = default)
    {
        var save = new TypedOutput(this).Prepare(options, validate);
        await save.WriteAsync(stream ?? throw new ArgumentNullException(nameof(stream)), cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>The XML as a string, valid or not. A root gives its whole document.</summary>
    public string ToXml(WriteOptions? options = null) => new TypedOutput(this).ToXml(options);

    /// <summary>The text of an element that holds a value; otherwise its XML.</summary>
    public override string ToString() => new TypedOutput(this).ToText();

    ElementSlot[] IStandIn.OpenSlots() => Backing.OpenSlots();

    DomElement IStandIn.Join(DomElement element) => Backing.Join(element);

    void IStandIn.ForgetRow() => Backing.ForgetRow();

    internal void Attach(DomElement xml, ElementBinding? binding)
    {
        Backing.Attach(xml);
        _binding = binding;
        if (xml.Wrapper == this)
            xml.WrapperNotes = null;
    }

    internal void UseDraft(Draft draft, ElementBinding binding)
    {
        Backing.UseDraft(draft);
        _binding = binding;
    }

    /// <summary>Gives an object that has a draft the name and the declaration of its new place.</summary>
    internal void Rebind(ElementBinding binding) => _binding = binding;

    /// <inheritdoc cref="Backing.UseRow"/>
    internal void UseRow(object link, Row row, int ordinal, ElementBinding binding)
    {
        Backing.UseRow(link, row, ordinal, binding.Index);
        _binding = binding;
    }

    /// <summary>The member that the generator gave this number.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected MemberAccess MemberAt(int index) => new(this, index);

    private Draft? BeginDraft() =>
        Binding is { AllowsDrafts: true } binding ? Backing.Begin(new Draft(this, binding)) : null;

    private DomElement MakeXml()
    {
        // Another thread may be reading a draft, so the node must come from that.
        if (Draft is not null || !Backing.IsUnused)
            return Backing.MakeNode(this)!;

        var made = Binding!.NewElement();
        made.Wrapper = this;
        return Backing.Join(made);
    }
}
