using SchemaGen.Tree.Rows;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>A stretch of the source, and where it went in the output.</summary>
internal readonly record struct SourceRun(int Start, int End, long OutputStart);

/// <summary>
/// Writes copies of the source, joined into runs that are as long as they can be, between what is written anew.
/// </summary>
internal sealed class SourceCopier(XmlOutput output, Action<RowTable, int, int>? onRun = null)
{
    private RowTable? _table;
    private int _start;
    private int _end;

    /// <summary>The source of the document that is saved; null for any other node.</summary>
    public RowTable? OwnTable { get; init; }

    /// <summary>The output, for what is written anew; all that was copied before is in it.</summary>
    public XmlOutput Fresh
    {
        get
        {
            Flush();
            return output;
        }
    }

    /// <inheritdoc cref="XmlOutput.IsDue"/>
    public bool IsDue => output.IsDue;

    public void Copy(RowTable table, int start, int end)
    {
        if (start == end)
            return;
        if (table != _table || start != _end)
        {
            Flush();
            _table = table;
            _start = start;
        }

        _end = end;
    }

    public void Flush()
    {
        if (_table is null)
            return;
        onRun?.Invoke(_table, _start, _end);
        if (_table == OwnTable)
            output.WriteOwnSource(_table.Source.Utf8.Slice(_start, _end - _start));
        else
            output.Write(_table.Slice(_start, _end));
        _table = null;
    }
}
