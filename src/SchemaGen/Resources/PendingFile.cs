namespace SchemaGen.Resources;

/// <summary>The new content of a file: a temporary file in the same folder, which has the old one's permissions before it has any content.</summary>
internal sealed class PendingFile : IDisposable
{
    private readonly string _target;
    private readonly string? _temporary;

    public PendingFile(string path, bool isAsync)
    {
        string full = Path.GetFullPath(path);
        _target = LocalPaths.Real(full) ?? full;
        bool exists = File.Exists(full);
        if (exists)
        {
            // A rename would overrule a file's being read-only, and would put a plain file in the place of a pipe or device.
            Content = new FileStream(full, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, 1, isAsync);
            if (!Content.CanSeek || Path.GetDirectoryName(_target) == "/dev")
                return;
            Content.Dispose();
        }

        string folder = Path.GetDirectoryName(_target) ?? _target;
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"The folder of '{full}' does not exist.");
        _temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        Content = FileStream.CreateLike(_temporary, exists ? _target : null, isAsync);
    }

    public FileStream Content { get; }

    public void Dispose()
    {
        try
        {
            Content.Dispose();
        }
        finally
        {
            if (_temporary is not null)
                File.Delete(_temporary);
        }
    }

    public void Commit()
    {
        if (_temporary is null)
            return;

        // A StreamWriter around the stream may have closed it.
        using (var written = Content.CanWrite ? Content : new FileStream(_temporary, FileMode.Open, FileAccess.Write))
            written.Flush(flushToDisk: true);

        // On Windows, Replace carries over the access control list and the attributes.
        if (File.Exists(_target))
            File.Replace(_temporary, _target, null);
        else
            File.Move(_temporary, _target);
    }
}
