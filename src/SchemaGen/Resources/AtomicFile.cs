namespace SchemaGen.Resources;

/// <summary>
/// Replaces a file only once its new content is complete and on the disk. The content goes to a temporary file in the same folder,
/// which has the old file's permissions before it has any content, and is then renamed. A link stays a link: its target is replaced.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string _target;
    private readonly string? _temporary;
    private readonly FileStream _stream;

    private AtomicFile(string path, bool isAsync)
    {
        string full = Path.GetFullPath(path);
        _target = LocalPaths.Real(full) ?? full;
        bool exists = File.Exists(full);
        if (exists)
        {
            // A rename would overrule a file's being read-only, and would put a plain file in the place of a pipe or device.
            _stream = new FileStream(full, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, 1, isAsync);
            if (!_stream.CanSeek || Path.GetDirectoryName(_target) == "/dev")
                return;
            _stream.Dispose();
        }

        string folder = Path.GetDirectoryName(_target) ?? _target;
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"The folder of '{full}' does not exist.");
        _temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        _stream = FileStream.CreateLike(_temporary, exists ? _target : null, isAsync);
    }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new AtomicFile(path, isAsync: false);
        write(file._stream);
        file.Commit();
    }

    public static async Task WriteAsync(string path, Func<Stream, Task> write, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var file = new AtomicFile(path, isAsync: true);
        await write(file._stream).ConfigureAwait(false);
        cancellationToken.ThrowIfCancellationRequested();
        file.Commit();
    }

    public void Dispose()
    {
        try
        {
            _stream.Dispose();
        }
        finally
        {
            if (_temporary is not null)
                File.Delete(_temporary);
        }
    }

    private void Commit()
    {
        if (_temporary is null)
            return;
        _stream.Flush(flushToDisk: true);
        _stream.Dispose();

        // On Windows, Replace carries over the access control list and the attributes.
        if (File.Exists(_target))
            File.Replace(_temporary, _target, null);
        else
            File.Move(_temporary, _target);
    }
}
