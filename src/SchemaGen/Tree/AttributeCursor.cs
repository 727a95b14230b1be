using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// Goes through an element's attributes, namespace declarations and defaults included, without making nodes.
/// </summary>
internal struct AttributeCursor
{
    private readonly DomAttribute[]? _nodes;
    private readonly RowTable? _table;
    private readonly int _firstCell;

    public AttributeCursor(DomElement element)
    {
        _nodes = element.MadeAttributes;
        Index = -1;
        if (_nodes is null)
        {
            _table = element.Table;
            _firstCell = element.Row.FirstAttribute;
        }
    }

    public AttributeCursor(Row element)
    {
        _table = element.Table;
        _firstCell = element.FirstAttribute;
        Index = -1;
    }

    public int Index { get; private set; }

    public readonly NameEntry Name => _nodes is null ? Cell.Name : _nodes[Index].NameEntry;

    public readonly ReadOnlySpan<byte> Value => _nodes is null ? Cell.Value : _nodes[Index].ValueUtf8;

    public readonly bool IsDefaulted => _nodes is null ? Cell.IsDefaulted : _nodes[Index].IsDefaulted;

    /// <summary>The attribute's node, if the element's have been made.</summary>
    public readonly DomAttribute? Node => _nodes?[Index];

    public readonly bool HasOpenPrefix => _nodes is not null && _nodes[Index].Is(NodeState.OpenPrefix);

    private readonly AttributeRow Cell => new(_table!, _firstCell + Index);

    public bool MoveNext()
    {
        bool more = _nodes is null ? AttributeRow.IsAt(_table!, _firstCell + Index + 1) : Index + 1 < _nodes.Length;
        Index += more ? 1 : 0;
        return more;
    }

    /// <summary>Moves to the attribute of a name, given as <see cref="DomContainer"/> describes.</summary>
    public bool MoveNext(ExpandedName name)
    {
        while (MoveNext())
        {
            if (LooseNames.Matches(Name, name) || (HasOpenPrefix && LooseNames.MatchesAsWritten(_nodes![Index], name)))
                return true;
        }

        return false;
    }
}
