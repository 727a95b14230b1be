using SchemaGen.Generators.Model.Naming;

namespace SchemaGen.Generators.Inputs.Rules;

/// <summary>
/// Gives Schematron schemas to the sets that they name, and makes sets of the others. It changes no other set, nor any
/// name.
/// </summary>
internal sealed class RulePlanner(IReadOnlyList<InputFile> files, string? rootNamespace)
{
    private const string Suffix = "Rules";

    private readonly Dictionary<string, InputFile> _byPath = files.ToDictionary(file => file.Path);

    public List<SetInput> AddTo(List<SetInput> sets)
    {
        var schemas = files.Where(file => file.Content.RuleOutline is { IsSchema: true } && !file.IsOnlyReferredTo)
            .ToList();
        var taken = new NameScope(sets.Select(set => set.Settings.Name.ToUpperInvariant()));
        var planned = new List<SetInput>(sets);
        foreach (var group in schemas.Where(file => file.Metadata.Set is not null).GroupBy(
            file => SetNames.Stated(file.Metadata.Set!)))
        {
            bool IsNamed(SetInput set) => set.Settings.Name == group.Key
                || set.EntryFiles.Any(file => file.Metadata.Set is { } stated && SetNames.Stated(stated) == group.Key);

            if (planned.Exists(IsNamed))
                planned = planned.ConvertAll(set => IsNamed(set) ? WithRules(set, group) : set);
            else
                planned.Add(OwnSet([.. group], Take(taken, group.Key)));
        }

        foreach (var schema in schemas.Where(file => file.Metadata.Set is null && !IsPartOfAnother(file, schemas)))
            planned.Add(OwnSet([schema], Take(taken, SetNames.FromFiles([schema]))));
        return planned;
    }

    private static string Take(NameScope taken, string wanted)
    {
        string name = taken.IsTaken(wanted.ToUpperInvariant()) ? wanted + Suffix : wanted;
        return name + taken.Take(name.ToUpperInvariant()).Substring(name.Length);
    }

    private static bool IsPartOfAnother(InputFile schema, List<InputFile> schemas) => schemas.Exists(other =>
        other.Content.RuleOutline!.Mentions.Contains(schema.Path)
            && !schema.Content.RuleOutline!.Mentions.Contains(other.Path));

    private SetInput WithRules(SetInput set, IEnumerable<InputFile> schemas)
    {
        string? phase = set.Files.Items.Select(file => file.Metadata.Phase)
            .FirstOrDefault(stated => stated is not null);
        var entries = schemas.Select(
            file => file with { Metadata = file.Metadata with { Phase = file.Metadata.Phase ?? phase } });
        return set with { Rules = new RulesInput(new(entries), new(Reach(schemas))) };
    }

    private SetInput OwnSet(List<InputFile> schemas, string name)
    {
        var findings = new List<Finding>();
        var settings = new SettingsReader(schemas, schemas, findings).Read(name, rootNamespace) with
        {
            Origin = SetOrigin.Rules,
            HasClasses = false,
            Roots = new([]),
        };
        return new SetInput(
            settings, new(schemas.Select(file => file.Path)), new(schemas), new([]), new([]), new(findings))
        {
            Rules = new RulesInput(new(schemas), new(Reach(schemas))),
        };
    }

    private IEnumerable<InputFile> Reach(IEnumerable<InputFile> schemas)
    {
        IEnumerable<InputFile> Mentioned(InputFile file) =>
            (file.Content.RuleOutline?.Mentions ?? []).Select(_byPath.GetValueOrDefault).OfType<InputFile>();

        var seen = new HashSet<InputFile>();
        return schemas.SelectMany(schema => FileGraph.Reach(schema, seen, Mentioned))
            .OrderBy(file => file.Path, StringComparer.Ordinal);
    }
}
