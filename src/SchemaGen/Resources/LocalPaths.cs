namespace SchemaGen.Resources;

/// <summary>Where a path really leads, and whether that is inside a folder.</summary>
internal static class LocalPaths
{
    private const int MostLinks = 40;
    private const int LongestPath = 32767;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    public static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    /// <summary>The full path, or null for text that cannot be one.</summary>
    public static string? Full(string folder, string path)
    {
        try
        {
            return path.Length > LongestPath ? null : Path.GetFullPath(Path.Combine(folder, path));
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException or PathTooLongException)
        {
            return null;
        }
    }

    /// <summary>The <c>\\host\share</c> of a Windows network or device path, or null.</summary>
    public static string? ShareOf(string fullPath) =>
        IsWindows && fullPath.StartsWith(@"\\", StringComparison.Ordinal) ? Path.GetPathRoot(fullPath) : null;

    public static bool IsWithin(string path, string folder)
    {
        string root = folder.TrimEnd(Separators);
        return path.StartsWith(root, IsWindows ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
            && (path.Length == root.Length || Separators.Contains(path[root.Length]));
    }

    /// <summary>
    /// A full path with every link in it followed. Null for a loop of links, or a link that this runtime cannot read.
    /// </summary>
    public static string? Real(string fullPath)
    {
        var ahead = new Stack<string>();
        string current = Enter(fullPath, "", ahead);
        int links = 0;
        while (ahead.TryPop(out string? segment))
        {
            string next = segment == ".." ? Path.GetDirectoryName(current) ?? current : Path.Combine(current, segment);
            string? target = new FileInfo(next).LinkTarget;
            if (target is not null && (target.Length == 0 || ++links > MostLinks))
                return null;
            current = target is null ? next : Enter(target, current, ahead);
        }

        return current;
    }

    // Queues the segments of a path, and gives the folder from which they start.
    private static string Enter(string path, string current, Stack<string> ahead)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string[] segments = path.Substring(root.Length).Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        for (int i = segments.Length - 1; i >= 0; i--)
        {
            if (segments[i] != ".")
                ahead.Push(segments[i]);
        }

        return root.Length > 0 ? root : current;
    }
}
