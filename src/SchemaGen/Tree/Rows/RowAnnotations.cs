using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Tree.Rows;

/// <summary>Numbers the pairs of name and annotation that a document's elements have, while it is loaded.</summary>
internal sealed class RowAnnotations(RowTable table)
{
    private readonly List<(NameEntry Name, object Annotation)> _pairs = [];
    private Dictionary<(NameEntry Name, object Annotation), int>? _others;

    // By name id: the two annotations that it came with first, which are nearly always the only ones.
    private Known[] _byName = new Known[64];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOf(NameEntry name, object annotation)
    {
        var known = _byName;
        var id = name.Id;
        return (uint)id < (uint)known.Length && known[id].First == annotation
            ? known[id].FirstPair
            : PairOf(name, annotation);
    }

    public void Finish()
    {
        if (table.Annotated.Length < _pairs.Count)
        {
            table.Annotated = [.. _pairs];
            table.Notes = new long[_pairs.Count];
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int PairOf(NameEntry name, object annotation)
    {
        if (name.Id >= _byName.Length)
            Array.Resize(ref _byName, name.Id * 2);
        ref var known = ref _byName[name.Id];
        if (known.Second == annotation)
            return known.SecondPair;
        if (known.Second is not null && (_others ??= []).TryGetValue((name, annotation), out int pair))
            return pair;
        if (_pairs.Count == RowTable.MostNames)
            throw TreeErrors.Overflow().ToException();

        pair = _pairs.Count;
        _pairs.Add((name, annotation));
        if (known.First is null)
            (known.First, known.FirstPair) = (annotation, pair);
        else if (known.Second is null)
            (known.Second, known.SecondPair) = (annotation, pair);
        else
            _others!.Add((name, annotation), pair);
        return pair;
    }

    private struct Known
    {
        public object? First;
        public object? Second;
        public int FirstPair;
        public int SecondPair;
    }
}
