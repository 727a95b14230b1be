using SchemaGen.Diagnostics;
using SchemaGen.Resources;

namespace SchemaGen.Generators.Inputs;

/// <summary>Serves the library's loaders from the files that the generator holds in memory.</summary>
internal sealed class SetResolver(Func<ResourceRequest, InputFile?> find) : ResourceResolver
{
    public static SetResolver For(SetInput input)
    {
        var files = input.Files.Items.ToDictionary(file => file.Path);
        var links = input.Links.Items.ToLookup(link => (link.Request.BaseUri, link.Request.Reference, link.Request.PublicId), link => link.Target);
        return new(request => files.GetValueOrDefault(links[(request.BaseUri, request.Reference, request.PublicId)].FirstOrDefault() ?? request.Location));
    }

    public static Fault Missing(ResourceRequest request) => request.Reference.Length == 0
        ? GeneratorErrors.NamespaceNotListed(request.PublicId ?? "")
        : GeneratorErrors.NotListed(request.Reference, FileContent.NameOf(request.Location));

    public override XmlResource? Open(ResourceRequest request) => find(request)?.Content.Open();

    internal override Fault Explain(ResourceRequest request, string option) => Missing(request);
}
