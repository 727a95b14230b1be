using SchemaGen.Dtd;
using SchemaGen.Resources;

namespace SchemaGen.Schemas.Dtd;

/// <summary>A file of a DTD, with the reference by which it was reached. The first has none.</summary>
internal sealed record DtdModule(string Location, string? From, string? Reference, Func<byte[]> Bytes);

/// <summary>
/// What a reader needs of a loaded or generated DTD: its declarations, and its text. The text is parsed again only for
/// a document whose internal subset could switch sections or redefine entities. As a resolver it opens the files that
/// it keeps.
/// </summary>
/// <param name="declarations">Ready for use.</param>
/// <param name="modules">Empty for a DTD that was built in code.</param>
/// <param name="others">
/// Opens the entities that the DTD declares but loading it did not need; null in a generated set.
/// </param>
internal sealed class DtdSource(
    DocumentTypeDefinition declarations, IReadOnlyList<DtdModule> modules, ResourceResolver? others) : ResourceResolver
{
    public DocumentTypeDefinition Declarations => declarations;

    public IEnumerable<string> Locations => modules.Select(module => module.Location);

    public XmlResource? OpenText() => modules.Count == 0 ? null : Open(modules[0]);

    public override XmlResource? Open(ResourceRequest request) =>
        Find(request) is { } module ? Open(module) : others?.Open(request);

    /// <summary>
    /// The files that were read, and then those of the declared entities that can be opened:
    /// all that a generated set must carry.
    /// </summary>
    public IEnumerable<DtdModule> AllModules(long longestFile)
    {
        foreach (var module in modules)
            yield return module;

        foreach (var entity in declarations.Entities.Where(entity =>
            entity is { SystemId: not null, NotationName: null }))
        {
            var request = new ResourceRequest(
                entity.SystemId!, entity.Location.File, entity.PublicId, ResourceKind.Entity);
            using var resource = Find(request) is null ? others?.TryOpen(request, "", out _) : null;
            if (resource?.ReadAllBytes(longestFile) is { } bytes)
                yield return new DtdModule(resource.Location, request.BaseUri, request.Reference, () => bytes);
        }
    }

    private static XmlResource Open(DtdModule module) =>
        new(module.Location, new MemoryStream(module.Bytes(), writable: false));

    private DtdModule? Find(ResourceRequest request) =>
        modules.FirstOrDefault(module => module.Reference == request.Reference && module.From == request.BaseUri);
}
