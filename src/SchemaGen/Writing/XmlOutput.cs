using System.Buffers;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>
/// The output stage: runs of UTF-8 go into a buffer, then through the target encoding and gzip to the sink.
/// It escapes on request and checks nothing; the runs together must be well-formed XML. The target is never closed.
/// </summary>
internal sealed class XmlOutput : IDisposable
{
    private const int BufferSize = 32 * 1024;

    private static readonly ByteSet TextEscapes = new(b => b is '<' or '>' or '&' or '\r');
    private static readonly ByteSet ValueEscapes = new(b => b is '<' or '&' or '"' or '\'' or '\r' or '\n' or '\t');

    private readonly OutputSink _sink;
    private readonly GZipStream? _gzip;
    private readonly MarkupEncoder? _encoder;
    private byte[] _buffer = ArrayPool<byte>.Shared.Rent(BufferSize);
    private int _length;

    public XmlOutput(Stream target, OutputEncoding encoding, CompressionLevel? gzip = null)
        : this(new OutputSink(target, null), encoding, gzip)
    {
    }

    public XmlOutput(IBufferWriter<byte> target, OutputEncoding encoding, CompressionLevel? gzip = null)
        : this(new OutputSink(null, target), encoding, gzip)
    {
    }

    public XmlOutput(OutputSink sink, OutputEncoding encoding, CompressionLevel? gzip, bool isXml11 = false)
    {
        _sink = sink;
        _gzip = gzip is { } level ? new GZipStream(sink, level, leaveOpen: true) : null;
        if (encoding.Handler != UnicodeHandler.Utf8 || isXml11)
            _encoder = new MarkupEncoder(encoding.Handler, (Stream?)_gzip ?? sink, isXml11);
        if (encoding.ByteOrderMark)
            Write("\uFEFF"u8);
    }

    /// <summary>While true, nothing reaches a stream until it is flushed.</summary>
    public bool HoldsOutput { get => _sink.HoldsOutput; set => _sink.HoldsOutput = value; }

    /// <inheritdoc cref="OutputSink.IsDue"/>
    public bool IsDue => _sink.IsDue;

    public long BytesPending => _length + _sink.BytesHeld;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(byte b)
    {
        if (_length == _buffer.Length)
            Drain();
        _buffer[_length++] = b;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<byte> utf8)
    {
        if (utf8.TryCopyTo(_buffer.AsSpan(_length)))
            _length += utf8.Length;
        else
            WriteLong(utf8);
    }

    public void Write(string text)
    {
        for (var rest = text.AsSpan(); ; Drain())
        {
            var status = CodePoints.FromUtf16(
                rest, _buffer.AsSpan(_length), isFinal: true, out int consumed, out int written);
            _length += written;
            rest = rest.Slice(consumed);
            if (status == OperationStatus.Done)
                return;
            if (status == OperationStatus.InvalidData)
                throw WritingErrors.ForbiddenCharacter(rest[0]).ToException();
        }
    }

    /// <summary>
    /// Writes whole characters of the document's own source, whose line ends and controls stay as they are in XML 1.1
    /// too. The source never changes, so a sink that holds its output back need not copy it.
    /// </summary>
    public void WriteOwnSource(ReadOnlyMemory<byte> source)
    {
        if (HoldsOutput
            && source.Length >= BufferSize
            && _encoder is null
            && _gzip is null
            && MemoryMarshal.TryGetArray(source, out var run))
        {
            Drain();
            _sink.HoldInPlace(run);
            return;
        }

        var utf8 = source.Span;
        if (_encoder is not { EscapesControls: true })
        {
            Write(utf8);
            return;
        }

        Drain();
        _encoder.EscapesControls = false;
        Write(utf8);
        Drain();
        _encoder.EscapesControls = true;
    }

    /// <summary>Writes character data so that it reads back the same, carriage returns included.</summary>
    public void WriteText(ReadOnlySpan<byte> utf8) => WriteEscaped(utf8, TextEscapes, 0);

    /// <summary>
    /// Writes what goes between the quotes, so that normalisation leaves its tabs and line ends alone.
    /// </summary>
    public void WriteAttributeValue(ReadOnlySpan<byte> utf8, byte quote = (byte)'"') =>
        WriteEscaped(utf8, ValueEscapes, quote == '"' ? (byte)'\'' : (byte)'"');

    /// <summary>
    /// Writes a CDATA section with its delimiters, broken in two wherever the text holds "]]&gt;" or a carriage return.
    /// </summary>
    public void WriteCData(ReadOnlySpan<byte> utf8)
    {
        Write("<![CDATA["u8);
        for (int i; (i = utf8.IndexOfAny((byte)'>', (byte)'\r')) >= 0; utf8 = utf8.Slice(i + 1))
        {
            var before = utf8.Slice(0, i);
            Write(before);
            Write(utf8[i] == '\r' ? "]]>&#xD;<![CDATA["u8 : before.EndsWith("]]"u8) ? "]]><![CDATA[>"u8 : ">"u8);
        }

        Write(utf8);
        Write("]]>"u8);
    }

    public void Flush()
    {
        Push(isFinal: false);
        _sink.Deliver();
    }

    public ValueTask FlushAsync(CancellationToken cancellationToken) => PushAsync(isFinal: false, cancellationToken);

    /// <summary>
    /// Ends the encoding's shift state and the gzip stream, and flushes. Nothing may be written afterwards.
    /// </summary>
    public void Complete()
    {
        Push(isFinal: true);
        _sink.Deliver();
    }

    public ValueTask CompleteAsync(CancellationToken cancellationToken) => PushAsync(isFinal: true, cancellationToken);

    /// <summary>Drops whatever has not been flushed.</summary>
    public void Dispose()
    {
        if (_sink.IsAbandoned)
            return;
        _sink.IsAbandoned = true;
        _gzip?.Dispose();
        _sink.Dispose();
        ArrayPool<byte>.Shared.Return(_buffer);
        _buffer = [];
        _length = 0;
    }

    private static ReadOnlySpan<byte> Escape(byte b) => (char)b switch
    {
        '<' => "&lt;"u8,
        '>' => "&gt;"u8,
        '&' => "&amp;"u8,
        '"' => "&quot;"u8,
        '\'' => "&apos;"u8,
        '\r' => "&#xD;"u8,
        '\n' => "&#xA;"u8,
        _ => "&#x9;"u8,
    };

    private void WriteEscaped(ReadOnlySpan<byte> utf8, ByteSet escapes, byte except)
    {
        for (int i; (i = escapes.IndexIn(utf8)) >= 0; utf8 = utf8.Slice(i + 1))
        {
            Write(utf8.Slice(0, i));
            Write(utf8[i] == except ? utf8.Slice(i, 1) : Escape(utf8[i]));
        }

        Write(utf8);
    }

    private void WriteLong(ReadOnlySpan<byte> utf8)
    {
        Drain();
        if (_encoder is null && utf8.Length >= _buffer.Length)
        {
            Emit(utf8);
            return;
        }

        for (int room; (room = _buffer.Length - _length) < utf8.Length; utf8 = utf8.Slice(room))
        {
            Write(utf8.Slice(0, room));
            Drain();
        }

        Write(utf8);
    }

    private void Push(bool isFinal)
    {
        Drain(isFinal);
        if (isFinal)
            _gzip?.Dispose();
        else
            _gzip?.Flush();
    }

    private ValueTask PushAsync(bool isFinal, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        bool held = HoldsOutput;
        HoldsOutput = true;
        Push(isFinal);
        HoldsOutput = held;
        return _sink.DeliverAsync(cancellationToken);
    }

    private void Drain(bool isFinal = false)
    {
        if (_sink.IsAbandoned)
            throw new ObjectDisposedException(nameof(XmlOutput));

        // The buffer may end inside a character, which then waits for its other bytes.
        var pending = _buffer.AsSpan(0, _length);
        var rest = pending.Slice(_encoder?.Write(pending, isFinal) ?? Emit(pending));
        rest.CopyTo(_buffer);
        _length = rest.Length;
    }

    private int Emit(ReadOnlySpan<byte> bytes)
    {
        if (_gzip is not null)
            _gzip.Write(bytes);
        else if (!bytes.IsEmpty)
            _sink.Put(bytes);
        return bytes.Length;
    }
}
