using System.Buffers;

namespace SchemaGen.Writing;

/// <summary>
/// The end of the output stage: a stream or a buffer writer.
/// It can hold bytes back, so that a stream is written only asynchronously.
/// </summary>
internal sealed class OutputSink(Stream? stream, IBufferWriter<byte>? buffer) : Stream
{
    private const int BlockLength = 64 * 1024;

    // What is held back: first the runs that were not copied, each with the bytes that came
    // before it, and then the bytes since.
    private readonly Queue<ArraySegment<byte>> _runs = new();
    private MemoryStream? _held;

    public bool HoldsOutput { get; set; }

    /// <summary>Whether the writer stops to call <see cref="ReleaseAsync"/> when it <see cref="IsDue"/>.</summary>
    public bool IsPaced { get; init; }

    /// <summary>A block is being held back, and should be handed to the stream before more is written.</summary>
    public bool IsDue { get; private set; }

    /// <summary>
    /// After this nothing more reaches the target: an abandoned gzip stream must not get its trailer.
    /// </summary>
    public bool IsAbandoned { get; set; }

    /// <summary>
    /// The last attempt to reach the stream threw or was cancelled, so it is not known what the stream has.
    /// </summary>
    public bool IsInterrupted { get; set; }

    public long BytesHeld => _held?.Length ?? 0;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get =>
        throw new NotSupportedException(); set => throw new NotSupportedException();
    }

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
            IsDue |= IsPaced && _held.Length >= BlockLength;
        }
        else
        {
            IsInterrupted = true;
            Release();
            stream.Write(bytes);
            IsInterrupted = false;
        }
    }

    /// <summary>
    /// Holds bytes that will not change, without copying them. Only an asynchronous call delivers them.
    /// </summary>
    public void HoldInPlace(ArraySegment<byte> run)
    {
        if (_held is { Length: > 0 })
        {
            _runs.Enqueue(new ArraySegment<byte>(_held.ToArray()));
            _held.SetLength(0);
        }

        _runs.Enqueue(run);
        IsDue = IsPaced;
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

    /// <summary>Hands the stream what has been held back.</summary>
    public async ValueTask ReleaseAsync(CancellationToken cancellationToken)
    {
        IsInterrupted = true;
        if (_held is { Length: > 0 })
            _runs.Enqueue(new ArraySegment<byte>(_held.GetBuffer(), 0, (int)_held.Length));
        while (_runs.TryDequeue(out var run))
        {
            // In blocks, since a response body copies all that it is given before it makes its writer wait.
            for (int done = 0, count; done < run.Count; done += count)
            {
                cancellationToken.ThrowIfCancellationRequested();
                count = Math.Min(run.Count - done, 2 * BlockLength);
                var writing = stream!.WriteAsync(run.Array!, run.Offset + done, count, cancellationToken);
                await writing.OrCancelled(cancellationToken).ConfigureAwait(false);
            }
        }

        _held?.SetLength(0);
        IsInterrupted = false;
        IsDue = false;
    }

    public async ValueTask DeliverAsync(CancellationToken cancellationToken)
    {
        if (stream is null)
            return;
        await ReleaseAsync(cancellationToken).ConfigureAwait(false);
        IsInterrupted = true;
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
