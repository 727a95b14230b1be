using System.Buffers;

namespace SchemaGen.Writing;

/// <summary>The end of the output stage: a stream or a buffer writer. It can hold bytes back, so that a stream is written only asynchronously.</summary>
internal sealed class OutputSink(Stream? stream, IBufferWriter<byte>? buffer) : Stream
{
    private MemoryStream? _held;

    public bool HoldsOutput { get; set; }

    /// <summary>After this nothing more reaches the target: an abandoned gzip stream must not get its trailer.</summary>
    public bool IsAbandoned { get; set; }

    public long BytesHeld => _held?.Length ?? 0;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(byte[] bytes, int offset, int count) => Put(bytes.AsSpan(offset, count));

    public void Put(ReadOnlySpan<byte> bytes)
    {
        if (IsAbandoned)
            return;
        if (stream is null)
        {
            buffer!.Write(bytes);
        }
        else if (HoldsOutput)
        {
            (_held ??= new MemoryStream()).Write(bytes);
        }
        else
        {
            Release();
            stream.Write(bytes);
        }
    }

    /// <summary>Does nothing, as gzip calls it; see <see cref="Deliver"/>.</summary>
    public override void Flush()
    {
    }

    public void Deliver()
    {
        Release();
        stream?.Flush();
    }

    public async ValueTask DeliverAsync(CancellationToken cancellationToken)
    {
        if (stream is null)
            return;
        if (_held is { Length: > 0 })
        {
            await stream.WriteAsync(_held.GetBuffer(), 0, (int)_held.Length, cancellationToken).ConfigureAwait(false);
            _held.SetLength(0);
        }

        await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    public override int Read(byte[] bytes, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private void Release()
    {
        if (_held is not { Length: > 0 })
            return;
        _held.WriteTo(stream!);
        _held.SetLength(0);
    }
}
