namespace SchemaGen.Tree.Namespaces;

/// <summary>
/// Finds the declarations that more than one element of a subtree would make, so that its top can make them once.
/// </summary>
internal sealed class SharedPrefixes
{
    // Up to here, comparing a binding with those that are known to be shared is quicker than hashing it.
    private const int Few = 8;

    private readonly Dictionary<PrefixBinding, int> _counts = [];
    private readonly List<PrefixBinding> _shared = [];

    /// <summary>True for a binding that need not be counted any more. False says nothing.</summary>
    public bool Has(PrefixBinding binding) => _shared.Count <= Few && _shared.Contains(binding);

    /// <summary>Counts the declarations of the tag that the scope has just entered.</summary>
    public void Count(TagScope scope)
    {
        foreach (var binding in scope.Added)
        {
            if (binding.Prefix.Length == 0 || Has(binding))
                continue;
            int count = _counts[binding] = _counts.GetValueOrDefault(binding) + 1;
            if (count == 2)
                _shared.Add(binding);
        }
    }

    /// <summary>Adds those whose prefix is free to the tag that the scope has just entered.</summary>
    public void DeclareOn(TagScope scope)
    {
        foreach (var binding in _shared)
        {
            if (scope.Bindings.LookupNamespace(binding.Prefix) is null)
                scope.Require(binding.Prefix, binding.Uri);
        }
    }
}
