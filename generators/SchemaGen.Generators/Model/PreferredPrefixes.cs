using SchemaGen.Generators.Inputs;
using SchemaGen.Schemas.Planning;

namespace SchemaGen.Generators.Model;

/// <summary>The prefixes that a schema's own files use, which its readers expect in new documents too.</summary>
internal sealed class PreferredPrefixes
{
    private readonly Dictionary<string, string> _byUri = [];
    private readonly List<string> _defaults = [];

    public PreferredPrefixes(SetInput input, SchemaPlan plan)
    {
        if (plan.IsDtd)
            return;

        var targets = input.Files.Items.SelectMany(NamespacesOf).ToHashSet();
        var declared = input.Files.Items
            .SelectMany(file => file.Content.Prefixes)
            .Where(binding => targets.Contains(binding.Uri))
            .GroupBy(binding => binding);
        foreach (var (prefix, uri) in declared.OrderByDescending(same => same.Count())
            .ThenBy(same => $"{same.Key}", StringComparer.Ordinal)
            .Select(same => same.Key))
        {
            if (!_byUri.ContainsValue(prefix))
                _byUri.TryAdd(uri, prefix);
        }

        // Under a default namespace, each element without a namespace would have to undeclare it.
        if (Enumerable.Range(0, plan.ElementCount).All(id => plan.ElementAt(id).Name.NamespaceUri.Length > 0))
            _defaults.AddRange(input.EntryFiles.SelectMany(NamespacesOf).Distinct());
    }

    public IReadOnlyDictionary<string, string> ByUri => _byUri;

    /// <summary>Namespace and prefix. The namespaces of the entry files come first, with the empty prefix.</summary>
    public IEnumerable<KeyValuePair<string, string>> ForNewDocuments =>
        _defaults.Select(uri => new KeyValuePair<string, string>(uri, ""))
            .Concat(_byUri)
            .OrderBy(entry => entry.Value, StringComparer.Ordinal)
            .ThenBy(entry => entry.Key, StringComparer.Ordinal);

    private static IEnumerable<string> NamespacesOf(InputFile file) =>
        file.Content.Schemas.Select(schema => schema.TargetNamespace);
}
