namespace SchemaGen.Generators.Inputs.Grouping;

/// <summary>
/// Keeps apart the sets that got one SchemaGenNamespace from a wildcard, though the user never asked for several.
/// </summary>
internal static class SetNamespaces
{
    public static SetSettings Separate(SetSettings own, IReadOnlyList<SetSettings> all)
    {
        if (own.Origin == SetOrigin.Family)
            return own;

        string name = own.Namespace;
        if (all.Count(other => other.Namespace == name) > 1)
            name = $"{name}.{own.Name}";

        // The other set may have a class of this name.
        string parent = name.Substring(0, Math.Max(name.LastIndexOf('.'), 0));
        bool isAmongClasses = all.Any(other => other.Origin == SetOrigin.Family && other.Namespace == parent);
        if (isAmongClasses
            && own.Origin == SetOrigin.Wsdl
            && !name.EndsWith(SetNames.WsdlSuffix, StringComparison.Ordinal))
        {
            name += SetNames.WsdlSuffix;
        }

        return own with { Namespace = name };
    }
}
