using System.Buffers;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>
/// Turns XML in UTF-8 into another encoding. It writes a character reference for each character that the encoding lacks,
/// and in XML 1.1 for each that would not be read back as it stands.
/// </summary>
internal sealed class MarkupEncoder(EncodingHandler handler, Stream target, bool isXml11 = false)
{
    private readonly MarkupContext? _context = handler is UnicodeHandler && !isXml11 ? null : new();
    private readonly byte[] _buffer = new byte[8192];
    private Transcoder _encoder = handler.CreateEncoder();
    private int _length;

    /// <summary>Whether the control characters and line ends of XML 1.1 become references.</summary>
    public bool EscapesControls { get; set; } = isXml11;

    /// <summary>Writes the whole characters of a run, and gives their length.</summary>
    public int Write(ReadOnlySpan<byte> utf8, bool isFinal)
    {
        int done = 0;
        int control = NextControl(utf8, 0);
        while (true)
        {
            var run = utf8.Slice(done, control - done);
            var status = Encode(run, isFinal && control == utf8.Length, out int consumed);
            _context?.Advance(run.Slice(0, consumed));
            done += consumed;
            if (status != OperationStatus.InvalidData && control == utf8.Length)
                break;
            done += WriteReference(utf8.Slice(done), isControl: done == control);
            if (done > control)
                control = NextControl(utf8, done);
        }

        Drain();
        return done;
    }

    /// <summary>After a final run: takes note of text that the caller has written itself, and begins anew after it.</summary>
    public void Pass(ReadOnlySpan<byte> utf8)
    {
        _context?.Advance(utf8);
        _encoder = handler.CreateEncoder();
    }

    // XML 1.1, 2.2 and 2.11: U+007F to U+009F are restricted or, as U+2028 is, a line end.
    private int NextControl(ReadOnlySpan<byte> utf8, int start)
    {
        for (int i = start; EscapesControls && i < utf8.Length; i++)
        {
            if (utf8.Slice(i) is [0x7F, ..] or [0xC2, <= 0x9F, ..] or [0xE2, 0x80, 0xA8, ..])
                return i;
        }

        return utf8.Length;
    }

    private int WriteReference(ReadOnlySpan<byte> rest, bool isControl)
    {
        if (!Utf8Text.TryDecode(rest, out int c, out int length) || _context is null)
            throw WritingErrors.NotUtf8(0).ToException();

        // These might be markup themselves.
        if ((_context.Forbidding ?? (c is <= ' ' or '<' or '>' or '&' or '"' or '\'' or ']' or '%' ? "markup" : null)) is { } place)
        {
            var fault = isControl ? EncodingErrors.ControlInMarkup(c, place) : EncodingErrors.MissingInMarkup(c, handler.Name, place);
            throw fault.ToException();
        }

        string reference = FormattableString.Invariant($"&#x{c:X};");
        if (Encode(Encoding.ASCII.GetBytes(_context.IsInCData ? $"]]>{reference}<![CDATA[" : reference), isFinal: false, out _) != OperationStatus.Done)
            throw EncodingErrors.MissingInMarkup(c, handler.Name, "this encoding").ToException();
        _context.Advance(rest.Slice(0, length));
        return length;
    }

    private OperationStatus Encode(ReadOnlySpan<byte> utf8, bool isFinal, out int consumed)
    {
        for (consumed = 0; ; Drain())
        {
            var status = _encoder.Convert(utf8.Slice(consumed), _buffer.AsSpan(_length), isFinal, out int used, out int written);
            consumed += used;
            _length += written;
            if (status != OperationStatus.DestinationTooSmall)
                return status;
        }
    }

    private void Drain()
    {
        target.Write(_buffer, 0, _length);
        _length = 0;
    }
}
