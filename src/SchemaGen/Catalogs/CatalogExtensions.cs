using SchemaGen.Diagnostics;
using SchemaGen.Resources;

namespace SchemaGen.Catalogs;

/// <summary>Puts an OASIS catalog in front of a resolver.</summary>
public static class CatalogExtensions
{
    /// <summary>
    /// A resolver that asks the catalog first; of several catalogs, the one added last. The local files that it maps
    /// may be read wherever they lie, and so may the modules that they refer to, within the catalog's folder or else
    /// their own.
    /// </summary>
    /// <exception cref="SchemaGenException">The file is missing, ill-formed or no catalog.</exception>
    public static ResourceResolver WithCatalog(this ResourceResolver resolver, string path) =>
        resolver.WithCatalog(XmlCatalog.Load(path));

    /// <summary>As <see cref="WithCatalog(ResourceResolver, string)"/>, for a catalog that is already loaded.</summary>
    public static ResourceResolver WithCatalog(this ResourceResolver resolver, XmlCatalog catalog) =>
        new CatalogResolver(
            catalog ?? throw new ArgumentNullException(nameof(catalog)),
            resolver ?? throw new ArgumentNullException(nameof(resolver)));
}
