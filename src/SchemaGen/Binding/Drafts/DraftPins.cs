using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Binding.Drafts;

/// <summary>Does for a draft what <see cref="PrefixPins.ToLeave"/> does for a node.</summary>
internal static class DraftPins
{
    /// <summary>The pins that a draft needs in order to mean the same away from a parent.</summary>
    /// <param name="draft">The child.</param>
    /// <param name="parent">What it leaves.</param>
    /// <param name="bindingsIn">
    /// The prefixes inside the parent, which are asked for only if a value may use one.
    /// </param>
    public static PrefixBinding[]? ToLeave<TParent>(Draft draft, TParent parent, Func<TParent, BindingStack> bindingsIn)
    {
        var used = UsedBy(draft);
        if (used.Count == 0 || bindingsIn(parent) is not { Count: > 0 } outer)
            return draft.Pins;

        string ownNamespace = draft.Binding.Name.NamespaceUri;
        var pins = draft.Pins;
        foreach (string prefix in used)
        {
            if (prefix == "xml" || (pins is not null && Array.Exists(pins, pin => pin.Prefix == prefix)))
                continue;
            string? uri = prefix.Length == 0 && ownNamespace.Length == 0 ? "" : outer.LookupNamespace(prefix);
            if (uri is not null && (prefix.Length > 0 || uri == ownNamespace))
                pins = [.. pins ?? [], new PrefixBinding(prefix, uri)];
        }

        return pins;
    }

    private static List<string> UsedBy(Draft draft)
    {
        var used = new UsedPrefixes();
        for (var walker = new DraftWalker(draft); walker.Read();)
        {
            if (walker.IsEnd)
                continue;
            if (walker.Draft is { } element)
            {
                for (var attribute = element.Entries; attribute.MoveToNextAttribute();)
                {
                    if (attribute.Key == DraftKey.Type && attribute.Text.IndexOf((byte)':') < 0)
                        used.Add("");
                    used.AddFrom(attribute.Text);
                }
            }

            used.AddFrom(walker.Text);
        }

        return used.InOrder;
    }
}
