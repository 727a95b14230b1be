using SchemaGen.Resources;

namespace SchemaGen.Tool.Files;

/// <summary>
/// Writes files whole or not at all.
/// Disposing it waits until every write under way has ended, or has removed its temporary file.
/// </summary>
internal sealed class OutputFiles(FileNames names, CancellationToken cancellation) : IDisposable
{
    private readonly object _gate = new();
    private int _writing;
    private bool _isClosed;

    /// <summary>
    /// Replaces a file with what <paramref name="write"/> gives, unless that throws or Ctrl+C comes first.
    /// </summary>
    public void Write(string path, Action<Stream> write) => Guard(path, () => AtomicFile.Write(path, stream =>
    {
        write(stream);
        cancellation.ThrowIfCancellationRequested();
    }));

    /// <summary>
    /// Writes files that belong together. Once it has begun, Ctrl+C does not stop it between two of them.
    /// </summary>
    public void WriteAll(string folder, IEnumerable<(string Path, byte[] Bytes)> files) => Guard(folder, () =>
    {
        Directory.CreateDirectory(folder);
        foreach (var (path, bytes) in files)
            AtomicFile.Write(path, stream => stream.Write(bytes));
    });

    public void Dispose()
    {
        lock (_gate)
        {
            _isClosed = true;
            while (_writing > 0)
                Monitor.Wait(_gate);
        }
    }

    private void Guard(string path, Action write)
    {
        lock (_gate)
        {
            cancellation.ThrowIfCancellationRequested();
            ObjectDisposedException.ThrowIf(_isClosed, this);
            _writing++;
        }

        try
        {
            write();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            string reason = e is UnauthorizedAccessException ? "Access is denied" : e.Message.TrimEnd('.');
            throw new IOException($"'{names.Shown(path)}' cannot be written: {reason}", e);
        }
        finally
        {
            lock (_gate)
            {
                _writing--;
                Monitor.PulseAll(_gate);
            }
        }
    }
}
