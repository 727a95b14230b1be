using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>
/// Reads the cells of one row in turn. Each method undoes the one of <see cref="RowWriter"/> that has its name.
/// </summary>
internal sealed class RowReader(TableSet tables, int[] cells, int start)
{
    private readonly int _end = start + 1 + cells[start];
    private int _at = start + 1;

    public int Number() => _at < _end ? cells[_at++] : 0;

    /// <summary>-1 for none.</summary>
    public int Optional() => Number() - 1;

    public bool Flag() => Number() != 0;

    public int Bound() => Number() is not 0 and int max ? max : Particle.Unbounded;

    public string Text() => tables.StringAt(Number());

    public string? OptionalText() => Optional() is >= 0 and int line ? tables.StringAt(line) : null;

    public ExpandedName Name() => new(Text(), Text());

    public XmlLocation Place() => new(OptionalText(), Number(), Number());

    public int[] Numbers()
    {
        int[] numbers = new int[Number()];
        for (int i = 0; i < numbers.Length; i++)
            numbers[i] = Number();
        return numbers;
    }

    public T[] List<T>(Func<RowReader, T> read)
    {
        var items = new T[Number()];
        for (int i = 0; i < items.Length; i++)
            items[i] = read(this);
        return items;
    }

    public PrefixBindings Bindings()
    {
        var pairs = new KeyValuePair<string, string>[Number()];
        for (int i = 0; i < pairs.Length; i++)
            pairs[i] = new(Text(), Text());
        return pairs.Length == 0 ? PrefixBindings.None : new PrefixBindings(pairs);
    }

    public ValueConstraint? Value() =>
        Number() is not 0 and int kind ? new ValueConstraint(Text(), kind == 2, Bindings()) : null;
}
