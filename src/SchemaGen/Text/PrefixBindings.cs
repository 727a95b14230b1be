namespace SchemaGen.Text;

/// <summary>
/// The few bindings that one value in a schema needs in case it holds QNames, kept after the schema's text is gone.
/// </summary>
internal sealed class PrefixBindings(IReadOnlyList<KeyValuePair<string, string>> pairs) : IPrefixResolver
{
    private static readonly char[] Whitespace = [' ', '\t', '\n', '\r'];

    public static PrefixBindings None { get; } = new([]);

    /// <summary>Prefix and namespace.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Pairs => pairs;

    /// <summary>Keeps the binding of each word of <paramref name="value"/>, read as a QName.</summary>
    public static PrefixBindings Capture(string value, IPrefixResolver scope)
    {
        var pairs = new List<KeyValuePair<string, string>>();
        var prefixes = value.Split(Whitespace, StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word.Substring(0, Math.Max(0, word.IndexOf(':'))));
        foreach (string prefix in prefixes.Distinct())
        {
            if (scope.LookupNamespace(prefix) is { Length: > 0 } uri)
                pairs.Add(new(prefix, uri));
        }

        return pairs.Count == 0 ? None : new PrefixBindings(pairs);
    }

    public string? LookupNamespace(string prefix)
    {
        foreach (var pair in pairs)
        {
            if (pair.Key == prefix)
                return pair.Value;
        }

        return prefix switch { "" => "", "xml" => XmlNamespaces.Xml, _ => null };
    }
}
