using SchemaGen.Generators.Inputs.Grouping;
using SchemaGen.Generators.Model.Naming;

namespace SchemaGen.Generators.Inputs;

/// <summary>Names the sets of a project.</summary>
internal static class SetNames
{
    public const string WsdlSuffix = "Wsdl";

    /// <summary>
    /// The families choose first and among themselves, so that a part or a WSDL file never renames one.
    /// </summary>
    public static string[] Choose(IReadOnlyList<PlannedSet> sets)
    {
        string[] wanted = [.. sets.Select(Wanted)];
        string[] names = new string[sets.Count];

        // The names also name generated files, and so must differ in more than case.
        var taken = new NameScope([]);
        foreach (int i in Enumerable.Range(0, sets.Count)
            .OrderBy(i => sets[i].Origin)
            .ThenBy(i => sets[i].Stated is null))
        {
            var (stated, _, origin, _) = sets[i];
            string name = wanted[i];
            int namesakes = sets.Where(
                (other, j) =>
                    other.Origin == origin && string.Equals(wanted[j], name, StringComparison.OrdinalIgnoreCase))
                .Count();
            if (stated is null && namesakes > 1)
                name = WithFolder(name, sets[i]);
            if (origin != SetOrigin.Family && taken.IsTaken(name.ToUpperInvariant()))
                name += origin == SetOrigin.Wsdl ? WsdlSuffix : "Set";
            string key = name.ToUpperInvariant();
            names[i] = name + taken.Take(key).Substring(key.Length);
        }

        return names;
    }

    public static string Stated(string name) =>
        Identifiers.IsValid(name) && !char.IsLower(name[0]) ? name : Identifiers.Pascal(name);

    /// <summary>
    /// Unless one file stands for the part, its name comes from what stays as files are added: their folder and target
    /// namespace.
    /// </summary>
    public static string Of(FamilyPart part)
    {
        string? subject =
            NamespaceNames.SubjectOf([.. part.Entries.Select(file => file.Content.Outline.TargetNamespace)]);
        var qualifiers = part.Qualifiers.Select(Identifiers.Words).Where(words => words.Count > 0).ToList();
        string name = part.Namesake is { } namesake ? FromFiles([namesake])
            : qualifiers is [var first, ..] && !first.TrueForAll(NamespaceNames.IsVersion) ? ""
            : subject is not null ? subject
            : qualifiers is [[[var initial, ..], ..], ..] ? (char.IsDigit(initial) ? "V" : "")
            : "Common";
        foreach (string qualifier in qualifiers.Select(Identifiers.Title))
        {
            name = name.EndsWith(qualifier.TrimStart('_'), StringComparison.Ordinal)
                ? name
                : Identifiers.Concat(name, qualifier);
        }

        return name;
    }

    /// <summary>Whether the set has several entries, and only the name of the one that happens to come first.</summary>
    public static bool IsAccidental(PlannedSet set) =>
        set is { Origin: SetOrigin.Family, Stated: null, Entries.Count: > 1 } && SharedWords(set.Entries).Count == 0;

    private static string Wanted(PlannedSet set) =>
        set.Stated is { } stated ? Stated(stated) : set.Origin == SetOrigin.Part ? set.Wanted! : FromFiles(set.Entries);

    // A version reads better at the end, but the names of families are released.
    private static string WithFolder(string name, PlannedSet set)
    {
        var words = Identifiers.Words(FileContent.FoldersOf(set.Entries[0].Path).LastOrDefault() ?? "");
        bool comesLast = set.Origin != SetOrigin.Family && words.TrueForAll(NamespaceNames.IsVersion);
        return comesLast
            ? Identifiers.Concat(name, Identifiers.Title(words))
            : Identifiers.Concat(Identifiers.Title(words), name);
    }

    // The words that all the file names begin with; failing that, the first file's name.
    public static string FromFiles(List<InputFile> entries)
    {
        var shared = SharedWords(entries);
        return Identifiers.Title(shared.Count > 0 ? shared : WordsOf(entries[0])) is { Length: > 0 } name
            ? name
            : "Xml";
    }

    private static List<string> SharedWords(List<InputFile> entries)
    {
        var names = entries.Select(WordsOf).ToList();
        var shared = names[0]
            .TakeWhile((word, i) => names.TrueForAll(other => other.ElementAtOrDefault(i) == word))
            .ToList();
        if (entries.Count > 1 && shared is [_, .., "schema" or "Schema"])
            shared.RemoveAt(shared.Count - 1);
        return shared;
    }

    private static List<string> WordsOf(InputFile file)
    {
        string name = FileContent.NameOf(file.Path);
        return Identifiers.Words(name.Substring(0, name.LastIndexOf('.')));
    }
}
