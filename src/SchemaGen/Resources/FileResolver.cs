using SchemaGen.Diagnostics;

namespace SchemaGen.Resources;

/// <summary>Opens local files.</summary>
/// <param name="folders">The full paths of the folders that it stays in; null for no bounds.</param>
internal sealed class FileResolver(string[]? folders) : ResourceResolver
{
    public override XmlResource? Open(ResourceRequest request)
    {
        foreach (string path in Candidates(request ?? throw new ArgumentNullException(nameof(request))))
        {
            if (OpenPath(path, request.BaseUri) is { } resource)
                return resource;
        }

        return null;
    }

    /// <summary>Opens a full path, if it is allowed and there.</summary>
    public XmlResource? OpenPath(string path, string? referrer)
    {
        if (Admit(path, referrer) is not { } real || new FileInfo(real) is not { Exists: true } file)
            return null;

        // Pipes and devices have no length, and opening or reading one might never end.
        var content = file.Length == 0 ? Stream.Null : SharedFile.OpenRead(real);
        return new XmlResource(path, content) { Identity = real };
    }

    // Says "missing" only of files that may be read, so that a document learns nothing of the others.
    internal override Fault Explain(ResourceRequest request, string option) =>
        Candidates(request).FirstOrDefault() switch
        {
            null when UriReferences.IsRemote(request.Location) => ResourceErrors.NotLocal(request.Location, option),
            null => folders is []
                ? ResourceErrors.NoResolver(request.Reference, option)
                : ResourceErrors.Missing(request.Reference),
            var path when Admit(path, request.BaseUri) is not null => ResourceErrors.Missing(path),
            var path =>
                folders is null ? ResourceErrors.NotLocal(path, option) : ResourceErrors.OutsideFolders(path, option),
        };

    private IEnumerable<string> Candidates(ResourceRequest request)
    {
        string location = request.Location;
        if (UriReferences.IsRemote(location) || (request.Reference.Length == 0 && request.Kind == ResourceKind.Schema))
            return [];

        // A '%' may be an escape, as the specifications say, or part of the file's name, as its author saw it.
        string[] spellings = request.Reference.Contains("%")
            ? [location, UriReferences.Resolve(request.BaseUri, request.Reference.Replace("%", "%25"))]
            : [location];
        string[] starts = string.IsNullOrEmpty(request.BaseUri) && folders is not null ? folders : [""];
        return spellings.SelectMany(path => starts.Select(start => LocalPaths.Full(start, path))).OfType<string>();
    }

    // The path with its links resolved, if it may be read.
    private string? Admit(string path, string? referrer)
    {
        // Even looking at a path on a Windows share talks to its host.
        if (LocalPaths.ShareOf(path) is { } share
            && !(folders ?? [referrer ?? ""]).Any(known => LocalPaths.IsWithin(known, share)))
        {
            return null;
        }

        string? real = LocalPaths.Real(path);
        if (folders is null)
            return real ?? path;
        return real is not null
            && folders.Any(folder => LocalPaths.Real(folder) is { } root && LocalPaths.IsWithin(real, root))
            ? real
            : null;
    }
}
