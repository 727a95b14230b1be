namespace SchemaGen.Resources;

/// <summary>
/// Creates or replaces a file only once its new content is complete and on the disk, as every <c>Save</c> to a path
/// does. The file keeps its permissions, and a symbolic link stays a link: its target is replaced.
/// </summary>
public static class AtomicFile
{
    /// <summary>
    /// Lets <paramref name="write"/> fill a stream, and puts that at the path. If it throws, the old file stays whole.
    /// </summary>
    public static void Write(string path, Action<Stream> write)
    {
        using var file = new PendingFile(path, isAsync: false);
        write(file.Content);
        file.Commit();
    }

    /// <summary>As <see cref="Write"/>; cancelling leaves the old file whole too.</summary>
    public static async Task WriteAsync(
        string path, Func<Stream, Task> write, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var file = new PendingFile(path, isAsync: true);
        await write(file.Content).ConfigureAwait(false);
        cancellationToken.ThrowIfCancellationRequested();
        file.Commit();
    }
}
