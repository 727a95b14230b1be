namespace SchemaGen.Catalogs;

/// <summary>What an entry is matched against.</summary>
internal enum CatalogKey
{
    None,
    Public,
    System,
    Uri,
}

/// <summary>How an entry matches, in the order in which the kinds are tried.</summary>
internal enum CatalogRule
{
    Exact,
    Rewrite,
    Suffix,
    Delegate,
    Next,
}

/// <summary>One entry of a catalog.</summary>
/// <param name="Key">What it is matched against.</param>
/// <param name="Rule">How it matches.</param>
/// <param name="Match">The normalised identifier, or its start or end.</param>
/// <param name="Target">The full path or URI of a resource, a prefix or another catalog.</param>
/// <param name="PrefersPublic">A public entry applies even when there is a system identifier too.</param>
internal sealed record CatalogEntry(CatalogKey Key, CatalogRule Rule, string Match, string Target, bool PrefersPublic)
{
    public bool Matches(string identifier) => Rule switch
    {
        CatalogRule.Exact => identifier == Match,
        CatalogRule.Suffix => identifier.EndsWith(Match, StringComparison.Ordinal),
        _ => identifier.StartsWith(Match, StringComparison.Ordinal),
    };
}

/// <summary>Where a catalog sends an identifier.</summary>
/// <param name="Location">A path or URI.</param>
/// <param name="RewritePrefix">
/// Set when the rest of the location comes from the document, which must not lead out of this prefix.
/// </param>
internal sealed record CatalogMatch(string Location, string? RewritePrefix);
