using SchemaGen.Diagnostics;
using SchemaGen.Generators.Model.Naming;
using SchemaGen.Schemas;

namespace SchemaGen.Generators.Inputs;

/// <summary>Joins the metadata of a set's files. What one file says holds for the set.</summary>
/// <param name="entries">The files from which the others are reached.</param>
/// <param name="files">All files of the set, the entries first.</param>
/// <param name="findings">Takes the faults.</param>
internal sealed class SettingsReader(
    IReadOnlyList<InputFile> entries, IReadOnlyList<InputFile> files, List<Finding> findings)
{
    private const string All = "All", AmbiguousContent = "AmbiguousContent", InvalidRestriction = "InvalidRestriction";

    public SetSettings Read(string name, string? rootNamespace)
    {
        Check("SchemaGenGenerate", metadata => [metadata.Generate], "all", "validator", "none", "external");
        Check(
            "SchemaGenWarnings",
            metadata => MetadataList.Split(metadata.Warnings),
            All,
            AmbiguousContent,
            InvalidRestriction);
        var lowered = files.SelectMany(file => MetadataList.Split(file.Metadata.Warnings)).ToHashSet();

        var placed = files.Where(HasGoodNamespace).ToList();
        string own = placed.Find(entries.Contains)?.Metadata.Namespace ?? DefaultNamespace(name, rootNamespace);
        var others = placed.Where(file => file.Metadata.Namespace != own && file.Content.Kind == FileKind.Xsd)
            .GroupBy(file => file.Content.Outline.TargetNamespace);
        return new SetSettings(name, own)
        {
            OwnNamespaces = new(
                others.Select(group =>
                    (group.Key, Agreed("SchemaGenNamespace", [.. group], metadata => metadata.Namespace)!))),
            Roots = new(files.SelectMany(file => MetadataList.Split(file.Metadata.Roots)).Distinct()),
            Interfaces = new(
                files.SelectMany(file => MetadataList.Split(file.Metadata.Interfaces)).Select(LowerKeyword).Distinct()),
            HasClasses = entries.Any(file => file.Metadata.Generate != "validator"),
            IsInternal = Choice(
                "SchemaGenAccessibility", metadata => metadata.Accessibility, "public", "internal") == "internal",
            ExactNumbers = Choice("SchemaGenNumbers", metadata => metadata.Numbers, "default", "exact") == "exact",
            Version = Choice("SchemaGenXsdVersion", metadata => metadata.XsdVersion, "auto", "1.0", "1.1") switch
            {
                "1.0" => XsdVersion.Xsd10,
                "1.1" => XsdVersion.Xsd11,
                _ => XsdVersion.Auto,
            },
            IsLenient = lowered.Contains(All),
            AllowsAmbiguousContent = lowered.Contains(AmbiguousContent),
            AllowsInvalidRestriction = lowered.Contains(InvalidRestriction),
        };
    }

    private static string LowerKeyword(string group) =>
        group.Equals(SetSettings.AllGroups, StringComparison.OrdinalIgnoreCase) ? SetSettings.AllGroups : group;

    private static bool IsSegment(string segment) =>
        segment.Length > 0 && !char.IsDigit(segment[0]) && segment.All(c => c == '_' || char.IsLetterOrDigit(c));

    // A project may be called what no namespace can be.
    private static string DefaultNamespace(string name, string? rootNamespace) => string.Join(
        ".",
        (rootNamespace ?? "")
            .Split(['.'], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => IsSegment(part) ? part : Identifiers.Pascal(part))
            .Append(name));

    private bool HasGoodNamespace(InputFile file)
    {
        if (file.Metadata.Namespace is not { } name)
            return false;
        if (name.Split('.').All(IsSegment))
            return true;
        findings.Add(new(GeneratorErrors.NotANamespace(name), file.Start));
        return false;
    }

    private string? Choice(string name, Func<FileMetadata, string?> get, params string[] allowed)
    {
        Check(name, metadata => [get(metadata)], allowed);
        return Agreed(name, files, get);
    }

    // A glob gives the same value to many files; one report is enough.
    private void Check(string name, Func<FileMetadata, string?[]> get, params string[] allowed)
    {
        var given = files.SelectMany(file =>
            get(file.Metadata).OfType<string>().Except(allowed).Select(value => (File: file, Value: value)));
        findings.AddRange(
            given.GroupBy(bad => bad.Value).Select(same =>
                new Finding(GeneratorErrors.NotOneOf(name, same.Key, allowed), same.First().File.Start)));
    }

    private string? Agreed(string name, IReadOnlyList<InputFile> among, Func<FileMetadata, string?> get)
    {
        if (among.FirstOrDefault(file => get(file.Metadata) is not null) is not { } first)
            return null;
        string value = get(first.Metadata)!;
        if (among.FirstOrDefault(file => (get(file.Metadata) ?? value) != value) is { } dissenter)
        {
            findings.Add(new(
                GeneratorErrors.Disagreement(name, get(dissenter.Metadata)!, value, FileContent.NameOf(first.Path)),
                dissenter.Start));
        }

        return value;
    }
}
