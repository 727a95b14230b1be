using SchemaGen.Diagnostics;

namespace SchemaGen.Text;

/// <summary>
/// A place that stays good after the reader has moved on. The default value stands for an unknown place.
/// </summary>
internal readonly record struct Bookmark
{
    // Either a LineMap and an offset in its buffer, or a file name, a line and a column.
    private readonly object? _source;
    private readonly int _offsetOrLine;
    private readonly int _column;

    public Bookmark(XmlLocation location)
    {
        _source = location.File;
        _offsetOrLine = location.Line;
        _column = location.Column;
    }

    public Bookmark(LineMap lines, int offset)
    {
        _source = lines;
        _offsetOrLine = offset;
    }

    public XmlLocation Resolve() =>
        _source is LineMap lines
            ? lines.LocateShared(_offsetOrLine)
            : new XmlLocation((string?)_source, _offsetOrLine, _column);
}
