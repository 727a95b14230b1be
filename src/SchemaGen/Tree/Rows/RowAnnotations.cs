using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Tree.Rows;

/// <summary>Numbers the pairs of name and annotation that a document's elements have, while it is loaded.</summary>
internal sealed class RowAnnotations(RowTable table)
{
    private readonly List<(NameEntry Name, object Annotation)> _pairs = [];
    private Dictionary<(int Name, int Annotation), int>? _others;
    private (object Value, int FirstName, int FirstPair)[] _annotations = new (object, int, int)[16];
    private int _count;

    public int Add(object annotation)
    {
        if (_count == _annotations.Length)
            Array.Resize(ref _annotations, _count * 2);
        _annotations[_count] = (annotation, -1, 0);
        return _count++;
    }

    public void Apply(int row, int annotation)
    {
        ref var cell = ref table[row];
        int bits = cell.First >>> RowTable.NameShift;
        int name = (cell.First & (int)RowFlags.Annotated) == 0 ? bits : _pairs[bits].Name.Id;

        // Nearly every annotation goes with one name only.
        ref var known = ref _annotations[annotation];
        int pair = known.FirstName == name ? known.FirstPair : Pair(name, annotation);
        cell.First = (cell.First & ((1 << RowTable.NameShift) - 1)) | (int)RowFlags.Annotated | (pair << RowTable.NameShift);
    }

    public void Finish() => table.Annotated = [.. _pairs];

    private int Pair(int name, int annotation)
    {
        if (_others is not null && _others.TryGetValue((name, annotation), out int pair))
            return pair;
        if (_pairs.Count == RowTable.MostNames)
            throw TreeErrors.Overflow().ToException();

        ref var known = ref _annotations[annotation];
        if (known.FirstName < 0)
            (known.FirstName, known.FirstPair) = (name, _pairs.Count);
        else
            (_others ??= []).Add((name, annotation), _pairs.Count);
        _pairs.Add((table.Names[name], known.Value));
        return _pairs.Count - 1;
    }
}
