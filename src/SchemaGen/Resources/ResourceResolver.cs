using SchemaGen.Diagnostics;

namespace SchemaGen.Resources;

/// <summary>
/// Decides which other files a document or schema may read, and opens them. Derive from it to serve embedded resources,
/// an archive or a network; the library itself has no network code. One resolver may be called from several threads.
/// </summary>
public abstract class ResourceResolver
{
    /// <summary>Opens nothing. It is the default for documents.</summary>
    public static ResourceResolver None { get; } = new NoResolver();

    /// <summary>
    /// Opens any file of this machine.
    /// It is the default for schemas, which you chose; do not give it to documents from others.
    /// </summary>
    public static ResourceResolver AnyLocalFile { get; } = new FileResolver(null);

    /// <summary>
    /// Opens the files in these folders and below. Neither <c>..</c>, an absolute path nor a symbolic link leads out of
    /// them. A relative reference from input that has no path is looked for in each folder in turn.
    /// </summary>
    public static ResourceResolver Files(params string[] folders) =>
        new FileResolver([.. (folders ?? throw new ArgumentNullException(nameof(folders))).Select(Path.GetFullPath)]);

    /// <summary>
    /// Opens a resource. Null means that it is not allowed, or not there;
    /// an <see cref="IOException"/> becomes a diagnostic.
    /// </summary>
    public abstract XmlResource? Open(ResourceRequest request);

    /// <summary>
    /// Opens a resource, or words why not, naming the <paramref name="option"/> that holds this resolver.
    /// </summary>
    internal XmlResource? TryOpen(ResourceRequest request, string option, out Fault? fault)
    {
        try
        {
            var resource = Open(request);
            fault = resource is null ? Explain(request, option) : null;
            return resource;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            fault = ResourceErrors.CannotRead(request.Location, e);
            return null;
        }
    }

    /// <summary>Why <see cref="Open"/> gave null.</summary>
    internal virtual Fault Explain(ResourceRequest request, string option) =>
        ResourceErrors.Declined(request.Reference, option);

    private sealed class NoResolver : ResourceResolver
    {
        public override XmlResource? Open(ResourceRequest request) => null;

        internal override Fault Explain(ResourceRequest request, string option) =>
            UriReferences.IsRemote(request.Location)
                ? ResourceErrors.NotLocal(request.Location, option)
                : ResourceErrors.NoResolver(request.Reference, option);
    }
}
