using System.Buffers;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Encodings;

/// <summary>
/// One conversion of a <see cref="Recoder"/>, fed in chunks that may be cut anywhere. It serves one thread.
/// </summary>
public sealed class RecodeSession
{
    private const int BlockSize = 4096;

    private readonly Recoder _recoder;
    private readonly Transcoder _encoder;

    // input -> _source -> decoder -> _text (UTF-8) -> encoder -> output
    private readonly Window _source = new();
    private readonly Window _text = new();
    private Transcoder? _decoder;
    private Fault? _sourceFault;
    private TextPosition _position;

    // Goes out before _text: the byte order mark, or what stands in for the character _missing.
    private ReadOnlyMemory<byte> _inserted;
    private int _missing;

    internal RecodeSession(Recoder recoder)
    {
        _recoder = recoder;
        _encoder = recoder.To.CreateEncoder();
        if (recoder.Options.ByteOrderMark ?? recoder.To is UnicodeHandler { IsMarked: true })
            _inserted = "\uFEFF"u8.ToArray();
    }

    /// <summary>Why <see cref="Convert"/> answered InvalidData, with the line and column; null before that.</summary>
    public XmlDiagnostic? Error { get; private set; }

    /// <summary>How many characters have been replaced, skipped or written as references.</summary>
    public long Substitutions { get; private set; }

    /// <summary>Converts the next chunk. A character that the chunk cuts short is kept for the next call.</summary>
    /// <param name="input">The next bytes.</param>
    /// <param name="output">Where the result goes; it must have room for one character at least.</param>
    /// <param name="isFinal">True when nothing follows <paramref name="input"/>.</param>
    /// <param name="consumed">The number of bytes taken, which is all of them when the answer is Done.</param>
    /// <param name="written">The number of bytes put into <paramref name="output"/>.</param>
    /// <returns>
    /// <c>Done</c>; <c>DestinationTooSmall</c>, to be called again with the rest of the input;
    /// or <c>InvalidData</c>, which sets <see cref="Error"/> and ends the conversion.
    /// </returns>
    public OperationStatus Convert(
        ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written)
    {
        for ((consumed, written) = (0, 0); Error is null;)
        {
            if (!_inserted.IsEmpty || !_text.Filled.IsEmpty)
            {
                if (!Encode(output, ref written))
                    return OperationStatus.DestinationTooSmall;
            }
            else if (_sourceFault is not null)
            {
                Error = _sourceFault.At(_position.Location);
            }
            else
            {
                int taken = _source.Take(input.Slice(consumed));
                consumed += taken;
                if (Decode(isFinal && consumed == input.Length) || taken > 0)
                    continue;

                var status = _encoder.Convert(default, output.Slice(written), isFinal, out _, out int last);
                written += last;
                return status;
            }
        }

        return OperationStatus.InvalidData;
    }

    // False when there is nothing more to be had from _source.
    private bool Decode(bool isFinal)
    {
        if (_decoder is null && _recoder.From is UnicodeHandler && _source.Filled.Length < 4 && !isFinal)
            return false;
        _decoder ??= Begin();

        var status = _decoder.Convert(_source.Filled, _text.Room(), isFinal, out int consumed, out int written);
        _source.Drop(consumed);
        _text.Grow(written);
        if (status == OperationStatus.InvalidData || (status == OperationStatus.NeedMoreData && isFinal))
            _sourceFault = EncodingErrors.InvalidSource(_recoder.From.Name, _decoder.FirstInvalid(_source.Filled));
        return consumed > 0 || written > 0 || _sourceFault is not null;
    }

    private Transcoder Begin()
    {
        if (_recoder.From is not UnicodeHandler named || named != named.Family)
            return _recoder.From.CreateDecoder();

        // In UTF-16, FF FE 00 00 is a mark and a NUL.
        var head = _source.Filled.Slice(0, Math.Min(_source.Filled.Length, named.UnitSize == 2 ? 3 : 4));
        if (EncodingHandler.Detect(head, out int mark) is UnicodeHandler marked && marked.Family == named)
        {
            _source.Drop(mark);
            return marked.CreateDecoder();
        }

        // Without a mark, a first character below U+0100 shows the order.
        return (named.UnitSize, head is [0, ..]) switch
        {
            (2, true) => UnicodeHandler.Utf16BE.CreateDecoder(),
            (4, true) => UnicodeHandler.Utf32BE.CreateDecoder(),
            _ => named.CreateDecoder(),
        };
    }

    // False when the output is full.
    private bool Encode(Span<byte> output, ref int written)
    {
        bool isInserted = !_inserted.IsEmpty;
        var utf8 = isInserted ? _inserted.Span : _text.Filled;
        var status = _encoder.Convert(utf8, output.Slice(written), isFinal: false, out int consumed, out int made);
        written += made;
        if (isInserted)
            _inserted = _inserted.Slice(consumed);
        else
            Pass(consumed);
        if (status is OperationStatus.Done or OperationStatus.DestinationTooSmall)
            return status == OperationStatus.Done;

        if (isInserted
            || !Utf8Text.TryDecode(_text.Filled, out _missing, out int length)
            || _recoder.Options.Unmappable == UnmappableAction.Fail)
        {
            Error = EncodingErrors.MissingInTarget(_missing, _recoder.To.Name).At(_position.Location);
            return true;
        }

        Pass(length);
        Substitutions++;
        _inserted = Encoding.UTF8.GetBytes(_recoder.Options.Unmappable switch
        {
            UnmappableAction.Replace => _recoder.Options.Replacement,
            UnmappableAction.CharacterReference => FormattableString.Invariant($"&#x{_missing:X};"),
            _ => "",
        });
        return true;
    }

    private void Pass(int count)
    {
        _position.Advance(_text.Filled.Slice(0, count));
        _text.Drop(count);
    }

    /// <summary>Counts lines and UTF-16 columns as the reader does.</summary>
    private struct TextPosition
    {
        private int _line;
        private int _column;
        private bool _afterReturn;

        public readonly XmlLocation Location => new(null, _line + 1, _column + 1);

        public void Advance(ReadOnlySpan<byte> utf8)
        {
            foreach (byte b in utf8)
            {
                if (b is (byte)'\r' or (byte)'\n')
                    (_line, _column) = (_line + (_afterReturn && b == '\n' ? 0 : 1), 0);
                else
                    _column += b >= 0xF0 ? 2 : (b & 0xC0) == 0x80 ? 0 : 1;
                _afterReturn = b == '\r';
            }
        }
    }

    /// <summary>A block that is filled at its end and emptied at its start.</summary>
    private sealed class Window
    {
        private readonly byte[] _bytes = new byte[BlockSize];
        private int _start;
        private int _end;

        public ReadOnlySpan<byte> Filled => _bytes.AsSpan(_start, _end - _start);

        public Span<byte> Room()
        {
            Filled.CopyTo(_bytes);
            (_start, _end) = (0, _end - _start);
            return _bytes.AsSpan(_end);
        }

        public int Take(ReadOnlySpan<byte> input)
        {
            var room = Room();
            int count = Math.Min(room.Length, input.Length);
            input.Slice(0, count).CopyTo(room);
            Grow(count);
            return count;
        }

        public void Grow(int count) => _end += count;

        public void Drop(int count) => _start += count;
    }
}
