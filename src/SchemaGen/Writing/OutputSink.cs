using System.Buffers;

namespace SchemaGen.Writing;

/// <summary>The end of the output stage: a stream or a buffer writer. It can hold bytes back, so that a stream is written only asynchronously.</summary>
internal sealed class OutputSink(Stream? stream, IBufferWriter<byte>? buffer) : Stream
{
    private MemoryStream? _held;

    public bool HoldsOutput { get; set; }

    /// <summary>After this nothing more reaches the target: an abandoned gzip stream must not get its trailer.</summary>
    public bool IsAbandoned { get; set; }

    /// <summary>The last attempt to reach the stream threw or was cancelled, so it is not known what the stream has.</summary>
    public bool IsInterrupted { get; set; }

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
            IsInterrupted = true;
            Release();
            stream.Write(bytes);
            IsInterrupted = false;
        }
    }

    /// <summary>Does nothing, as gzip calls it; see <see cref="Deliver"/>.</summary>
    public override void Flush()
    {
    }

    public void Deliver()
    {
        IsInterrupted = true;
        Release();
        stream?.Flush();
        IsInterrupted = false;
    }

    public async ValueTask DeliverAsync(CancellationToken cancellationToken)
    {
        if (stream is null)
            return;
        IsInterrupted = true;
        if (_held is { Length: > 0 })
        {
            var writing = stream.WriteAsync(_held.GetBuffer(), 0, (int)_held.Length, cancellationToken);
            await writing.OrCancelled(cancellationToken).ConfigureAwait(false);
            _held.SetLength(0);
        }

        await stream.FlushAsync(cancellationToken).OrCancelled(cancellationToken).ConfigureAwait(false);
        IsInterrupted = false;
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
