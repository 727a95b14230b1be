using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Xsd;

namespace SchemaGen.Generators.Inputs.Grouping;

/// <summary>Sorts XML Schema and WSDL files into sets.</summary>
internal sealed class SchemaSetFinder(FileFinder finder, CancellationToken cancellationToken)
{
    // A file that joins a family for its definitions may bring a clash, after which the parts lack others.
    private const int MostRounds = 4;

    /// <summary>
    /// Files that refer to each other or to a common file are a family, which is one set unless it would clash.
    /// </summary>
    public List<PlannedSet> OfSchemas(List<InputFile> seeds)
    {
        var needs = new UnstatedNeeds(seeds, cancellationToken);
        for (int round = 1; ; round++)
        {
            var sets = GraphOf(seeds, null).Families().SelectMany(OfFamily).ToList();
            var found = round == MostRounds ? [] : sets.SelectMany(set => Confirmed(needs.Of(set), set)).ToList();
            if (found.Count == 0)
                return sets;
            found.ForEach(need => finder.AddNeed(need.User, need.Needed));
        }
    }

    /// <summary>
    /// A description never joins a set of schema files, whose names it would change. One that only imports schemas
    /// which have their classes already needs no set.
    /// </summary>
    public IEnumerable<PlannedSet> OfDescriptions(IEnumerable<InputFile> seeds, IReadOnlyList<PlannedSet> others)
    {
        var generated = others.SelectMany(set => set.Graph.Files).ToHashSet();
        bool IsNew(InputFile file) => file.Content.Kind == FileKind.Wsdl
            ? file.Content.Description is not { HasDefinitions: false }
            : !generated.Contains(file) && !FileGraph.IsXmlNamespace(file);
        string? FreeSetOf(InputFile file) =>
            others.Any(set => set.Stated == file.Metadata.Set) ? null : file.Metadata.Set;

        return GraphOf(seeds, null).Entries(byLocationOnly: false)
            .GroupBy(file => (Stated: FreeSetOf(file), Alone: FreeSetOf(file) is null ? file : null))
            .Select(
                group => new PlannedSet(
                    group.Key.Stated, GraphOf(group, group.First().Metadata.Set, sharesCopies: true), SetOrigin.Wsdl))
            .Where(set => set.Graph.Files.Any(IsNew) || set.Graph.Links.Exists(link => link.Target is null));
    }

    // Many versions together can pass a limit before their clashes are met.
    private static bool IsSignOfClash(FaultKind kind) => kind == SchemaReferenceErrors.DuplicateKind
        || kind == SchemaReferenceErrors.BadRedefinitionKind
        || kind.Code.StartsWith("SG209", StringComparison.Ordinal);

    private static PlannedSet WithLastingName(PlannedSet set) =>
        SetNames.IsAccidental(set)
            ? set with { Origin = SetOrigin.Part, Wanted = SetNames.Of(new FamilyPart(set.Entries, [])) }
            : set;

    private FileGraph GraphOf(IEnumerable<InputFile> seeds, string? set, bool sharesCopies = false) =>
        new(seeds, finder, set, cancellationToken, sharesCopies);

    private IEnumerable<PlannedSet> OfFamily(List<InputFile> family)
    {
        var stated = family.Select(file => file.Metadata.Set).OfType<string>().Distinct().ToList();
        if (stated.Count <= 1)
        {
            var whole = new PlannedSet(stated.FirstOrDefault(), GraphOf(family, stated.FirstOrDefault()));
            if (whole.Entries.Count == 1 && !whole.Graph.HasGuessedCopies)
                return [whole];

            var rivals = new RivalDefinitions(whole.Graph, cancellationToken);
            if (!Clashes(whole, rivals))
                return [rivals.HasPartialCopies ? WithLastingName(whole) : whole];
            if (stated.Count == 0)
                return Split(whole, rivals);
        }

        // Named sets that share a file each get their own copy of it.
        var named = stated.ConvertAll(set => Named(set, family.FindAll(file => file.Metadata.Set == set)));
        var rest = GraphOf(family.Except(named.SelectMany(set => set.Graph.Files)), null);
        return [.. named, .. rest.Families().SelectMany(OfFamily)];
    }

    private PlannedSet Named(string name, List<InputFile> files)
    {
        var set = new PlannedSet(name, GraphOf(files, name));
        return set.Graph.HasGuessedCopies && Clashes(set, new RivalDefinitions(set.Graph, cancellationToken))
            ? new PlannedSet(name, GraphOf(set.Entries, name, sharesCopies: true))
            : set;
    }

    private IEnumerable<PlannedSet> Split(PlannedSet whole, RivalDefinitions rivals)
    {
        var parts = FamilySplitter.Split(
            whole.Entries.Select(entry => (entry, rivals.In(GraphOf([entry], null, sharesCopies: true)))));
        if (parts.Count == 1)
            return [WithLastingName(new PlannedSet(null, GraphOf(whole.Entries, null, sharesCopies: true)))];
        return parts.Select(
            part => new PlannedSet(
                null, GraphOf(part.Entries, null, sharesCopies: true), SetOrigin.Part, SetNames.Of(part)));
    }

    private bool Clashes(PlannedSet set, RivalDefinitions rivals) =>
        rivals.AreFound && FaultsOf(set).Any(IsSignOfClash);

    private List<(InputFile User, InputFile Needed)> Confirmed(
        List<(InputFile User, InputFile Needed)> needs, PlannedSet set) =>
        needs.Count > 0 && FaultsOf(set).Contains(SchemaReferenceErrors.UnknownKind) ? needs : [];

    /// <summary>The loader has the last word, so that no set that works is ever changed.</summary>
    private IEnumerable<FaultKind> FaultsOf(PlannedSet set)
    {
        var options = new SchemaOptions
        {
            Resolver = SetResolver.For(set.Graph.Files, set.Graph.Links),
            MaxElements = SetInput.MostElements,
        };
        var sources = set.Graph.Entries(byLocationOnly: true)
            .Select(file => SchemaSource.FromBytes(file.Path, file.Content.Bytes));
        return XsdLoader.Load(sources, options, cancellationToken).Diagnostics.Select(
            diagnostic => diagnostic.Fault.Kind);
    }
}
