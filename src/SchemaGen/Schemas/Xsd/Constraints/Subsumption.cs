using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// The rule of XML Schema 1.1 for restricted content: the base must allow all that the restriction does, and validate
/// each child no more strictly (cos-content-act-restrict). Two quick proofs come before the walk through both models,
/// which is exact but limited.
/// </summary>
internal static class Subsumption
{
    private const int LongestExample = 8;

    /// <summary>Why the restriction is not valid, or null.</summary>
    /// <param name="kinds">The two sides.</param>
    /// <param name="fitsTable">Whether the table of XML Schema 1.0 accepts the two particles.</param>
    /// <param name="log">Is charged with the work.</param>
    public static string? FindFault(ChildKinds kinds, bool fitsTable, LoadLog log)
    {
        var derived = kinds.Derived;
        var original = kinds.Original;
        log.Spend(derived.Leaves.Count + original.Leaves.Count, log.PlaceOfWork);

        // The table does not know that an element takes a child away from a wildcard.
        if (fitsTable && derived.Open is null && !original.Leaves.Exists(leaf => leaf.Term is Wildcard))
            return null;
        if (original.Particle?.Term is ModelGroup { Compositor: Compositor.All } all
            && new AllGroupCounts(kinds, all, log).Holds())
        {
            return null;
        }

        var inclusion = new ContentInclusion(kinds, log);
        return inclusion.Holds() switch
        {
            true => null,
            false => Explain(inclusion),
            null when fitsTable && KeepsOpenContent(derived.Open, original.Open) => null,
            null => "the two models have too many states to compare, "
                + "so the restriction must keep the groups and counts of the base",
        };
    }

    private static bool KeepsOpenContent(OpenContent? open, OpenContent? original) => open is null
        || (original is not null
            && (original.Mode == OpenContentMode.Interleave || open.Mode == OpenContentMode.Suffix)
            && WildcardAlgebra.IsSubset(open.Wildcard, original.Wildcard)
            && !WildcardAlgebra.IsWeaker(open.Wildcard, original.Wildcard));

    private static string Explain(ContentInclusion inclusion)
    {
        var children = inclusion.Example.ConvertAll(ChildKinds.Describe);
        if (inclusion.EndsTooSoon)
        {
            return children.Count == 0
                ? "it may be empty, but the base may not"
                : $"it may end after {Run(children)}, but the base may not";
        }

        string last = children[children.Count - 1];
        children.RemoveAt(children.Count - 1);
        string place = children.Count == 0 ? "as the first child" : $"after {Run(children)}";
        return inclusion.IsLooser
            ? $"it validates {last} {place} less strictly than the base"
            : $"it allows {last} {place}, but the base does not";
    }

    private static string Run(List<string> children) => children.Count <= LongestExample
        ? string.Join(", ", children)
        : $"{Wording.Number(children.Count)} children that end in "
            + $"{string.Join(", ", children.Skip(children.Count - LongestExample))}";
}
