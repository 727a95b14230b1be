using System.Xml;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Tree;

namespace SchemaGen.Interop;

/// <summary>
/// An <see cref="XmlReader"/> over a node. Every prefix that it shows is declared by an attribute that it shows.
/// </summary>
internal sealed class DomReader : XmlReader, IXmlLineInfo, IXmlNamespaceResolver
{
    private readonly DomNode _top;
    private readonly XmlNamespaceManager _namespaces;
    private readonly List<ReaderNode> _attributes = [];
    private ReadState _state;
    private ReaderNode _node = ReaderNode.None;
    private int _depth;
    private int _attribute = -1;
    private bool _inAttributeValue;
    private EntityStep _entityStep;

    // What is being read in parts. A move ends that.
    private BinaryContent? _binary;
    private string? _chunked;
    private int _chunkStart;

    public DomReader(DomNode top) => (_top, _namespaces) = (top, new XmlNamespaceManager(NameTable));

    private enum EntityStep
    {
        None,
        Resolved,
        InText,
    }

    public override XmlNameTable NameTable { get; } = new NameTable();

    public override ReadState ReadState => _state;

    public override bool EOF => _state == ReadState.EndOfFile;

    public override XmlNodeType NodeType => Current.Type;

    public override string Name => NameTable.Add(Current.Name);

    public override string Prefix => NameTable.Add(Current.Prefix);

    public override string LocalName => NameTable.Add(Current.LocalName);

    public override string NamespaceURI => NameTable.Add(Current.Uri);

    public override string Value => _chunked?.Substring(_chunkStart) ?? Current.Value;

    public override int Depth =>
        _depth + (_attribute < 0 ? 0 : 1) + (_inAttributeValue || _entityStep == EntityStep.InText ? 1 : 0);

    public override string BaseURI => UriReferences.ToUri(Place.Location.File ?? "");

    public override string XmlLang => Place.Language ?? "";

    public override XmlSpace XmlSpace => InheritedAttributes.Space(Place) switch
    {
        "preserve" => XmlSpace.Preserve,
        "default" => XmlSpace.Default,
        _ => XmlSpace.None,
    };

    public override bool IsEmptyElement => NodeType == XmlNodeType.Element && IsEmpty(_node);

    public override bool IsDefault => Current.Source is DomAttribute { IsDefaulted: true };

    public override bool CanResolveEntity => true;

    public override bool CanReadBinaryContent => true;

    public override bool CanReadValueChunk => true;

    public override int AttributeCount => _attributes.Count;

    public int LineNumber => Position.Line;

    public int LinePosition => Position.Column;

    /// <summary>The node of the tree that the reader has reached.</summary>
    public DomNode Place => Current.Source ?? _top;

    private XmlLocation Position =>
        NodeType == XmlNodeType.EndElement ? NodePositions.OfEndTag((DomElement)Place) : NodePositions.Of(Place);

    private ReaderNode Current =>
        _attribute < 0 ? _node
        : _inAttributeValue
            ? new ReaderNode(XmlNodeType.Text, _attributes[_attribute].Source, Text: _attributes[_attribute].Value)
        : _attributes[_attribute];

    public bool HasLineInfo() => LineNumber > 0;

    public override bool Read()
    {
        if (_binary is { IsOfElement: true })
            FinishBinary();
        MoveToElement();
        _attributes.Clear();
        if (_state == ReadState.Initial)
            return Enter(_top is DomDocument or DomFragment ? ((DomContainer)_top).FirstChild : _top);
        if (_state != ReadState.Interactive)
            return false;

        var node = _node.Source!;
        if (_entityStep != EntityStep.None)
        {
            _entityStep = _entityStep == EntityStep.Resolved ? EntityStep.InText : EntityStep.None;
            _node = _entityStep == EntityStep.InText
                ? new ReaderNode(XmlNodeType.Text, node, Text: node.Value)
                : ReaderNode.Of(node) with { Type = XmlNodeType.EndEntity };
            return true;
        }

        if (_node.Type == XmlNodeType.Element && !IsEmpty(_node))
        {
            if (((DomElement)node).FirstChild is not { } child)
                return EnterEndTag(node);
            _depth++;
            return Enter(child);
        }

        if (node is DomElement)
            _namespaces.PopScope();
        if (node == _top || node.NextSibling is not null || node.ParentElement is null)
            return Enter(node == _top ? null : node.NextSibling);

        _depth--;
        return EnterEndTag(node.ParentElement);
    }

    public override Task<bool> ReadAsync() => Task.FromResult(Read());

    public override Task<string> GetValueAsync() => Task.FromResult(Value);

    public override int ReadContentAsBase64(byte[] buffer, int index, int count) =>
        ReadBinary(Part(buffer, index, count), isBase64: true, isOfElement: false);

    public override int ReadContentAsBinHex(byte[] buffer, int index, int count) =>
        ReadBinary(Part(buffer, index, count), isBase64: false, isOfElement: false);

    public override int ReadElementContentAsBase64(byte[] buffer, int index, int count) =>
        ReadBinary(Part(buffer, index, count), isBase64: true, isOfElement: true);

    public override int ReadElementContentAsBinHex(byte[] buffer, int index, int count) =>
        ReadBinary(Part(buffer, index, count), isBase64: false, isOfElement: true);

    public override int ReadValueChunk(char[] buffer, int index, int count)
    {
        if (!HasValue)
            throw new InvalidOperationException($"A node of type {NodeType} has no value to read.");
        var target = Part(buffer, index, count);
        var rest = (_chunked ??= Current.Value).AsSpan(_chunkStart);

        // A surrogate pair is not split.
        int length = Math.Min(rest.Length, count);
        if (length > 0 && char.IsHighSurrogate(rest[length - 1]) && --length == 0)
            throw new XmlException("The buffer is too small for a surrogate pair.");
        rest.Slice(0, length).CopyTo(target);
        _chunkStart += length;
        return length;
    }

    public override void Close()
    {
        MoveToElement();
        _attributes.Clear();
        _state = ReadState.Closed;
        _node = ReaderNode.None;
        _depth = 0;
    }

    public override void ResolveEntity() => _entityStep = NodeType == XmlNodeType.EntityReference
        ? EntityStep.Resolved
        : throw new InvalidOperationException("The reader is on no entity reference.");

    public override string GetAttribute(int i) => _attributes[i].Value;

    public override string? GetAttribute(string name) => ValueAt(IndexOf(name));

    public override string? GetAttribute(string name, string? namespaceURI) => ValueAt(IndexOf(name, namespaceURI));

    public override bool MoveToAttribute(string name) => MoveTo(IndexOf(name));

    public override bool MoveToAttribute(string name, string? ns) => MoveTo(IndexOf(name, ns));

    public override bool MoveToFirstAttribute() => MoveTo(0);

    public override bool MoveToNextAttribute() => MoveTo(_attribute + 1);

    public override bool MoveToElement()
    {
        bool moves = _attribute >= 0;
        SetAttribute(-1);
        return moves;
    }

    public override bool ReadAttributeValue() => _attribute >= 0 && !_inAttributeValue && (_inAttributeValue = true);

    public override string? LookupNamespace(string prefix) => _namespaces.LookupNamespace(prefix);

    public string? LookupPrefix(string namespaceName) => _namespaces.LookupPrefix(namespaceName);

    public IDictionary<string, string> GetNamespacesInScope(XmlNamespaceScope scope) =>
        _namespaces.GetNamespacesInScope(scope);

    private static bool IsEmpty(ReaderNode node) =>
        node.Source is DomElement { FirstChild: null } element && !NodePositions.HasEndTag(element);

    private static Span<T> Part<T>(T[] buffer, int index, int count) =>
        (buffer ?? throw new ArgumentNullException(nameof(buffer))).AsSpan(index, count);

    private int ReadBinary(Span<byte> target, bool isBase64, bool isOfElement)
    {
        if (_state != ReadState.Interactive)
            return 0;
        if (_binary?.IsOfElement != isOfElement && !TryBeginBinary(isBase64, isOfElement))
            return 0;
        int count = _binary!.CopyTo(target);
        if (count == 0 && !target.IsEmpty && isOfElement)
            FinishBinary();
        return count;
    }

    // False for an empty element, which is then passed.
    private bool TryBeginBinary(bool isBase64, bool isOfElement)
    {
        if (isOfElement != (NodeType == XmlNodeType.Element))
            throw new InvalidOperationException($"This method cannot be called on a node of type {NodeType}.");
        bool isEmpty = IsEmptyElement;
        if (isOfElement)
            Read();
        _binary = isEmpty ? null : BinaryContent.Read(this, isBase64, isOfElement);
        return !isEmpty;
    }

    private void FinishBinary()
    {
        _binary = null;
        Read();
    }

    private bool EnterEndTag(DomNode element)
    {
        _node = ReaderNode.Of(element) with { Type = XmlNodeType.EndElement };
        return true;
    }

    private bool Enter(DomNode? node)
    {
        (_state, _node) = node is null
            ? (ReadState.EndOfFile, ReaderNode.None)
            : (ReadState.Interactive, ReaderNode.Of(node));
        if (node is DomElement element)
            ListAttributes(element);
        if (node is DomDocumentType { PublicId: { } publicId })
            _attributes.Add(new ReaderNode(XmlNodeType.Attribute, node, LocalName: "PUBLIC", Text: publicId));
        if (node is DomDocumentType { SystemId: { } systemId })
            _attributes.Add(new ReaderNode(XmlNodeType.Attribute, node, LocalName: "SYSTEM", Text: systemId));
        return node is not null;
    }

    private void ListAttributes(DomElement element)
    {
        _namespaces.PushScope();
        foreach (var attribute in element.AttributeNodes)
        {
            var shown = ReaderNode.Of(attribute);
            _attributes.Add(shown);
            if (attribute.IsNamespaceDeclaration)
                _namespaces.AddNamespace(shown.Prefix.Length == 0 ? "" : shown.LocalName, shown.Value);
        }

        // The tree only implies the declarations that edits have made necessary.
        Require(element, _node.Prefix, _node.Uri);
        for (int i = 0; i < element.AttributeNodes.Length; i++)
        {
            if (_attributes[i].Prefix.Length > 0)
                Require(element, _attributes[i].Prefix, _attributes[i].Uri);
        }

        if (element == _top || element.Pins is not null)
        {
            foreach (var (prefix, uri) in element.NamespacesInScope())
                Require(element, prefix, uri);
        }
    }

    private void Require(DomElement element, string prefix, string uri)
    {
        if (_namespaces.LookupNamespace(prefix) == uri)
            return;
        _namespaces.AddNamespace(prefix, uri);
        _attributes.Add(ReaderNode.Declaration(element, prefix, uri));
    }

    private int IndexOf(string name) => _attributes.FindIndex(attribute => attribute.Name == name);

    private int IndexOf(string localName, string? uri) =>
        _attributes.FindIndex(attribute => attribute.LocalName == localName && attribute.Uri == (uri ?? ""));

    private string? ValueAt(int index) => index < 0 ? null : _attributes[index].Value;

    private bool MoveTo(int index)
    {
        if (index < 0 || index >= _attributes.Count)
            return false;
        SetAttribute(index);
        return true;
    }

    private void SetAttribute(int index)
    {
        _attribute = index;
        _inAttributeValue = false;
        _binary = null;
        _chunked = null;
        _chunkStart = 0;
    }
}
