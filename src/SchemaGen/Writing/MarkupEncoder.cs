using System.Buffers;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>Turns XML in UTF-8 into another encoding, with a character reference for each character that the encoding lacks.</summary>
internal sealed class MarkupEncoder(EncodingHandler handler, Stream target)
{
    private readonly Transcoder _encoder = handler.CreateEncoder();
    private readonly MarkupContext? _context = handler is UnicodeHandler ? null : new();
    private readonly byte[] _buffer = new byte[8192];
    private int _length;

    /// <summary>Writes the whole characters of a run, and gives their length.</summary>
    public int Write(ReadOnlySpan<byte> utf8, bool isFinal)
    {
        int done = 0;
        while (true)
        {
            var status = Encode(utf8.Slice(done), isFinal, out int consumed);
            _context?.Advance(utf8.Slice(done, consumed));
            done += consumed;
            if (status != OperationStatus.InvalidData)
                break;
            done += WriteReference(utf8.Slice(done));
        }

        Drain();
        return done;
    }

    private int WriteReference(ReadOnlySpan<byte> rest)
    {
        if (!Utf8Text.TryDecode(rest, out int c, out int length) || _context is null)
            throw WritingErrors.NotUtf8(0).ToException();

        // These might be markup themselves.
        if ((_context.Forbidding ?? (c is <= ' ' or '<' or '>' or '&' or '"' or '\'' or ']' or '%' ? "markup" : null)) is { } place)
            throw EncodingErrors.MissingInMarkup(c, handler.Name, place).ToException();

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
