using SchemaGen.Diagnostics;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Text;

/// <summary>
/// Turns offsets in a buffer of UTF-8 into lines and columns, counting only when asked. It goes on from the last
/// answer, and keeps a checkpoint at each stride, so that going back is cheap too. Only <see cref="LocateShared"/> is
/// safe between threads.
/// </summary>
internal sealed class LineMap(string? file, byte[] buffer, int origin, bool isStable)
{
    private const int Stride = 4096;
    private List<TextPosition>? _checkpoints;
    private TextPosition _first = TextPosition.Start;
    private TextPosition _current = TextPosition.Start;
    private int _passed;

    public string? File => file;

    /// <summary>A stream's buffer is replaced when it grows.</summary>
    public byte[] Buffer { get; set; } = buffer;

    /// <summary>Text that will stay is counted when the bookmark is resolved; a stream's is counted now.</summary>
    public Bookmark MarkAt(int offset) => isStable ? new Bookmark(this, offset) : new Bookmark(Locate(offset));

    /// <summary>For a buffer that holds a later part of its file. Call it before anything is located.</summary>
    public void BeginAt(XmlLocation start) =>
        _first = _current = new TextPosition { Line = start.Line, Column = start.Column };

    public XmlLocation LocateShared(int offset)
    {
        lock (this)
            return Locate(offset);
    }

    /// <summary>Prepares for the buffer's first <paramref name="count"/> bytes to be dropped.</summary>
    public void Discard(int count)
    {
        MoveTo(count);
        _first = _current;
        _passed = 0;
        _checkpoints?.Clear();
    }

    private XmlLocation Locate(int offset)
    {
        MoveTo(offset - origin);
        return new XmlLocation(
            file, (int)Math.Min(_current.Line, int.MaxValue), (int)Math.Min(_current.Column, int.MaxValue));
    }

    private void MoveTo(int target)
    {
        int known = Math.Min(target / Stride, _checkpoints?.Count ?? 0);
        if (target < _passed || known * Stride > _passed)
            (_current, _passed) = (known == 0 ? _first : _checkpoints![known - 1], known * Stride);

        while (_passed < target)
        {
            int count = Math.Min(target - _passed, Stride - (_passed % Stride));
            _current.Advance(Buffer.AsSpan(origin + _passed), count);
            _passed += count;
            if (_passed / Stride > (_checkpoints?.Count ?? 0))
                (_checkpoints ??= []).Add(_current);
        }
    }
}
