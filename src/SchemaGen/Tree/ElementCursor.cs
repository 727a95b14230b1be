using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// Goes through a container's child elements, and makes no node unless <see cref="Element"/> is asked for.
/// It can be stored and resumed while the container's <see cref="DomContainer.Version"/> stays the same.
/// </summary>
internal struct ElementCursor
{
    private readonly DomContainer _parent;

    private RowElements _rows;
    private bool _isLinked;
    private bool _hasBegun;
    private DomElement? _element;

    public ElementCursor(DomContainer parent)
    {
        _parent = parent;
        _isLinked = parent.IsLinked;
        if (!_isLinked)
            _rows = new RowElements(parent.Row);
    }

    /// <summary>A cursor that stands on a child, and is not to be moved.</summary>
    public ElementCursor(DomContainer parent, DomElement child)
    {
        _parent = parent;
        _isLinked = true;
        _hasBegun = true;
        _element = child;
    }

    public NameEntry Name => Made is { } element ? element.NameEntry : Row.Name;

    /// <summary>All text in the element.</summary>
    public ReadOnlySpan<byte> Text => IsLeafRow ? Row.LeafText : Element.Text;

    /// <summary>The element has no node yet, and nothing in it but plain text.</summary>
    public bool IsLeafRow => Made is null && Row.IsLeaf;

    public bool HasAttributes =>
        Made?.MadeAttributes is { } made ? made.Length > 0 : (_element?.Row ?? Row).HasAttributes;

    public AttributeCursor Attributes => Made is { } element ? new(element) : new(Row);

    public DomElement Element => _element ??= _parent.ElementAt(_rows.Ordinal, Row) ?? JoinLinks();

    private readonly Row Row => _rows.Row;

    /// <summary>The current element if anyone has made it; then the row may be out of date.</summary>
    private DomElement? Made =>
        _element ??= _parent.IsUnopened ? null
            : _parent.Slots is { } slots ? slots[_rows.Ordinal].Element
            : JoinLinks();

    public bool MoveNext()
    {
        if (_isLinked)
        {
            _element = DomNode.FirstElementFrom(_hasBegun ? _element?.Next : _parent.FirstChild);
            _hasBegun = true;
            return _element is not null;
        }

        _element = null;
        return _rows.MoveNext();
    }

    /// <summary>Tests the current element for a name that is given as <see cref="DomContainer"/> describes.</summary>
    public bool HasName(ExpandedName name) =>
        LooseNames.Matches(Name, name) || (_element is not null && LooseNames.MatchesAsWritten(_element, name));

    public bool MoveNext(ExpandedName name)
    {
        while (MoveNext())
        {
            if (HasName(name))
                return true;
        }

        return false;
    }

    /// <summary>Some reader has linked the children meanwhile; the cursor follows the links from now on.</summary>
    private DomElement JoinLinks()
    {
        var element = DomNode.FirstElementFrom(_parent.FirstChild)!;
        for (int i = 0; i < _rows.Ordinal; i++)
            element = DomNode.FirstElementFrom(element.Next)!;
        _isLinked = _hasBegun = true;
        return element;
    }
}
