using System.Text.Json;

namespace SchemaGen.Testing;

/// <summary>Finds the checkout and the outside test data.</summary>
public static class Corpus
{
    public static string Checkout { get; } = FindCheckout();

    public static string Root { get; } = Path.GetFullPath(
        Environment.GetEnvironmentVariable("SCHEMAGEN_CORPUS") is { Length: > 0 } given ? given : "../shared/corpus", Checkout);

    /// <summary>Why corpus tests are skipped, or null when they can run.</summary>
    public static string Absence => Directory.Exists(Root) ? null : "The corpus is absent; set SCHEMAGEN_CORPUS to its folder.";

    /// <summary>Whether the tests that otherwise take a sample are to take everything.</summary>
    public static bool IsFullRun => Environment.GetEnvironmentVariable("SCHEMAGEN_FULL_SUITE") is { Length: > 0 };

    public static string PathOf(params string[] parts) => Path.GetFullPath(Path.Combine([Root, .. parts]));

    /// <summary>The rows of a suite's cases.tsv, by column name.</summary>
    public static List<Dictionary<string, string>> Cases(string suite)
    {
        string[][] rows = [.. File.ReadLines(PathOf(suite, "cases.tsv")).Select(line => line.Split('\t'))];
        return [.. rows.Skip(1).Select(row => rows[0].Index().ToDictionary(c => c.Item, c => row.ElementAtOrDefault(c.Index) ?? ""))];
    }

    public static IEnumerable<Vocabulary> Vocabularies() =>
        Directory.GetDirectories(PathOf("real")).Select(Path.GetFileName).Order(StringComparer.Ordinal).Select(name => Vocabulary(name));

    public static Vocabulary Vocabulary(string name, string group = "real")
    {
        using var json = JsonDocument.Parse(File.ReadAllBytes(PathOf(group, name, "case.json")));
        var root = json.RootElement;
        string Full(JsonElement path) => path.GetString() is { } relative ? PathOf(group, name, relative) : null;
        return new Vocabulary(
            name,
            PathOf(group, name),
            root.GetProperty("kind").GetString(),
            [.. root.GetProperty("entry").EnumerateArray().Select(Full)],
            Full(root.GetProperty("catalog")),
            [.. root.GetProperty("documents").EnumerateArray().Select(d => (Full(d.GetProperty("path")), d.GetProperty("valid").GetBoolean()))]);
    }

    private static string FindCheckout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "SchemaGen.sln")))
            folder = folder.Parent;
        return folder?.FullName ?? Environment.CurrentDirectory;
    }
}

/// <summary>A published schema with real documents. All paths are full.</summary>
public sealed record Vocabulary(string Name, string Folder, string Kind, string[] Entries, string Catalog, (string Path, bool Valid)[] Documents);
