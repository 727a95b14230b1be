using SchemaGen.Schemas.Xsd;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Generators.Inputs.Grouping;

/// <summary>One of several meanings that the files of a family give to a name.</summary>
/// <param name="Name">The name.</param>
/// <param name="Meaning">The same number for equal definitions.</param>
/// <param name="IsRedefinition">Whether it replaces another on purpose.</param>
/// <param name="File">Where it stands.</param>
internal sealed record Rival(SchemaName Name, int Meaning, bool IsRedefinition, InputFile File);

/// <summary>Finds the names that files define in different ways, without compiling them.</summary>
internal sealed class RivalDefinitions
{
    private readonly ILookup<(InputFile File, string Namespace), Rival> _byFile;

    public RivalDefinitions(FileGraph family, CancellationToken cancellationToken)
    {
        var signatures = new DefinitionSignatures();
        var definitions = family.FilesWithNamespaces()
            .Where(entry => !FileGraph.IsXmlNamespace(entry.File))
            .GroupBy(entry => entry.Namespace)
            .Where(files => files.Count() > 1)
            .SelectMany(files => files)
            .SelectMany(entry => DefinitionsIn(entry.File, entry.Namespace, cancellationToken))
            .ToList();
        var rivals = definitions.GroupBy(definition => definition.Name)
            .Where(namesakes => namesakes.Count() > 1)
            .Select(namesakes => namesakes.Select(each => each.ToRival(signatures)).ToList())
            .ToList();

        var sizes = definitions.GroupBy(each => (each.File, each.Name.Name.NamespaceUri))
            .ToDictionary(file => file.Key, file => file.Count());
        HasPartialCopies =
            rivals.Exists(namesakes => namesakes.TrueForAll(rival => !rival.IsRedefinition && family.IsSeed(rival.File))
                && namesakes.Select(rival => sizes[(rival.File, rival.Name.Name.NamespaceUri)]).Distinct().Count() > 1);

        // A redefinition is no rival of its original.
        AreFound = rivals.Exists(namesakes => namesakes.GroupBy(rival => rival.IsRedefinition).Any(Differ));
        _byFile = rivals.Where(Differ)
            .SelectMany(namesakes => namesakes)
            .ToLookup(rival => (rival.File, rival.Name.Name.NamespaceUri));
    }

    /// <summary>Whether the family may fail to load as one set.</summary>
    public bool AreFound { get; }

    /// <summary>
    /// Whether two files of different extent define one name. Version 0.1.0 refused that, so such a set has no released
    /// name.
    /// </summary>
    public bool HasPartialCopies { get; }

    /// <summary>Those that a part of the family holds, nearest to its entry first.</summary>
    public IEnumerable<Rival> In(FileGraph part) => part.FilesWithNamespaces().SelectMany(entry => _byFile[entry]);

    private static bool Differ(IEnumerable<Rival> namesakes) =>
        namesakes.Select(rival => rival.Meaning).Distinct().Count() > 1;

    private static IEnumerable<Definition> DefinitionsIn(
        InputFile file, string namespaceUri, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var nodes = SchemaOutline.ReadWhole(file.Path, file.Content.Bytes, namespaceUri)?.Subtree() ?? [];
        foreach (var node in nodes.Where(node => node["name"] is not null))
        {
            if (node.IsTopLevel || node.Tag is "key" or "keyref" or "unique")
                yield return new Definition(SchemaName.Of(node), node, file);
        }
    }

    private sealed record Definition(SchemaName Name, XsdNode Node, InputFile File)
    {
        // Two keys of one name clash even if they are equal, unless the definitions around them count as one.
        public Rival ToRival(DefinitionSignatures signatures)
        {
            var top = Node;
            while (!top.IsTopLevel)
                top = top.Parent!;
            return new Rival(Name, signatures.NumberOf(top), top.Parent!.Tag != "schema", File);
        }
    }
}
