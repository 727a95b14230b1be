using System.Globalization;
using System.Text;
using SchemaGen.Schemas.Model.Conditions;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>The tables and strings of a generated set, opened for reading row by row.</summary>
internal sealed class TableSet
{
    /// <summary>The layout of a DTD, or of a set in XML Schema 1.0.</summary>
    public const int FirstLayout = 1;

    /// <summary>The latest layout: that of a set in XML Schema 1.1, which has more cells at the ends of its rows.</summary>
    public const int Layout = 2;

    private readonly int[][] _tables;
    private readonly int[]?[] _rowStarts;
    private readonly byte[] _text;
    private readonly int[] _lineStarts;
    private readonly string?[] _strings;

    /// <param name="tables">One for each <see cref="TableKind"/>.</param>
    /// <param name="strings">One on each line, as <see cref="Escape"/> wrote it.</param>
    public TableSet(int[][] tables, ReadOnlySpan<byte> strings)
    {
        _tables = tables;
        _rowStarts = new int[tables.Length][];
        _text = strings.ToArray();

        var starts = new List<int> { 0 };
        for (int end = -1; (end = Array.IndexOf(_text, (byte)'\n', end + 1)) >= 0;)
            starts.Add(end + 1);
        starts.Add(_text.Length + 1);
        _lineStarts = [.. starts];
        _strings = new string[_lineStarts.Length - 1];
    }

    public bool Is11 { get; init; }

    /// <summary>Makes the tests of assertions and type alternatives. Only a set that has some sets it, since it brings in XPath.</summary>
    public Func<ConditionSource, Condition>? NewCondition { get; set; }

    /// <summary>Spells a string so that it survives as one line of a raw string literal, whatever tidies the source file.</summary>
    public static string Escape(string text)
    {
        var line = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if ((c is > ' ' and < '\u007F' and not ('\\' or '"')) || char.IsLetterOrDigit(c) || (c == ' ' && i > 0 && i < text.Length - 1))
                line.Append(c);
            else
                line.Append('\\').Append(((int)c).ToString("X", CultureInfo.InvariantCulture)).Append(';');
        }

        return line.ToString();
    }

    public int CountOf(TableKind table) => StartsOf(table).Length;

    public RowReader Row(TableKind table, int row) => new(this, _tables[(int)table], StartsOf(table)[row]);

    public string StringAt(int line) => _strings[line] ??= Decode(line);

    private string Decode(int line)
    {
        string text = Encoding.UTF8.GetString(_text, _lineStarts[line], _lineStarts[line + 1] - _lineStarts[line] - 1).TrimEnd('\r');
        return text.IndexOf('\\') < 0 ? text : Unescape(text);
    }

    private static string Unescape(string line)
    {
        var text = new StringBuilder(line.Length);
        for (int i = 0; i < line.Length; i++)
        {
            int end = line[i] == '\\' ? line.IndexOf(';', i) : i;
            text.Append(end == i ? line[i] : (char)Convert.ToInt32(line.Substring(i + 1, end - i - 1), 16));
            i = end;
        }

        return text.ToString();
    }

    private int[] StartsOf(TableKind table)
    {
        if (_rowStarts[(int)table] is { } known)
            return known;

        int[] cells = _tables[(int)table];
        var starts = new List<int>();
        for (int at = 0; at < cells.Length; at += 1 + cells[at])
            starts.Add(at);
        return _rowStarts[(int)table] = [.. starts];
    }
}
