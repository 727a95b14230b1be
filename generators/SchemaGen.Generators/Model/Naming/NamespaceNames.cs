namespace SchemaGen.Generators.Model.Naming;

/// <summary>Finds a readable C# name for each of a set's XML namespaces.</summary>
internal static class NamespaceNames
{
    private static readonly HashSet<string> Noise = new(["http", "https", "urn", "uri", "www", "ns", "schema", "schemas", "xsd", "main"], StringComparer.OrdinalIgnoreCase);

    /// <summary>The last telling segment of each URI; where those clash, with the segment before it, or with its version.</summary>
    public static Dictionary<string, string> Choose(IReadOnlyList<string> uris, NameScope scope)
    {
        var choices = uris.ToDictionary(uri => uri, Candidates);
        var names = new Dictionary<string, string>();
        foreach (string uri in uris)
        {
            string[] own = choices[uri];
            string? telling = own.Where((name, level) => !scope.IsTaken(name)
                && !uris.Any(other => other != uri && string.Equals(choices[other][level], name, StringComparison.OrdinalIgnoreCase))).FirstOrDefault();
            names[uri] = scope.Take(telling ?? own[0]);
        }

        return names;
    }

    private static string[] Candidates(string uri)
    {
        var segments = uri.Split(['/', ':', '#', '?'], StringSplitOptions.RemoveEmptyEntries).Select(Identifiers.Words).ToList();
        if (uri.Contains("://") && segments is [_, { Count: > 1 } host, ..])
            host.RemoveAt(host.Count - 1);

        var telling = segments.Select(words => words.Where(word => !Noise.Contains(word) && !IsVersion(word)).ToList()).Where(words => words.Count > 0).ToList();
        List<string> last = telling.Count > 0 ? telling[telling.Count - 1] : ["Types"];
        List<string> previous = telling.Count > 1 ? telling[telling.Count - 2] : [];
        var version = segments.Select(words => words.FindAll(IsVersion)).LastOrDefault(words => words.Count > 0) ?? [];
        return [Identifiers.Title(last), Identifiers.Title([.. previous, .. last]), Identifiers.Title([.. last, .. version])];
    }

    private static bool IsVersion(string word) => word.Skip(word is ['v' or 'V', _, ..] ? 1 : 0).All(char.IsDigit);
}
