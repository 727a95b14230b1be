using System.Runtime.CompilerServices;
using SchemaGen.Text;

namespace SchemaGen.Tree.Rows;

/// <summary>Goes through the child elements of a row.</summary>
internal struct RowElements
{
    private const int KindBits = 15;
    private const int ElementBits = (int)DomNodeKind.Element << 1;

    private readonly RowTable _table;
    private readonly int _end;
    private int _next;
    private int _cell;
    private int _head;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowElements(Row parent)
    {
        _table = parent.Table;
        _next = parent.FirstAttribute;
        _end = parent.IsLeaf ? 0 : parent.Link;
        Ordinal = -1;
    }

    public readonly Row Row => new(_table, _cell);

    public readonly NameEntry Name => _table.NameOf(_head);

    /// <summary>The current element's index in <see cref="RowTable.Annotated"/>, or -1.</summary>
    public readonly int Pair => (_head & (int)RowFlags.Annotated) == 0 ? -1 : _head >>> RowTable.NameShift;

    /// <summary>How many elements came before the current one.</summary>
    public int Ordinal { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        for (int cell = _next; cell < _end;)
        {
            int head = _table[cell].First;
            if ((head & KindBits) == ElementBits)
            {
                // A leaf's attributes are passed with the next step.
                _next = (head & (int)RowFlags.Leaf) != 0 ? cell + 2 : _table[cell + 1].Second;
                _cell = cell;
                _head = head;
                Ordinal++;
                return true;
            }

            cell += 2 - (head & (int)RowFlags.Attribute);
        }

        return false;
    }
}
