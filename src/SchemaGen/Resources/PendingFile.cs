using System.Runtime.InteropServices;

namespace SchemaGen.Resources;

/// <summary>
/// The new content of a file: a temporary file in the same folder, which has the old one's
/// permissions before it has any content.
/// </summary>
internal sealed class PendingFile : IDisposable
{
    private const int MostAttempts = 10;

    private readonly string _target;
    private readonly string? _temporary;

    public PendingFile(string path, bool isAsync)
    {
        string full = Path.GetFullPath(path);
        _target = LocalPaths.Real(full) ?? full;
        bool exists = File.Exists(full);
        if (exists && NeedsProbe(full))
        {
            // A rename would overrule a file's being read-only, and would put a plain file in the
            // place of a pipe or device.
            Content = new FileStream(
                full, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, 1, isAsync);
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

        for (int attempt = 1; !TryMoveIntoPlace(_temporary, isLastAttempt: attempt == MostAttempts); attempt++)
            Thread.Sleep((attempt - 1) * 5);
    }

    // On Windows, opening an ordinary file for writing would fail while somebody reads it.
    private static bool NeedsProbe(string path) => !RuntimeInformation.IsOSPlatform(OSPlatform.Windows)
        || path.StartsWith(@"\\.\", StringComparison.Ordinal)
        || File.GetAttributes(path).HasFlag(FileAttributes.ReadOnly);

    /// <summary>
    /// False if another save may have come between: it can create the file, and on Windows briefly holds it.
    /// </summary>
    private bool TryMoveIntoPlace(string temporary, bool isLastAttempt)
    {
        try
        {
            // On Windows, Replace carries over the access control list and the attributes.
            if (File.Exists(_target))
                File.Replace(temporary, _target, null);
            else
                File.Move(temporary, _target);
            return true;
        }
        catch (IOException) when (!isLastAttempt)
        {
            return false;
        }
    }
}
