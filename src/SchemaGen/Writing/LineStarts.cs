using System.Text;

namespace SchemaGen.Writing;

/// <summary>A line end with the indentation that follows it, encoded once for all depths.</summary>
internal sealed class LineStarts(WriteOptions options)
{
    private readonly string _newLine = options.NewLine ?? "\n";
    private readonly string _step = options.IndentText;
    private byte[] _deepest = [];

    public ReadOnlySpan<byte> At(int depth)
    {
        int length = _newLine.Length + (depth * _step.Length);
        if (length > _deepest.Length)
            _deepest = Encoding.UTF8.GetBytes(_newLine + string.Concat(Enumerable.Repeat(_step, (2 * depth) + 4)));
        return _deepest.AsSpan(0, length);
    }
}
