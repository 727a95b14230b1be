namespace SchemaGen.Resources;

/// <summary>
/// Resolves references as RFC 3986 does, without looking at the disk. Local files are named by paths, not by file:
/// URIs, so that a base may hold spaces, '#' and '%' as they are. <see cref="Uri"/> is not used: it guesses at such
/// paths, and takes no relative base.
/// </summary>
internal static class UriReferences
{
    /// <summary>
    /// A path for a local file, with escapes undone and backslashes taken as separators; otherwise a URI.
    /// Relative if both inputs are.
    /// </summary>
    public static string Resolve(string? baseUri, string reference)
    {
        reference = reference.Trim(' ', '\t', '\n', '\r');
        baseUri ??= "";
        if (IsRemote(reference) || (IsRemote(baseUri) && SchemeLength(reference) == 0))
            return Combine(baseUri, IsRemote(reference) ? reference : reference.Replace('\\', '/'));

        string basePath = IsFileUri(baseUri) ? ToPath(baseUri)
            : LocalPaths.IsWindows ? baseUri.Replace('\\', '/')
            : baseUri;
        string path = ToPath(reference);
        if (path.Length == 0)
            path = basePath;
        else if (RootLength(path) == 0)
            path = basePath.Substring(0, basePath.LastIndexOf('/') + 1) + path;
        return RemoveDots(path, RootLength(path)).Replace('/', Path.DirectorySeparatorChar);
    }

    /// <summary>
    /// Resolves a URI reference against another, which may itself be relative. Escapes stay as they are.
    /// </summary>
    public static string Combine(string baseUri, string reference)
    {
        var (origin, path, tail) = Split(reference);
        if (SchemeLength(reference) > 0)
            return origin + (path.StartsWith("/", StringComparison.Ordinal) ? RemoveDots(path, 1) : path) + tail;

        var (baseOrigin, basePath, baseTail) = Split(baseUri);
        if (origin.Length > 0)
        {
            baseOrigin = baseUri.Substring(0, SchemeLength(baseUri)) + origin;
        }
        else if (path.Length == 0)
        {
            return baseOrigin + basePath
                + (tail.StartsWith("?", StringComparison.Ordinal) ? "" : baseTail.Split('#')[0]) + tail;
        }
        else if (path[0] != '/')
        {
            path = (basePath.Length == 0 && baseOrigin.Contains("//")
                ? "/"
                : basePath.Substring(0, basePath.LastIndexOf('/') + 1))
                + path;
        }

        return baseOrigin + RemoveDots(path, path.StartsWith("/", StringComparison.Ordinal) ? 1 : 0) + tail;
    }

    /// <summary>
    /// The reference that <see cref="Resolve"/> turns back into this location: a file: URI for a full path.
    /// </summary>
    public static string ToUri(string location)
    {
        if (SchemeLength(location) > 0)
            return location;
        string path = location.Replace(Path.DirectorySeparatorChar, '/');
        int root = RootLength(path);
        string rest = string.Join("/", path.Substring(root).Split('/').Select(Uri.EscapeDataString));
        return root switch
        {
            0 => rest,
            1 => "file:///" + rest,
            2 => "file://" + rest,
            _ => "file:///" + path.Substring(0, root) + rest,
        };
    }

    /// <summary>
    /// A reference that leads from one location to another: relative if they have the same root, else absolute.
    /// </summary>
    public static string Relative(string from, string to)
    {
        var (fromOrigin, fromPath, _) = Split(ToUri(from));
        var (origin, path, tail) = Split(ToUri(to));
        string[] folders = fromPath.Split('/');
        string[] segments = path.Split('/');
        int shared = folders.Take(folders.Length - 1)
            .Zip(segments.Take(segments.Length - 1), (a, b) => a == b)
            .TakeWhile(same => same)
            .Count();
        bool onOtherDrive = shared == 1 && segments[1] is [_, ':'];
        if (origin != fromOrigin
            || (origin.Length > 0 && shared == 0)
            || onOtherDrive
            || folders.Skip(shared).Contains(".."))
        {
            return origin + path + tail;
        }

        string relative = string.Join(
            "/", Enumerable.Repeat("..", folders.Length - 1 - shared).Concat(segments.Skip(shared)));
        return (relative is "" or ['/', ..] || SchemeLength(relative) > 0 ? "./" : "") + relative + tail;
    }

    /// <summary>True for a URI that names no file of this machine.</summary>
    public static bool IsRemote(string location) => SchemeLength(location) > 0 && !IsFileUri(location);

    /// <summary>The length of the scheme with its colon, or 0. One letter is a drive.</summary>
    public static int SchemeLength(string reference)
    {
        for (int i = 0; i < reference.Length; i++)
        {
            char c = reference[i];
            if (!IsLetter(c) && (i == 0 || c is not ((>= '0' and <= '9') or '+' or '-' or '.')))
                return c == ':' && i > 1 ? i + 1 : 0;
        }

        return 0;
    }

    // A file: URI with a host is a share on Windows, and remote elsewhere.
    private static bool IsFileUri(string uri) => uri.StartsWith("file:", StringComparison.OrdinalIgnoreCase)
        && (LocalPaths.IsWindows || Split(uri).Origin.Substring(5).ToUpperInvariant() is "" or "//" or "//LOCALHOST");

    private static string ToPath(string reference)
    {
        string path = reference.Replace('\\', '/');
        if (IsFileUri(path))
        {
            string origin = Split(path).Origin;
            path = path.Substring(origin.Substring(5).ToUpperInvariant() is "//" or "//LOCALHOST" ? origin.Length : 5);
            if (LocalPaths.IsWindows && path is ['/', _, ':', ..])
                path = path.Substring(1);
        }

        return Uri.UnescapeDataString(path);
    }

    // Scheme and authority; path; query and fragment.
    private static (string Origin, string Path, string Tail) Split(string uri)
    {
        int start = SchemeLength(uri);
        int end = uri.AsSpan().IndexOfAny('?', '#') is >= 0 and int mark ? mark : uri.Length;
        if (uri.AsSpan(start).StartsWith("//".AsSpan()))
            start = uri.IndexOf('/', start + 2, end - start - 2) is >= 0 and int slash ? slash : end;
        return (uri.Substring(0, start), uri.Substring(start, end - start), uri.Substring(end));
    }

    private static int RootLength(string path) => path switch
    {
        ['/', '/', ..] when LocalPaths.IsWindows => 2,
        ['/', ..] => 1,
        [var drive, ':', '/', ..] when IsLetter(drive) => 3,
        _ => 0,
    };

    // RFC 3986, 5.2.4; but a relative path keeps the ".." that climb above its start.
    private static string RemoveDots(string path, int rootLength)
    {
        var kept = new List<string>();
        string[] segments = path.Substring(rootLength).Split('/');
        foreach (string segment in segments)
        {
            if (segment == ".." && kept is [.., not ".."])
                kept.RemoveAt(kept.Count - 1);
            else if (segment != "." && (segment != ".." || rootLength == 0))
                kept.Add(segment);
        }

        if (segments[segments.Length - 1] is "." or "..")
            kept.Add("");
        return path.Substring(0, rootLength) + string.Join("/", kept);
    }

    private static bool IsLetter(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');
}
