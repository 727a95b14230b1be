using System.Buffers;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Input;

/// <summary>
/// Text that arrives in chunks, whoever fetches them. Bytes pass through three queues: received, then (gzip) encoded,
/// then (decoder) text. Where a stage is not needed its two queues are one, so plain UTF-8 is received straight into
/// the window.
/// </summary>
internal sealed class ChunkedInput(ReadOptions options, string? file)
    : TextInput(
        new InputDecoder(options.Encodings, options.Encoding),
        new LineMap(file ?? options.BaseUri, [], 0, isStable: false),
        0,
        options.IsScalar),
    IDisposable
{
    private const int LongestCharacter = 4;
    private readonly ByteQueue _received = new(isPooled: true, options.Limits.MaxTokenLength);
    private ByteQueue? _encoded;
    private ByteQueue? _text;
    private Gunzip? _gunzip;

    /// <summary>
    /// The window needs room before it is extended.
    /// Not while bytes wait to be checked, which would all have to be moved.
    /// </summary>
    public bool IsCrowded => _text is { Room: < ByteQueue.Step } && _text.Length - End < LongestCharacter;

    /// <summary>Is told how many bytes of the window are about to be dropped.</summary>
    public Action<int>? OnDiscard { get; set; }

    private Fault? Cause => _text != _encoded && Decoder.Fault is { } fault ? fault : _gunzip?.Fault;

    /// <summary>Where to put the next chunk.</summary>
    public ArraySegment<byte> Reserve()
    {
        var room = _received.Reserve();
        Lines.Buffer = _text?.Bytes ?? [];
        return room;
    }

    /// <summary>Takes the bytes that were put there; none means the end.</summary>
    public void Commit(int count)
    {
        _received.Commit(count);
        _received.IsClosed = count == 0;
    }

    public override bool TryExtend()
    {
        while (_gunzip?.Fault is null && _text is null && !TryDetect())
        {
            if (!TryInflate())
                return false;
        }

        while (true)
        {
            Lines.Buffer = _text?.Bytes ?? [];
            if (Sweep(_text?.Length ?? 0, _text is { IsClosed: true } || Cause is not null, Cause))
                return true;
            if (!TryDecode() && !TryInflate())
                return false;
        }
    }

    /// <summary>Drops the first bytes of the window; all offsets in it fall by as much.</summary>
    public void Discard(int count)
    {
        OnDiscard?.Invoke(count);
        Lines.Discard(count);
        OriginalOffset(count);
        _text!.Consume(count);
        _text.Compact();
        (Discarded, End) = (Discarded + count, End - count);
    }

    /// <summary>
    /// Makes room for the rest of a long token; false when the process may not have that much memory.
    /// </summary>
    public bool TryGrow()
    {
        try
        {
            Lines.Buffer = _text!.Reserve().Array!;
            return true;
        }
        catch (OutOfMemoryException)
        {
            return false;
        }
    }

    public override long OriginalOffset(int offset) => Decoder.OriginalOffset(Discarded + offset);

    public void Dispose()
    {
        Lines.Buffer = [];
        _gunzip?.Dispose();
        _received.Release();
        _encoded?.Release();
        _text?.Release();
    }

    private bool TryInflate() => _gunzip is not null && _gunzip.TryAdvance();

    private bool TryDetect()
    {
        if (_encoded is null)
        {
            if (_received.Length < 2 && !_received.IsClosed)
                return false;
            _encoded = Gunzip.IsGzip(_received.Span)
                ? new ByteQueue(isPooled: true, options.Limits.MaxTokenLength)
                : _received;
            _gunzip = _encoded == _received ? null : new Gunzip(_received, _encoded, options.Limits);
        }

        if (!Decoder.TryDetect(_encoded.Span, _encoded.IsClosed))
            return false;

        _text = Decoder.IsUtf8 ? _encoded : new ByteQueue(isPooled: true, options.Limits.MaxTokenLength);
        if (!Decoder.IsUtf8)
        {
            Decoder.TrackOffsets();
        }
        else if (Decoder.HasByteOrderMark)
        {
            _text.Consume(Decoder.PreambleLength);
            _text.Compact();
        }

        return true;
    }

    private bool TryDecode()
    {
        if (_text == _encoded)
            return false;
        var status = Decoder.Decode(
            _encoded!.Span, _text!.Reserve(), _encoded.IsClosed, out int consumed, out int written);
        Lines.Buffer = _text.Bytes;
        _encoded.Consume(consumed);
        _text.Commit(written);
        _text.IsClosed = _encoded.IsClosed && status == OperationStatus.Done;
        return written > 0 || _text.IsClosed || status == OperationStatus.InvalidData;
    }
}
