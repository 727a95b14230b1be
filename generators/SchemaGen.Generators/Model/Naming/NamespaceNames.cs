using System.Text.RegularExpressions;

namespace SchemaGen.Generators.Model.Naming;

/// <summary>Finds a readable C# name for each of a set's XML namespaces.</summary>
internal static class NamespaceNames
{
    private static readonly HashSet<string> Noise = new(
        ["http", "https", "urn", "uri", "www", "ns", "schema", "schemas", "xsd", "main"],
        StringComparer.OrdinalIgnoreCase);

    private static readonly Regex Version = new(@"\A[vV]?\d+([a-zA-Z]{1,2}\d*)?\z", RegexOptions.CultureInvariant);

    /// <summary>
    /// The last telling segment of each URI; where those clash, with its whole version, with the segment before it, or
    /// with both. The names are not yet taken in the scope.
    /// </summary>
    public static Dictionary<string, string> Choose(IReadOnlyList<string> uris, NameScope scope)
    {
        var own = new NameScope([], scope);
        return Choose(uris, own, Candidates, name => own.IsTaken(name) ? name + "Types" : name);
    }

    /// <summary>
    /// The rule of version 0.1.0, which shows only a part of some versions, and numbers the names that still clash.
    /// </summary>
    public static Dictionary<string, string> ChooseAsReleased(IReadOnlyList<string> uris, NameScope scope) =>
        Choose(uris, new NameScope([], scope), ReleasedCandidates, name => name);

    /// <summary>The last telling segment of what most of the URIs begin with; null if there is none.</summary>
    public static string? SubjectOf(IReadOnlyList<string> uris)
    {
        var shared = new List<List<string>>();
        for (var rest = uris.Select(SegmentsOf).ToList(); ;)
        {
            var most = rest.Where(segments => segments.Count > shared.Count)
                .GroupBy(segments => string.Join(" ", segments[shared.Count]))
                .FirstOrDefault(same => 2 * same.Count() > uris.Count);
            if (most is null)
                break;
            rest = [.. most];
            shared.Add(rest[0][shared.Count]);
        }

        bool isTelling = shared.Exists(words => words.Exists(word => !Noise.Contains(word) && !IsVersion(word)));
        return isTelling ? Identifiers.Title(TellingWords(shared, IsVersion).Last) : null;
    }

    /// <summary>Whether a word is one such as 2, v2 or 0RC1.</summary>
    public static bool IsVersion(string word) => Version.IsMatch(word);

    private static Dictionary<string, string> Choose(
        IReadOnlyList<string> uris,
        NameScope scope,
        Func<string, string[]> candidatesOf,
        Func<string, string> lastResort)
    {
        var choices = uris.ToDictionary(uri => uri, candidatesOf);
        var names = new Dictionary<string, string>();
        foreach (string uri in uris)
        {
            string[] own = choices[uri];
            string? telling = own.Where((name, level) => !scope.IsTaken(name)
                && !uris.Any(other =>
                    other != uri && string.Equals(choices[other][level], name, StringComparison.OrdinalIgnoreCase)))
                    .FirstOrDefault();
            names[uri] = scope.Take(telling ?? lastResort(own[0]));
        }

        return names;
    }

    private static string[] Candidates(string uri)
    {
        var segments = SegmentsOf(uri);
        var (previous, last) = TellingWords(segments, IsVersion);
        var words = segments.SelectMany(segment => segment).ToList();
        var after = words.Skip(Math.Max(words.LastIndexOf(last[0]), 0)).Where(IsVersion).ToList();
        var version = after.Count > 0 ? after : words.FindAll(IsVersion);
        var whole = words.Where(word => !Noise.Contains(word)).ToList();
        List<string>[] candidates =
        [
            last, [.. last, .. version], [.. previous, .. last], [.. previous, .. last, .. version],
            whole.Count > 0 ? whole : last,
        ];
        return [.. candidates.Select(Identifiers.Title)];
    }

    private static string[] ReleasedCandidates(string uri)
    {
        static bool IsNumber(string word) => word.Skip(word is ['v' or 'V', _, ..] ? 1 : 0).All(char.IsDigit);

        var segments = SegmentsOf(uri);
        var (previous, last) = TellingWords(segments, IsNumber);
        var version = segments.Select(words => words.FindAll(IsNumber)).LastOrDefault(words => words.Count > 0) ?? [];
        return
        [
            Identifiers.Title(last),
            Identifiers.Title([.. previous, .. last]),
            Identifiers.Title([.. last, .. version]),
        ];
    }

    private static List<List<string>> SegmentsOf(string uri)
    {
        var segments = uri.Split(['/', ':', '#', '?'], StringSplitOptions.RemoveEmptyEntries)
            .Select(Identifiers.Words)
            .ToList();
        if (uri.Contains("://") && segments is [_, { Count: > 1 } host, ..])
            host.RemoveAt(host.Count - 1);
        return segments;
    }

    private static (List<string> Previous, List<string> Last) TellingWords(
        List<List<string>> segments, Func<string, bool> isVersion)
    {
        var telling = segments.Select(words => words.FindAll(word => !Noise.Contains(word) && !isVersion(word)))
            .Where(words => words.Count > 0)
            .ToList();
        return (
            telling.Count > 1 ? telling[telling.Count - 2] : [],
            telling.Count > 0 ? telling[telling.Count - 1] : ["Types"]);
    }
}
