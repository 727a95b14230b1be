using System.Diagnostics.CodeAnalysis;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Tree.Conversion;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Ids;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// An XML document. A loaded one keeps its source, makes nodes only when they are asked for, and saves all that was not
/// edited byte for byte. Its children are the root element, the DOCTYPE, comments and processing instructions; the
/// whitespace between them is kept, but is no node.
/// </summary>
[JsonConverter(typeof(NodeJsonConverter))]
public sealed class DomDocument : DomContainer
{
    private IdIndex? _ids;

    /// <summary>Makes a document that still needs its root.</summary>
    public DomDocument() => Owner = this;

    /// <summary>Makes a document around an element, which is moved if it has a parent.</summary>
    public DomDocument(DomElement root)
        : this() => Append(root);

    internal DomDocument(Row row, Prolog prolog)
        : base(row)
    {
        Owner = this;
        Dtd = row.Table.Dtd;
        Prolog = prolog;
        IsStandalone = prolog.IsStandalone;
    }

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.Document;

    /// <summary>
    /// The root element; setting it replaces the old one in its place.
    /// <see cref="DomContainer.FirstElement"/> tells whether there is one.
    /// </summary>
    /// <exception cref="SchemaGenException">The document has no root.</exception>
    public DomElement Root
    {
        get => FirstElement ?? throw TreeErrors.MissingRoot().ToException();
        set => ChildEditor.Insert(this, value, FirstElement?.NextSibling, replaced: FirstElement);
    }

    /// <summary>
    /// The DOCTYPE, or null. Setting it replaces, adds or removes it, and the attribute defaults follow.
    /// </summary>
    public DomDocumentType? DocumentType
    {
        get => Nodes().OfType<DomDocumentType>().FirstOrDefault();
        set
        {
            var old = DocumentType;
            if (value is null)
                old?.Remove();
            else
                ChildEditor.Insert(this, value, old is null ? FirstElement : old.NextSibling, replaced: old);
        }
    }

    /// <summary>
    /// What the XML declaration says under <c>standalone</c>; null when it says nothing.
    /// It cannot be made true while the DTD has external parts.
    /// </summary>
    public bool? IsStandalone
    {
        get;
        set => field = value == true
            && Prolog.IsStandalone != true
            && Dtd is { } dtd
            && (dtd.SystemId is not null || dtd.Entities.Any(e => e.IsParameter))
            ? throw TreeErrors.NotStandalone().ToException()
            : value;
    }

    /// <summary>
    /// The name of the encoding that the document is saved in unless the options name another:
    /// the one that it came in, or UTF-8.
    /// </summary>
    public string EncodingName => Prolog.Encoding.Handler.Name;

    /// <summary>
    /// True when the document came compressed with gzip. It is then saved so, unless the options say otherwise.
    /// </summary>
    public bool IsGzipped => Table?.Source.WasGzipped ?? false;

    /// <summary>
    /// The declarations that apply. A validator can have supplied them to a document without a DOCTYPE.
    /// </summary>
    internal DocumentTypeDefinition? Dtd { get; private set; }

    internal Prolog Prolog { get; } = Prolog.None;

    /// <summary>The tree as XPath 2.0 sees it, if a query has made that since the last edit.</summary>
    internal object? XPathView { get; set; }

    internal int SourceLength => Table?.Length ?? 0;

    /// <summary>Null until an ID has been asked for.</summary>
    internal IdIndex? MadeIds => _ids;

    private IdIndex Ids => LazyInitializer.EnsureInitialized(ref _ids, () => new IdIndex(this))!;

    /// <summary>Reads a file in any known encoding, gzipped or not.</summary>
    /// <exception cref="SchemaGenException">The file cannot be read, is ill-formed or exceeds a limit.</exception>
    public static DomDocument Load(string path, ReadOptions? options = null) =>
        Build(TreeBuilder.FromFile(path, options));

    /// <summary>
    /// Reads a stream to its end, and leaves it open. <see cref="ReadOptions.BaseUri"/> names it in diagnostics.
    /// </summary>
    /// <exception cref="SchemaGenException">The input is ill-formed or exceeds a limit.</exception>
    public static DomDocument Load(Stream stream, ReadOptions? options = null) =>
        Build(TreeBuilder.FromStream(stream, options));

    /// <summary>As <see cref="Load(Stream, ReadOptions)"/>, without ever blocking on the stream.</summary>
    public static async Task<DomDocument> LoadAsync(
        Stream stream, ReadOptions? options = null, CancellationToken cancellationToken = default) =>
        Build(await TreeBuilder.FromStreamAsync(stream, options, cancellationToken).ConfigureAwait(false));

    /// <summary>
    /// Reads XML from a string. An encoding that its declaration names is the one that the document is saved in.
    /// </summary>
    /// <exception cref="SchemaGenException">The input is ill-formed or exceeds a limit.</exception>
    public static DomDocument Parse(
        [StringSyntax(StringSyntaxAttribute.Xml)] string xml, ReadOptions? options = null) =>
        Build(TreeBuilder.FromString(xml, options));

    /// <summary>
    /// Reads XML from memory. The bytes are not copied, so they must not change while the
    /// document or any of its nodes is in use.
    /// </summary>
    /// <exception cref="SchemaGenException">The input is ill-formed or exceeds a limit.</exception>
    public static DomDocument Parse(ReadOnlyMemory<byte> xml, ReadOptions? options = null) =>
        Build(TreeBuilder.FromMemory(xml, options));

    /// <summary>
    /// As <see cref="Load(string, ReadOptions)"/>, but answers bad input with false and its diagnostics.
    /// </summary>
    public static bool TryLoad(
        string path,
        [NotNullWhen(true)] out DomDocument? document,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        ReadOptions? options = null) =>
        Try(() => Load(path, options), out document, out diagnostics);

    /// <summary>
    /// As <see cref="Load(Stream, ReadOptions)"/>, but answers bad input with false and its diagnostics.
    /// </summary>
    public static bool TryLoad(
        Stream stream,
        [NotNullWhen(true)] out DomDocument? document,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        ReadOptions? options = null) =>
        Try(() => Load(stream, options), out document, out diagnostics);

    /// <summary>As <see cref="LoadAsync"/>, but answers bad input with no document and its diagnostics.</summary>
    public static async Task<(DomDocument? Document, IReadOnlyList<XmlDiagnostic> Diagnostics)> TryLoadAsync(
        Stream stream, ReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        try
        {
            return (await LoadAsync(stream, options, cancellationToken).ConfigureAwait(false), []);
        }
        catch (SchemaGenException exception)
        {
            return (null, exception.Diagnostics);
        }
    }

    /// <summary>
    /// As <see cref="Parse(string, ReadOptions)"/>, but answers bad input with false and its diagnostics.
    /// </summary>
    public static bool TryParse(
        [StringSyntax(StringSyntaxAttribute.Xml)] string xml,
        [NotNullWhen(true)] out DomDocument? document,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        ReadOptions? options = null) =>
        Try(() => Parse(xml, options), out document, out diagnostics);

    /// <summary>
    /// As <see cref="Parse(ReadOnlyMemory{byte}, ReadOptions)"/>, but answers bad input with false and its diagnostics.
    /// </summary>
    public static bool TryParse(
        ReadOnlyMemory<byte> xml,
        [NotNullWhen(true)] out DomDocument? document,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        ReadOptions? options = null) => Try(() => Parse(xml, options), out document, out diagnostics);

    /// <summary>
    /// The element that has this ID, or null. An ID is an <c>xml:id</c>, an attribute that the DTD declares as one, or
    /// after validation an attribute or child of type <c>xs:ID</c>. It follows every edit, but a new element has a type
    /// only once it is validated.
    /// </summary>
    public DomElement? GetElementById(string id) => Ids.Find(id ?? throw new ArgumentNullException(nameof(id)));

    /// <summary>
    /// The IDREF and IDREFS attributes that name an ID, by the DTD or after validation by the schema.
    /// </summary>
    public IReadOnlyList<DomAttribute> GetReferencesTo(string id) => [.. References(id).OfType<DomAttribute>()];

    /// <summary>
    /// The elements that name an ID, in such an attribute or, as only a schema allows, in their text.
    /// </summary>
    public IReadOnlyList<DomElement> GetElementsReferringTo(string id) =>
        [.. References(id).Select(holder => holder as DomElement ?? holder.ParentElement!).Distinct()];

    /// <inheritdoc cref="DomNode.Clone"/>
    public new DomDocument Clone(bool deep = true) => (DomDocument)base.Clone(deep);

    internal void ChangeDtd(DocumentTypeDefinition? dtd)
    {
        Dtd = dtd;
        _ids = null;
    }

    internal void DropIds() => _ids = null;

    internal override DomNode CopyAlone()
    {
        var copy = (DomDocument)base.CopyAlone();
        copy.Owner = copy;
        copy._ids = null;
        return copy;
    }

    private static DomDocument Build(TreeBuilder builder)
    {
        using (builder)
            return builder.ReadToEnd();
    }

    private static bool Try(
        Func<DomDocument> load,
        [NotNullWhen(true)] out DomDocument? document,
        out IReadOnlyList<XmlDiagnostic> diagnostics)
    {
        try
        {
            document = load();
            diagnostics = [];
        }
        catch (SchemaGenException exception)
        {
            document = null;
            diagnostics = exception.Diagnostics;
        }

        return document is not null;
    }

    private DomNode[] References(string id) => Ids.FindReferences(id ?? throw new ArgumentNullException(nameof(id)));
}
