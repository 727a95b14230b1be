using SchemaGen.Diagnostics;
using SchemaGen.Resources;

namespace SchemaGen.Generators.Inputs;

/// <summary>Serves the library's loaders from the files that the generator holds in memory.</summary>
internal sealed class SetResolver(Func<ResourceRequest, InputFile?> find, Func<ResourceRequest, Fault?>? explain = null)
    : ResourceResolver
{
    public static SetResolver For(SetInput input) => For(input.Files.Items, input.Links.Items);

    public static SetResolver For(IEnumerable<InputFile> allFiles, IEnumerable<Link> allLinks)
    {
        var files = allFiles.ToDictionary(file => file.Path);
        var links = allLinks.ToLookup(link => (link.Request.BaseUri, link.Request.Reference, link.Request.PublicId));
        Link? LinkOf(ResourceRequest request) =>
            links[(request.BaseUri, request.Reference, request.PublicId)].FirstOrDefault();

        return new(
            request => LinkOf(request)?.Target is { } path ? files[path] : null, request => LinkOf(request)?.Refusal);
    }

    public static Fault Missing(ResourceRequest request) => request.Reference.Length == 0
        ? GeneratorErrors.NamespaceNotListed(request.PublicId ?? "")
        : GeneratorErrors.NotListed(request.Reference, FileContent.NameOf(request.Location));

    public override XmlResource? Open(ResourceRequest request) => find(request)?.Content.Open();

    internal override Fault Explain(ResourceRequest request, string option) =>
        explain?.Invoke(request) ?? Missing(request);
}
