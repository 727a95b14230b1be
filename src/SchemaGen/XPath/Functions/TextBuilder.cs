using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Functions;

/// <summary>
/// Builds the string that a function returns, in the context's buffer and within its limit on memory.
/// </summary>
internal readonly struct TextBuilder
{
    // A buffer that doubles, and the copy of it.
    private const int PeakFactor = 3;

    private readonly DynamicContext _context;
    private readonly ByteBuffer _buffer;

    public TextBuilder(DynamicContext context)
    {
        _context = context;
        _buffer = context.Buffer;
        _buffer.Clear();
    }

    /// <summary>An array for a result whose length is known.</summary>
    public static byte[] Allocate(DynamicContext context, long length)
    {
        context.Allocate(length + 24);
        return new byte[length];
    }

    public static XdmValue Of(DynamicContext context, string text)
    {
        var value = XdmValue.String(text);
        context.Allocate(value.Text.Length + 24L);
        return value;
    }

    public void Append(ReadOnlySpan<byte> text)
    {
        _context.Spend(1);
        _context.CheckRoom(PeakFactor * ((long)_buffer.Length + text.Length));
        _buffer.Append(text);
    }

    public void Append(int codePoint)
    {
        Span<byte> bytes = stackalloc byte[4];
        Append(bytes.Slice(0, CodePoints.Encode(codePoint, bytes)));
    }

    public XdmValue ToValue()
    {
        byte[] text = Allocate(_context, _buffer.Length);
        _buffer.Span.CopyTo(text);
        return XdmValue.String(text);
    }
}

/// <summary>Enumerates the code points of well-formed UTF-8.</summary>
internal ref struct Characters(ReadOnlySpan<byte> text)
{
    private ReadOnlySpan<byte> _rest = text;

    public int Current { get; private set; }

    public readonly Characters GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_rest.IsEmpty)
            return false;
        int length = 1;
        int c = _rest[0];
        if (c >= 0x80)
            CodePoints.Decode(_rest, out c, out length);
        Current = c;
        _rest = _rest.Slice(length);
        return true;
    }
}
