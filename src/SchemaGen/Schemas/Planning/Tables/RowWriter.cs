using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>Fills one row, in the notation of <see cref="TableKind"/>.</summary>
internal sealed class RowWriter(TableDraft draft, string? label)
{
    private readonly List<int> _cells = [];

    /// <summary>What the row stands for, for the reader of generated code.</summary>
    public string? Label => label;

    public TableDraft Draft => draft;

    /// <summary>The length, then the cells without their final zeros.</summary>
    public int[] ToCells()
    {
        int length = _cells.FindLastIndex(cell => cell != 0) + 1;
        return [length, .. _cells.Take(length)];
    }

    public RowWriter Number(int value)
    {
        _cells.Add(value);
        return this;
    }

    public RowWriter Optional(int? value) => Number(value + 1 ?? 0);

    public RowWriter Flag(bool value) => Number(value ? 1 : 0);

    public RowWriter Bound(int max) => Number(max == Particle.Unbounded ? 0 : max);

    public RowWriter Text(string text) => Number(draft.LineOf(text));

    public RowWriter OptionalText(string? text) => Optional(text is null ? null : draft.LineOf(text));

    public RowWriter Name(ExpandedName name) => Text(name.NamespaceUri).Text(name.LocalName);

    public RowWriter Place(XmlLocation place) =>
        OptionalText(draft.NameOfFile(place.File)).Number(place.Line).Number(place.Column);

    public RowWriter Numbers(IEnumerable<int> numbers) => List(numbers, number => Number(number));

    public RowWriter List<T>(IEnumerable<T> items, Action<T> write)
    {
        int countAt = _cells.Count;
        _cells.Add(0);
        foreach (var item in items)
        {
            _cells[countAt]++;
            write(item);
        }

        return this;
    }

    public RowWriter Bindings(PrefixBindings bindings) => List(bindings.Pairs, pair => Text(pair.Key).Text(pair.Value));

    public RowWriter Value(ValueConstraint? value) =>
        value is null ? Number(0) : Number(value.IsFixed ? 2 : 1).Text(value.Text).Bindings(value.Prefixes);
}
