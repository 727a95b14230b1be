using SchemaGen.Text;

namespace SchemaGen.Tree.Rows;

/// <summary>
/// The places of the rows that came from entities. All that an internal entity gives has the place of its reference,
/// and may be millions of rows, so a place is kept once for each run of rows.
/// </summary>
internal sealed class EntityMarks
{
    private readonly List<int> _firstCells = [];
    private readonly List<Bookmark> _marks = [];

    /// <summary>Only for a cell that was added.</summary>
    public Bookmark Of(int cell)
    {
        int found = _firstCells.BinarySearch(cell);
        return _marks[found >= 0 ? found : ~found - 1];
    }

    /// <summary>Cells come in ascending order.</summary>
    public void Add(int cell, Bookmark mark)
    {
        if (_marks.Count > 0 && _marks[_marks.Count - 1] == mark)
            return;
        _firstCells.Add(cell);
        _marks.Add(mark);
    }
}
