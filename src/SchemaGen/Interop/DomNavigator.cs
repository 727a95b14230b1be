using System.Xml;
using System.Xml.XPath;
using SchemaGen.Resources;
using SchemaGen.Tree;

namespace SchemaGen.Interop;

/// <summary>A read-only cursor over the tree in XPath's data model. It and its clones serve one thread.</summary>
internal sealed class DomNavigator : XPathNavigator, IXmlLineInfo
{
    private readonly Family _family;

    // On an attribute or a namespace, _node is its element and _index its place in AttributeNodes or _namespaces.
    private DomNode _node;
    private Axis _axis;
    private int _index;
    private NamespaceNode[] _namespaces = [];

    /// <param name="node">Where it starts.</param>
    /// <param name="charge">Is told the cost of each step, and may throw to end an evaluation.</param>
    public DomNavigator(DomNode node, Action<int>? charge = null)
    {
        _family = new Family(charge);
        _node = node is DomAttribute or DomDocumentType
            ? node.Parent
                ?? throw new ArgumentException(
                    "An attribute or DOCTYPE has no place in XPath while it is detached.", nameof(node))
            : XPathNodes.StartOf(node);
        if (node is DomAttribute { IsNamespaceDeclaration: true } declaration)
            MoveToNamespace(declaration.Prefix.Length == 0 ? "" : declaration.LocalName);
        else if (node is DomAttribute attribute)
            MoveToAttributeFrom(Array.IndexOf(attribute.ParentElement!.AttributeNodes, attribute));
    }

    // In document order.
    private enum Axis
    {
        Self,
        Namespace,
        Attribute,
    }

    /// <summary>The node under the cursor; for a namespace, its element.</summary>
    public DomNode Node => _axis == Axis.Attribute ? ((DomElement)_node).AttributeNodes[_index] : _node;

    public override object? UnderlyingObject => _axis == Axis.Namespace ? null : Node;

    public override XmlNameTable NameTable => _family.Names;

    public override XPathNodeType NodeType => (_axis, _node.Kind) switch
    {
        (Axis.Attribute, _) => XPathNodeType.Attribute,
        (Axis.Namespace, _) => XPathNodeType.Namespace,
        (_, DomNodeKind.Element) => XPathNodeType.Element,
        (_, DomNodeKind.Comment) => XPathNodeType.Comment,
        (_, DomNodeKind.ProcessingInstruction) => XPathNodeType.ProcessingInstruction,
        (_, DomNodeKind.Document or DomNodeKind.Fragment) => XPathNodeType.Root,
        _ when !XPathNodes.IsWhitespace(_node) => XPathNodeType.Text,
        _ => _node.PreservesSpace ? XPathNodeType.SignificantWhitespace : XPathNodeType.Whitespace,
    };

    public override string LocalName => NameTable.Add(Node switch
    {
        _ when _axis == Axis.Namespace => _namespaces[_index].Prefix,
        DomElement element => element.LocalName,
        DomAttribute attribute => attribute.LocalName,
        DomProcessingInstruction instruction => instruction.Target,
        _ => "",
    });

    public override string NamespaceURI =>
        NameTable.Add(
            UnderlyingObject switch
            {
                DomElement element => element.NamespaceUri,
                DomAttribute attribute => attribute.NamespaceUri,
                _ => "",
            });

    public override string Prefix =>
        NameTable.Add(
            UnderlyingObject switch
            {
                DomElement element => element.Prefix,
                DomAttribute attribute => attribute.Prefix,
                _ => "",
            });

    public override string Name =>
        Prefix is { Length: > 0 } prefix ? NameTable.Add($"{prefix}:{LocalName}") : LocalName;

    public override string Value
    {
        get
        {
            string value = _axis == Axis.Namespace ? _namespaces[_index].Uri : XPathNodes.ValueOf(Node);

            // An element's value takes a walk over all of it, however little text there is.
            _family.Charge?.Invoke(1 + (Math.Max(value.Length, Node.SourceSpan.End - Node.SourceSpan.Start) / 16));
            return value;
        }
    }

    public override string BaseURI => UriReferences.ToUri(_node.BaseUri ?? "");

    public override bool IsEmptyElement => _axis == Axis.Self && _node is DomElement element
        && XPathNodes.AtOrAfter(element.FirstChild) is null && !NodePositions.HasEndTag(element);

    public int LineNumber => Node.Location.Line;

    public int LinePosition => NodePositions.Of(Node).Column;

    public bool HasLineInfo() => LineNumber > 0;

    public override XPathNavigator Clone() => (DomNavigator)MemberwiseClone();

    public override bool IsSamePosition(XPathNavigator other) =>
        other is DomNavigator that && _node == that._node && _axis == that._axis && _index == that._index;

    public override XmlNodeOrder ComparePosition(XPathNavigator? nav)
    {
        _family.Charge?.Invoke(1);
        if (nav is not DomNavigator that)
            return XmlNodeOrder.Unknown;
        return _node == that._node
            ? DocumentOrder.Of((_axis, _index).CompareTo((that._axis, that._index)))
            : _family.Order.Compare(_node, that._node);
    }

    public override bool MoveTo(XPathNavigator other)
    {
        if (other is not DomNavigator that)
            return false;
        _node = that._node;
        _axis = that._axis;
        _index = that._index;
        _namespaces = that._namespaces;
        return true;
    }

    public override bool MoveToFirstChild() =>
        _axis == Axis.Self && Go(XPathNodes.AtOrAfter((_node as DomContainer)?.FirstChild));

    public override bool MoveToNext() => _axis == Axis.Self && Go(XPathNodes.Next(_node));

    public override bool MoveToPrevious() => _axis == Axis.Self && Go(XPathNodes.Previous(_node));

    public override bool MoveToParent() => Go(_axis == Axis.Self ? _node.Parent : _node);

    public override bool MoveToId(string id) => Go(_node.Document?.GetElementById(id));

    public override bool MoveToFirstAttribute() => _axis == Axis.Self && _node is DomElement && MoveToAttributeFrom(0);

    public override bool MoveToNextAttribute() => _axis == Axis.Attribute && MoveToAttributeFrom(_index + 1);

    public override bool MoveToFirstNamespace(XPathNamespaceScope namespaceScope)
    {
        if (_axis != Axis.Self || _node is not DomElement element)
            return false;
        var outer = element.ParentElement?.NamespacesInScope();

        // As in the framework, the last declaration comes first.
        _namespaces =
        [
            .. element.NamespacesInScope().Reverse()
                .Select(pair =>
                    new NamespaceNode(pair.Key, pair.Value, IsLocal: outer?.GetValueOrDefault(pair.Key) != pair.Value))
                .OrderBy(node => node.Prefix == "xml").ThenBy(node => !node.IsLocal),
        ];
        _family.Charge?.Invoke(_namespaces.Length + element.Ancestors().Count());
        return MoveToNamespaceFrom(0, namespaceScope);
    }

    public override bool MoveToNextNamespace(XPathNamespaceScope namespaceScope) =>
        _axis == Axis.Namespace && MoveToNamespaceFrom(_index + 1, namespaceScope);

    private bool Go(DomNode? node, Axis axis = Axis.Self, int index = 0)
    {
        _family.Charge?.Invoke(1);
        if (node is not null)
        {
            _node = node;
            _axis = axis;
            _index = index;
        }
        return node is not null;
    }

    private bool MoveToAttributeFrom(int index)
    {
        var attributes = ((DomElement)_node).AttributeNodes;
        while (index < attributes.Length && attributes[index].IsNamespaceDeclaration)
            index++;
        return index < attributes.Length && Go(_node, Axis.Attribute, index);
    }

    // The local ones come first and "xml" last, so each scope is a beginning of the list.
    private bool MoveToNamespaceFrom(int index, XPathNamespaceScope scope) =>
        index < _namespaces.Length
        && (scope == XPathNamespaceScope.All
            || (_namespaces[index].Prefix != "xml"
                && (scope != XPathNamespaceScope.Local || _namespaces[index].IsLocal)))
        && Go(_node, Axis.Namespace, index);

    private readonly record struct NamespaceNode(string Prefix, string Uri, bool IsLocal);

    /// <summary>What a navigator shares with its clones.</summary>
    private sealed class Family(Action<int>? charge)
    {
        public Action<int>? Charge => charge;

        public NameTable Names { get; } = new();

        public DocumentOrder Order { get; } = new();
    }
}
