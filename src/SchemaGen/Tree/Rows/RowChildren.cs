namespace SchemaGen.Tree.Rows;

/// <summary>
/// Goes through all children of a row: those with rows of their own, and the literal text that has none.
/// </summary>
internal struct RowChildren
{
    private readonly RowTable _table;
    private readonly int _endCell;
    private readonly int _contentEnd;
    private int _cell;
    private int _current;

    public RowChildren(Row parent)
    {
        _table = parent.Table;
        _cell = parent.FirstChild;
        _endCell = parent.Next;

        // There are no gaps inside an entity, and whitespace outside the root is no node.
        bool hasGaps = parent.Kind == DomNodeKind.Element && !parent.IsFromEntity;
        (TextEnd, _contentEnd) = hasGaps ? (parent.ContentStart, parent.ContentEnd) : (int.MaxValue, 0);
    }

    /// <summary>False for literal text, which lies between <see cref="TextStart"/> and <see cref="TextEnd"/>.</summary>
    public readonly bool IsRow => _current >= 0;

    public readonly Row Row => new(_table, _current);

    public readonly RowTable Table => _table;

    public int TextStart { get; private set; }

    public int TextEnd { get; private set; }

    public bool MoveNext()
    {
        bool more = _cell < _endCell;
        var next = new Row(_table, _cell);
        int start = more ? next.Start : _contentEnd;
        if (start > TextEnd)
        {
            TextStart = TextEnd;
            TextEnd = start;
            _current = -1;
            return true;
        }

        if (more)
            (_current, _cell, TextEnd) = (_cell, next.Next, Math.Max(TextEnd, next.End));
        return more;
    }
}
