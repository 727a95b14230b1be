using System.Globalization;
using SchemaGen.Diagnostics;

namespace SchemaGen.Dtd;

/// <summary>
/// The declarations of a DTD as data: the internal subset first, then the external one, with parameter entities and
/// conditional sections resolved. Names are as written, prefix included. Many threads can read one that nobody changes.
/// </summary>
public sealed class DocumentTypeDefinition
{
    private DeclarationIndex _index = new();

    /// <summary>Begins an empty DTD, with what a DOCTYPE would say of it, if anything.</summary>
    public DocumentTypeDefinition(string? name = null, string? systemId = null, string? publicId = null)
    {
        Name = name is null ? null : DtdText.Name(name, nameof(name));
        SystemId = DtdText.SystemId(systemId, nameof(systemId));
        PublicId = DtdText.PublicId(publicId, nameof(publicId));
    }

    /// <summary>The root element that the DOCTYPE names; null for a DTD that stands alone.</summary>
    public string? Name { get; }

    /// <summary>The system identifier of the external subset, as written.</summary>
    public string? SystemId { get; }

    /// <summary>The public identifier of the external subset, with its whitespace normalised.</summary>
    public string? PublicId { get; }

    /// <summary>The place of the DOCTYPE, or the start of the DTD's file.</summary>
    public XmlLocation Location { get; internal init; }

    /// <summary>
    /// Why the external subset or a parameter entity was not read, so that declarations may be missing;
    /// null when all was read.
    /// </summary>
    public XmlDiagnostic? Unread { get; internal set; }

    /// <summary>
    /// All items in order, comments included. Of several declarations of one name, only the first counts and is kept.
    /// </summary>
    public IReadOnlyList<DtdDeclaration> Declarations => _index.All.AsReadOnly();

    /// <summary>The element type declarations, in order.</summary>
    public IEnumerable<DtdElement> Elements => _index.All.OfType<DtdElement>();

    /// <summary>The attributes of all element types, in order.</summary>
    public IEnumerable<DtdAttribute> Attributes => _index.All.OfType<DtdAttribute>();

    /// <summary>The general and the parameter entities, in order.</summary>
    public IEnumerable<DtdEntity> Entities => _index.All.OfType<DtdEntity>();

    /// <summary>The notation declarations, in order.</summary>
    public IEnumerable<DtdNotation> Notations => _index.All.OfType<DtdNotation>();

    internal bool HasAttributes => _index.AttributesByElement.Count > 0;

    private DeclarationIndex Writable => _index.IsShared ? _index = _index.Copy() : _index;

    /// <summary>The declaration of an element type, or null.</summary>
    public DtdElement? FindElement(string name) => _index.Find<DtdElement>(name);

    /// <summary>The declaration of one attribute of an element type, or null.</summary>
    public DtdAttribute? FindAttribute(string elementName, string name) =>
        _index.Find<DtdAttribute>(DeclarationIndex.AttributeKey(elementName, name));

    /// <summary>The attributes of an element type, from all its attribute lists, in order.</summary>
    public IReadOnlyList<DtdAttribute> AttributesOf(string elementName) =>
        _index.AttributesByElement.TryGetValue(elementName, out var attributes) ? attributes.AsReadOnly() : [];

    /// <summary>The general entity that <c>&amp;name;</c> refers to, or null.</summary>
    public DtdEntity? FindEntity(string name) =>
        _index.GeneralEntities.TryGetValue(name, out var entity) ? entity : null;

    /// <summary>The parameter entity that <c>%name;</c> refers to, or null.</summary>
    public DtdEntity? FindParameterEntity(string name) => _index.Find<DtdEntity>(DeclarationIndex.ParameterKey(name));

    /// <summary>The declaration of a notation, or null.</summary>
    public DtdNotation? FindNotation(string name) => _index.Find<DtdNotation>(DeclarationIndex.NotationKey(name));

    /// <summary>
    /// Appends an item. If its name is declared already, the earlier declaration stays, as XML
    /// has it, and the result is false.
    /// </summary>
    public bool Add(DtdDeclaration declaration) =>
        Writable.TryAdd(declaration ?? throw new ArgumentNullException(nameof(declaration)));

    /// <summary>Takes an item out; false when it is not in this DTD.</summary>
    public bool Remove(DtdDeclaration declaration) => Writable.Remove(declaration);

    /// <summary>A copy that can be changed without affecting this one.</summary>
    public DocumentTypeDefinition Clone()
    {
        var copy = new DocumentTypeDefinition(Name, SystemId, PublicId) { Location = Location, Unread = Unread };
        copy.ShareDeclarationsOf(this);
        return copy;
    }

    /// <summary>Writes the items one to a line, as the text of a .dtd file or an internal subset.</summary>
    public void WriteTo(TextWriter writer)
    {
        if (writer is null)
            throw new ArgumentNullException(nameof(writer));
        foreach (var declaration in _index.All)
            writer.Write($"{declaration}\n");
    }

    /// <summary>The text that <see cref="WriteTo"/> writes.</summary>
    public override string ToString()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        WriteTo(text);
        return text.ToString();
    }

    /// <summary>
    /// Whether both hold the very same declarations, as when a document added nothing to a supplied DTD.
    /// </summary>
    internal bool SharesDeclarationsWith(DocumentTypeDefinition other) => _index == other._index;

    internal void ShareDeclarationsOf(DocumentTypeDefinition other)
    {
        _index = other._index;
        _index.IsShared = true;
    }
}
