using System.Runtime.CompilerServices;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>Tables and strings as they are being written.</summary>
/// <param name="nameOfFile">Turns a schema file's location into one that is the same on every machine.</param>
internal sealed class TableDraft(Func<string, string> nameOfFile)
{
    private readonly List<RowWriter>[] _tables =
        [.. Enumerable.Range(0, (int)TableKind.Dtd + 1).Select(_ => new List<RowWriter>())];
    private readonly Dictionary<object, int> _rows = new(new SameObject());
    private readonly Dictionary<string, int> _lines = [];
    private readonly Dictionary<string, string> _files = [];
    private readonly List<string> _strings = [];

    public IReadOnlyList<string> Strings => _strings;

    /// <summary>The earliest layout that can hold the rows.</summary>
    public int Layout { get; set; } = TableSet.FirstLayout;

    /// <summary>Whether a row has an XPath test.</summary>
    public bool HasConditions { get; set; }

    public IReadOnlyList<RowWriter> RowsOf(TableKind table) => _tables[(int)table];

    public RowWriter Add(TableKind table, string? label = null)
    {
        var row = new RowWriter(this, label);
        _tables[(int)table].Add(row);
        return row;
    }

    /// <summary>The row of an object that several others may share, written when it is first asked for.</summary>
    public int RowOf(TableKind table, object item, string? label, Action<RowWriter> write)
    {
        if (_rows.TryGetValue(item, out int row))
            return row;
        _rows[item] = row = _tables[(int)table].Count;
        write(Add(table, label));
        return row;
    }

    public int LineOf(string text)
    {
        if (_lines.TryAdd(text, _strings.Count))
            _strings.Add(text);
        return _lines[text];
    }

    public string? NameOfFile(string? location) =>
        location is null ? null : _files.GetValueOrDefault(location) ?? (_files[location] = nameOfFile(location));

    private sealed class SameObject : IEqualityComparer<object>
    {
        public new bool Equals(object? x, object? y) => ReferenceEquals(x, y);

        public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
