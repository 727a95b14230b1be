using System.Buffers;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>
/// Turns XML in UTF-8 into another encoding. It writes a character reference for each character that the encoding
/// lacks, or that other readers would take for another, and in XML 1.1 for each that would not be read back as it
/// stands.
/// </summary>
internal sealed class MarkupEncoder(EncodingHandler handler, Stream target, bool isXml11 = false)
{
    private readonly MarkupContext? _context = handler is UnicodeHandler && !isXml11 ? null : new();
    private readonly byte[] _buffer = new byte[8192];
    private Transcoder _encoder = CreateEncoder(handler);
    private int _length;
    private bool _followsReturn;

    /// <summary>
    /// Writes a line feed as it is where its code is disputed, as the rest of a loaded document has it.
    /// </summary>
    public bool KeepsLineFeeds { get; init; }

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
            _followsReturn = consumed == 0 ? _followsReturn : run[consumed - 1] == '\r';
            done += consumed;
            if (status != OperationStatus.InvalidData && control == utf8.Length)
                break;
            done += WriteRefused(utf8.Slice(done), isControl: done == control);
            _followsReturn = false;
            if (done > control)
                control = NextControl(utf8, done);
        }

        Drain();
        return done;
    }

    /// <summary>
    /// After a final run: takes note of text that the caller has written itself, and begins anew after it.
    /// </summary>
    public void Pass(ReadOnlySpan<byte> utf8)
    {
        _context?.Advance(utf8);
        _encoder = CreateEncoder(handler);
    }

    private static Transcoder CreateEncoder(EncodingHandler handler)
    {
        var encoder = handler.CreateEncoder();
        encoder.AvoidsDisputed = true;
        return encoder;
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

    private int WriteRefused(ReadOnlySpan<byte> rest, bool isControl)
    {
        if (!Utf8Text.TryDecode(rest, out int c, out int length) || _context is null)
            throw WritingErrors.NotUtf8(0).ToException();

        // These might be markup themselves.
        string? place = _context.Forbidding
            ?? (c is <= ' ' or '<' or '>' or '&' or '"' or '\'' or ']' ? "markup" : null);
        var character = rest.Slice(0, length);
        if (place is null)
            WriteReference(c, _context.IsInCData);
        else if (isControl)
            throw EncodingErrors.ControlInMarkup(c, place).ToException();
        else if (!(c == '\n' && TryWriteLineEnd()) && !TryWriteDisputed(character))
            throw EncodingErrors.MissingInMarkup(c, handler.Name, place).ToException();

        _context.Advance(character);
        return length;
    }

    private void WriteReference(int c, bool isInCData)
    {
        string reference = FormattableString.Invariant($"&#x{c:X};");
        if (!TryWriteDisputed(Encoding.ASCII.GetBytes(isInCData ? $"]]>{reference}<![CDATA[" : reference)))
            throw EncodingErrors.MissingInMarkup(c, handler.Name, "this encoding").ToException();
    }

    // libxml2 and Java have different line feeds in IBM1047.
    // A carriage return alone is a line end to both (XML 1.0, 2.11).
    private bool TryWriteLineEnd() => !KeepsLineFeeds && (_followsReturn || TryWriteDisputed("\r"u8));

    private bool TryWriteDisputed(ReadOnlySpan<byte> utf8)
    {
        _encoder.AvoidsDisputed = false;
        var status = Encode(utf8, isFinal: false, out _);
        _encoder.AvoidsDisputed = true;
        return status == OperationStatus.Done;
    }

    private OperationStatus Encode(ReadOnlySpan<byte> utf8, bool isFinal, out int consumed)
    {
        for (consumed = 0; ; Drain())
        {
            var status = _encoder.Convert(
                utf8.Slice(consumed), _buffer.AsSpan(_length), isFinal, out int used, out int written);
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
