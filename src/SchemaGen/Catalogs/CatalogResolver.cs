using System.Collections.Concurrent;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;

namespace SchemaGen.Catalogs;

/// <summary>
/// Opens what a catalog maps, and the modules that those files refer to. All else goes to another resolver.
/// </summary>
internal sealed class CatalogResolver(XmlCatalog catalog, ResourceResolver inner) : ResourceResolver
{
    // For each file that the catalog has supplied, the folder in which its own references may be followed.
    private readonly ConcurrentDictionary<string, string> _homes = new();

    public override XmlResource? Open(ResourceRequest request)
    {
        if (catalog.Match(request ?? throw new ArgumentNullException(nameof(request))) is not { } match)
            return OpenModule(request) ?? inner.Open(request);
        if (UriReferences.IsRemote(match.Location))
            return inner.Open(request with { Reference = match.Location });
        return LocalPaths.Full("", match.Location) is { } path
            ? Remember(ResolverFor(match).OpenPath(path, catalog.Location), HomeOf(match))
            : null;
    }

    internal override Fault Explain(ResourceRequest request, string option)
    {
        if (catalog.Match(request) is not { } match)
            return inner.Explain(request, option);
        var mapped = request with { Reference = UriReferences.ToUri(match.Location), BaseUri = catalog.Location };
        return (UriReferences.IsRemote(match.Location) ? inner : ResolverFor(match)).Explain(mapped, option);
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? path;

    private static FileResolver ResolverFor(CatalogMatch match) =>
        new(match.RewritePrefix is null ? null : [FolderOf(match.RewritePrefix)]);

    private string HomeOf(CatalogMatch match)
    {
        string target = match.RewritePrefix ?? match.Location;
        string catalogFolder = FolderOf(catalog.Location);
        return LocalPaths.IsWithin(target, catalogFolder) ? catalogFolder : FolderOf(target);
    }

    // Not for XInclude, where a document chooses its own base.
    private XmlResource? OpenModule(ResourceRequest request) =>
        request is { Kind: not ResourceKind.Include, BaseUri: { } referrer }
            && _homes.TryGetValue(referrer, out string? home)
            ? Remember(new FileResolver([home]).Open(request), home)
            : null;

    private XmlResource? Remember(XmlResource? resource, string home)
    {
        if (resource is not null)
            _homes[resource.Location] = home;
        return resource;
    }
}
