using System.Text.RegularExpressions;
using SchemaGen.Schemas.Xsd.Composition;

namespace SchemaGen.Generators.Inputs.Grouping;

/// <summary>Entries that can be one set.</summary>
/// <param name="Entries">By path.</param>
/// <param name="Qualifiers">The folders and versions that set them apart, outermost first.</param>
/// <param name="Namesake">The file that they are named after; null where no file stands for all.</param>
internal sealed record FamilyPart(List<InputFile> Entries, string[] Qualifiers, InputFile? Namesake = null);

/// <summary>
/// Parts the entries of a family that define one name in different ways: by folder, then by the version in their file
/// names, then by which of the definitions they use. Entries that use none of them stay together.
/// </summary>
internal static class FamilySplitter
{
    private static readonly Regex Version = new(
        @"(?<=[^a-zA-Z]|[a-z](?=V))[vV]\d+([._-]\d+)*(?=\.\w+$)|\d+([._-]\d+)+(?=\.\w+$)",
        RegexOptions.CultureInvariant);

    public static List<FamilyPart> Split(IEnumerable<(InputFile File, IEnumerable<Rival> Rivals)> entries) =>
        Split([.. entries.Select(entry => new Entry(entry.File, [.. entry.Rivals]))], []);

    private static List<FamilyPart> Split(List<Entry> entries, string[] qualifiers)
    {
        var disputed = entries.SelectMany(entry => entry.Meanings)
            .GroupBy(meaning => meaning.Key, meaning => meaning.Value)
            .Where(meanings => meanings.Distinct().Count() > 1)
            .Select(meanings => meanings.Key)
            .ToList();
        if (disputed.Count == 0)
            return [new FamilyPart(entries.ConvertAll(entry => entry.File), qualifiers)];

        var involved = entries.Where(entry => disputed.Exists(entry.Meanings.ContainsKey)).ToHashSet();
        int depth = SharedDepth(entries);
        string FolderOf(Entry entry) => entry.Folders.ElementAtOrDefault(depth) ?? "";
        if (involved.Select(FolderOf).Distinct().Count() > 1)
            return SplitBy(FolderOf, entries, involved, qualifiers);

        // Where each file has a version of its own, its whole name says more.
        int versions = involved.Select(VersionOf).Distinct().Count();
        return versions > 1 && versions < involved.Count
            ? SplitBy(VersionOf, entries, involved, qualifiers)
            : SplitByMeanings(entries, disputed, qualifiers);
    }

    private static List<FamilyPart> SplitBy(
        Func<Entry, string> keyOf, List<Entry> entries, HashSet<Entry> involved, string[] qualifiers)
    {
        var keys = involved.Select(keyOf).ToHashSet();
        var groups = entries.GroupBy(entry => keys.Contains(keyOf(entry)) ? keyOf(entry) : "");
        return
        [
            .. groups.SelectMany(group =>
                Split([.. group], group.Key.Length == 0 ? qualifiers : [.. qualifiers, group.Key])),
        ];
    }

    private static List<FamilyPart> SplitByMeanings(List<Entry> entries, List<SchemaName> disputed, string[] qualifiers)
    {
        var parts = new List<FamilyPart>();
        var names = disputed.ToHashSet();
        foreach (var group in entries.GroupBy(
            entry => string.Join("|", disputed.Select(entry.Meanings.GetValueOrDefault))))
        {
            var files = group.Select(entry => entry.File).ToList();
            var source = group.First().Rivals.Find(rival => names.Contains(rival.Name))?.File;
            parts.Add(new FamilyPart(files, qualifiers, source is not null && files is [var only] ? only : source));
        }

        return parts;
    }

    private static string VersionOf(Entry entry) => Version.Match(FileContent.NameOf(entry.File.Path)).Value;

    private static int SharedDepth(List<Entry> entries) => entries[0].Folders
        .TakeWhile((folder, depth) => entries.TrueForAll(entry => entry.Folders.ElementAtOrDefault(depth) == folder))
        .Count();

    private sealed class Entry(InputFile file, List<Rival> rivals)
    {
        public InputFile File => file;

        public List<Rival> Rivals => rivals;

        public string[] Folders { get; } = FileContent.FoldersOf(file.Path);

        /// <summary>For each name, the numbers of the definitions that this entry brings.</summary>
        public Dictionary<SchemaName, string> Meanings { get; } = rivals
            .GroupBy(rival => rival.Name, rival => rival.Meaning)
            .ToDictionary(meanings => meanings.Key, meanings => string.Join(" ", new SortedSet<int>(meanings)));
    }
}
