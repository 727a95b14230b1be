using SchemaGen.Schemas.Xsd;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Generators.Inputs.Grouping;

/// <summary>
/// Some publishers expect all their files to be loaded together, and so let one use another's definitions without
/// including it. This finds the listed files that define what a set uses and lacks.
/// </summary>
internal sealed class UnstatedNeeds(IEnumerable<InputFile> schemas, CancellationToken cancellationToken)
{
    private readonly ILookup<string, InputFile> _byNamespace =
        schemas.ToLookup(file => file.Content.Outline.TargetNamespace);
    private readonly Dictionary<(InputFile, string), Names> _names = [];

    /// <summary>Each file of the set, with a file outside it that it needs.</summary>
    public List<(InputFile User, InputFile Needed)> Of(PlannedSet set)
    {
        var own = set.Graph.FilesWithNamespaces().Where(entry => !FileGraph.IsXmlNamespace(entry.File)).ToList();
        var outside = own.Select(entry => entry.Namespace).Distinct().SelectMany(uri => _byNamespace[uri])
            .Except(set.Graph.Files)
            .Where(file => file.Metadata.Set is null || file.Metadata.Set == set.Stated)
            .ToList();

        // Where an included file is missing, another that has the same names is most likely another version.
        if (outside.Count == 0 || set.Graph.Links.Exists(link => link is { Target: null, Request.PublicId: null }))
            return [];

        var defined = own.SelectMany(entry => NamesIn(entry.File, entry.Namespace).Defined).ToHashSet();
        var lacking = own.SelectMany(
            entry => NamesIn(entry.File, entry.Namespace).Used, (entry, name) => (User: entry.File, Name: name))
            .Where(use => !defined.Contains(use.Name));
        return
        [
            .. lacking.SelectMany(use => Definer(use.Name, use.User, outside), (use, needed) => (use.User, needed))
                .Distinct(),
        ];
    }

    private static IEnumerable<SchemaName> UsesOf(XsdNode node) =>
        from attribute in node.Attributes
        let space = SpaceOf(node, attribute.Name)
        where space is not null
        from name in AttributeForms.Words(attribute.Value)
        select new SchemaName(space, node.Expand(name));

    private static string? SpaceOf(XsdNode node, string attribute) => attribute switch
    {
        "type" or "base" or "itemType" or "memberTypes" => SchemaName.Type,
        "substitutionGroup" => SchemaName.Element,
        "ref" => SchemaName.Of(node).Space,
        _ => null,
    };

    private static int SharedFolders(InputFile one, InputFile other) =>
        FileContent.FoldersOf(one.Path)
            .Zip(FileContent.FoldersOf(other.Path), string.Equals)
            .TakeWhile(same => same)
            .Count();

    /// <summary>The nearest file that defines the name; none if two are as near.</summary>
    private IEnumerable<InputFile> Definer(SchemaName name, InputFile user, List<InputFile> candidates)
    {
        string uri = name.Name.NamespaceUri;
        var nearest = candidates.Where(
            file => file.Content.Outline.TargetNamespace == uri && NamesIn(file, uri).Defined.Contains(name))
            .GroupBy(file => SharedFolders(file, user))
            .OrderByDescending(files => files.Key)
            .FirstOrDefault();
        return nearest?.Count() == 1 ? nearest : [];
    }

    private Names NamesIn(InputFile file, string namespaceUri)
    {
        if (_names.TryGetValue((file, namespaceUri), out var known))
            return known;

        cancellationToken.ThrowIfCancellationRequested();
        var nodes = SchemaOutline.ReadWhole(file.Path, file.Content.Bytes, namespaceUri)?.Subtree().ToList() ?? [];
        var defined = nodes.Where(node => node.IsTopLevel && node["name"] is not null).Select(SchemaName.Of);
        return _names[(file, namespaceUri)] = new Names([.. defined], [.. nodes.SelectMany(UsesOf)]);
    }

    private sealed record Names(HashSet<SchemaName> Defined, HashSet<SchemaName> Used);
}
