using SchemaGen.Generators.Model.Naming;

namespace SchemaGen.Generators.Inputs;

/// <summary>Names the sets of a project.</summary>
internal static class SetNames
{
    /// <summary>A set that states no name is named after its entry files; where two would be alike, each gets its folder's name in front.</summary>
    public static string[] Choose(IReadOnlyList<(string? Stated, IReadOnlyList<InputFile> Entries)> sets)
    {
        string[] wanted = [.. sets.Select(set => set.Stated is { } stated ? Stated(stated) : FromFiles(set.Entries))];
        string[] names = new string[sets.Count];

        // The names also name generated files, and so must differ in more than case.
        var taken = new NameScope([]);
        foreach (int i in Enumerable.Range(0, sets.Count).OrderBy(i => sets[i].Stated is null))
        {
            string name = wanted[i];
            if (sets[i].Stated is null && wanted.Count(other => string.Equals(other, name, StringComparison.OrdinalIgnoreCase)) > 1)
                name = Identifiers.Concat(Identifiers.Title(Identifiers.Words(FolderOf(sets[i].Entries[0].Path))), name);
            string key = name.ToUpperInvariant();
            names[i] = name + taken.Take(key).Substring(key.Length);
        }

        return names;
    }

    public static string Stated(string name) => Identifiers.IsValid(name) && !char.IsLower(name[0]) ? name : Identifiers.Pascal(name);

    // The words that all the file names begin with; failing that, the first file's name.
    private static string FromFiles(IReadOnlyList<InputFile> entries)
    {
        var names = entries.Select(file => FileContent.NameOf(file.Path)).Select(name => Identifiers.Words(name.Substring(0, name.LastIndexOf('.')))).ToList();
        var shared = names[0].TakeWhile((word, i) => names.TrueForAll(other => other.ElementAtOrDefault(i) == word)).ToList();
        if (entries.Count > 1 && shared is [_, .., "schema" or "Schema"])
            shared.RemoveAt(shared.Count - 1);
        return Identifiers.Title(shared.Count > 0 ? shared : names[0]) is { Length: > 0 } name ? name : "Xml";
    }

    private static string FolderOf(string path) => FileContent.NameOf(path.Substring(0, Math.Max(0, path.Length - FileContent.NameOf(path).Length - 1)));
}
