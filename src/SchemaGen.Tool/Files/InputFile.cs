namespace SchemaGen.Tool.Files;

/// <summary>
/// A file or pipe that is being read. It can start again, a pipe too while what has been read of it is small, and it
/// heeds Ctrl+C even while a pipe is silent.
/// </summary>
internal sealed class InputFile(string path, Stream source, CancellationToken cancellation) : Stream
{
    public const int MostKept = 64 * 1024 * 1024;

    // What a pipe has given so far; null for a file, and once that is more than MostKept.
    private MemoryStream? _kept = source.CanSeek ? null : new MemoryStream();
    private long _position;

    // A terminal that is read again after its end waits for another Ctrl+D.
    private bool _hasEnded;

    public string Path => path;

    /// <summary>The folder in which the document lies; null for a pipe or standard input.</summary>
    public string? Folder { get; private init; }

    /// <summary>Is told how far the reading has come, in bytes.</summary>
    public Action<long>? OnRead { get; set; }

    public bool CanRestart => source.CanSeek || _kept is not null;

    public override bool CanRead => true;

    public override bool CanSeek => source.CanSeek;

    public override bool CanWrite => false;

    public override long Length => source.Length;

    public override long Position { get => _position; set => _position = source.Position = value; }

    public static InputFile Open(string path, Invocation run)
    {
        if (path == run.Names.StandardInput)
            return new InputFile(path, run.Shell.In, run.Cancellation);

        var file = new FileStream(
            path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 0, FileOptions.SequentialScan);
        return new InputFile(path, file, run.Cancellation)
        {
            Folder = file.CanSeek ? System.IO.Path.GetDirectoryName(path) : null,
        };
    }

    /// <summary>Goes back to the first byte.</summary>
    public InputFile Restart()
    {
        if (source.CanSeek)
        {
            source.Position = 0;
        }
        else if (_kept is null)
        {
            throw new IOException(
                $"More than {MostKept >> 20} MB come before the root element, which is too much for a pipe; "
                    + "give a file, or --schema");
        }

        _position = 0;
        return this;
    }

    /// <summary>Ends a pipe where it has been read to, so that reading it again cannot wait for more.</summary>
    public void StopWaiting() => _hasEnded = true;

    public override int Read(byte[] buffer, int offset, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        int read = source.CanSeek ? source.Read(buffer, offset, count) : ReadPipe(buffer, offset, count);
        _position += read;
        OnRead?.Invoke(_position);
        return read;
    }

    public override long Seek(long offset, SeekOrigin origin) => _position = source.Seek(offset, origin);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    private int ReadPipe(byte[] buffer, int offset, int count)
    {
        if (_kept is not null && _position < _kept.Length)
        {
            _kept.Position = _position;
            return _kept.Read(buffer, offset, count);
        }

        if (_hasEnded || count == 0)
            return 0;

        int read = source.ReadAsync(buffer, offset, count, cancellation)
            .WaitAsync(cancellation)
            .GetAwaiter()
            .GetResult();
        _hasEnded = read == 0;
        if (_position + read > MostKept)
            _kept = null;
        _kept?.Write(buffer, offset, read);
        return read;
    }
}
