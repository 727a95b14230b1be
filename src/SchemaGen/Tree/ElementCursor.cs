using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// Goes through a container's child elements, and makes no node unless <see cref="Element"/> is asked for. It can be stored and resumed while
/// the container's <see cref="DomContainer.Version"/> stays the same.
/// </summary>
internal struct ElementCursor
{
    private readonly DomContainer _parent;

    // In rows: the table, the current cell and the end. Linked: no table.
    private RowTable? _table;
    private int _cell;
    private int _end;
    private int _ordinal;
    private DomElement? _element;

    public ElementCursor(DomContainer parent)
    {
        (_parent, _ordinal) = (parent, -1);
        if (!parent.IsLinked)
            (_table, _cell, _end) = (parent.Table, parent.Row.FirstChild, parent.Row.Next);
    }

    public NameEntry Name => Made is { } element ? element.NameEntry : Row.Name;

    /// <summary>All text in the element.</summary>
    public ReadOnlySpan<byte> Text => IsLeafRow ? Row.LeafText : Element.Text;

    /// <summary>The element has no node yet, and nothing in it but plain text.</summary>
    public bool IsLeafRow => Made is null && Row.IsLeaf;

    public bool HasAttributes => Made?.MadeAttributes is { } made ? made.Length > 0 : (_element?.Row ?? Row).HasAttributes;

    public AttributeCursor Attributes => Made is { } element ? new(element) : new(Row);

    public DomElement Element => _element ??= _parent.ElementAt(_ordinal, Row) ?? JoinLinks();

    private readonly Row Row => new(_table!, _cell);

    /// <summary>The current element if anyone has made it; then the row may be out of date.</summary>
    private DomElement? Made => _element ??= _parent.IsUnopened ? null : _parent.Slots is { } slots ? slots[_ordinal].Element : JoinLinks();

    public bool MoveNext()
    {
        if (_table is null)
        {
            _element = DomNode.FirstElementFrom(_ordinal++ < 0 ? _parent.FirstChild : _element?.Next);
            return _element is not null;
        }

        if (_ordinal >= 0 && _cell < _end)
            _cell = Row.Next;
        while (_cell < _end && Row.Kind != DomNodeKind.Element)
            _cell += 2;
        (_element, _ordinal) = (null, _ordinal + 1);
        return _cell < _end;
    }

    /// <summary>Tests the current element for a name that is given as <see cref="DomContainer"/> describes.</summary>
    public bool HasName(ExpandedName name) => LooseNames.Matches(Name, name) || (_element is not null && LooseNames.MatchesAsWritten(_element, name));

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
        for (int i = 0; i < _ordinal; i++)
            element = DomNode.FirstElementFrom(element.Next)!;
        _table = null;
        return element;
    }
}
