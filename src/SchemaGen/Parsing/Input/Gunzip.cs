using System.IO.Compression;
using SchemaGen.Diagnostics;

namespace SchemaGen.Parsing.Input;

/// <summary>
/// The stage that undoes gzip.
/// It does no I/O: <see cref="GZipStream"/> reads from a queue, and resumes once that has more.
/// </summary>
internal sealed class Gunzip : IDisposable
{
    private const int LongestStep = 64 * 1024;
    private readonly ByteQueue _source;
    private readonly ByteQueue _target;
    private readonly ReadLimits _limits;
    private readonly Feeder _feeder;
    private readonly GZipStream _inflater;
    private long _produced;

    public Gunzip(ByteQueue source, ByteQueue target, ReadLimits limits)
    {
        _source = source;
        _target = target;
        _limits = limits;
        _feeder = new Feeder(source);
        _inflater = new GZipStream(_feeder, CompressionMode.Decompress);
    }

    public Fault? Fault { get; private set; }

    public static bool IsGzip(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    /// <summary>
    /// Adds to the target, closes it or sets <see cref="Fault"/>; false when the source must have more first.
    /// </summary>
    public bool TryAdvance()
    {
        try
        {
            var room = _target.Reserve();
            int count = Inflate(room.Array!, room.Offset, Math.Min(room.Count, LongestStep));
            _produced += count;
            if (_produced > _limits.MaxExpansion && _produced > (double)_feeder.Fed * _limits.MaxCompressionRatio)
                Fault = LimitErrors.Compression(_limits.MaxExpansion, _limits.MaxCompressionRatio);
            else if (count > 0)
                _target.Commit(count);
            else if (_source.IsClosed)
                Finish();
            else
                return false;
        }
        catch (InvalidDataException)
        {
            Fault = SyntaxErrors.Gzip();
        }

        return true;
    }

    public void Dispose() => _inflater.Dispose();

    private int Inflate(byte[] buffer, int offset, int count)
    {
        _feeder.HasRunDry = false;
        try
        {
            return _inflater.Read(buffer, offset, count);
        }
        catch (InvalidDataException) when (_feeder.HasRunDry)
        {
            // Under System.IO.Compression.UseStrictValidation, an empty queue is taken for a cut
            // stream. Reading can go on.
            return 0;
        }
    }

    // GZipStream does not tell a cut stream from a whole one. Padding does: after a whole one it is ignored, and else
    // it gives text, fails a check or is not enough. Zeros would complete a cut length.
    private void Finish()
    {
        _source.Append([0xFF, 0xFF]);
        if (Inflate(new byte[1], 0, 1) > 0 || _feeder.HasRunDry)
            Fault = SyntaxErrors.Gzip();
        else
            _target.IsClosed = true;
    }

    private sealed class Feeder(ByteQueue queue) : MemoryStream
    {
        public long Fed { get; private set; }

        public bool HasRunDry { get; set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            count = Math.Min(count, queue.Length);
            queue.Span.Slice(0, count).CopyTo(buffer.AsSpan(offset));
            queue.Consume(count);
            Fed += count;
            HasRunDry = count == 0;
            return count;
        }
    }
}
