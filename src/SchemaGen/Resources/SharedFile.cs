namespace SchemaGen.Resources;

/// <summary>The one way in which files are opened for reading.</summary>
internal static class SharedFile
{
    /// <summary>
    /// A stream with no buffer of its own. On Windows, a save can replace the file only if its readers allow deleting.
    /// </summary>
    public static FileStream OpenRead(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 1, FileOptions.SequentialScan);
}
