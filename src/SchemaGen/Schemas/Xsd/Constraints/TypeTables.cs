using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>Compares the type alternatives of elements that have one name (Structures 1.1, 3.8.6.3).</summary>
internal static class TypeTables
{
    public static bool AreEquivalent(ElementDeclaration first, ElementDeclaration second)
    {
        if (first == second || first.Alternatives.Count + second.Alternatives.Count == 0)
            return true;

        var ours = Tested(first);
        var theirs = Tested(second);
        return first.Alternatives.Count > 0 && second.Alternatives.Count > 0
            && DefaultOf(first) == DefaultOf(second)
            && ours.Count == theirs.Count
            && ours.Zip(theirs, (a, b) => a.Type == b.Type && a.Condition!.HasSameTestAs(b.Condition!))
                .All(isSame => isSame);
    }

    /// <summary>
    /// A wildcard must not bring in a global namesake of a local element that has other alternatives.
    /// </summary>
    public static void CheckAgainstWildcards(ComplexTypeDefinition type, SchemaModel model, LoadLog log)
    {
        var leaves = type.Particle is null ? [] : ParticleFacts.Leaves(type.Particle);
        var wildcards = leaves.Select(leaf => leaf.Term).Append(type.OpenContent?.Wildcard).OfType<Wildcard>()
            .Where(wildcard =>
                wildcard
                    is { Processing: not WildcardProcessing.Skip, ExcludesDefined: false, ExcludesSiblings: false })
            .ToList();
        log.Spend(leaves.Count * (1L + wildcards.Count), type.Location);
        foreach (var leaf in wildcards.Count == 0 ? [] : leaves)
        {
            if (leaf.Term is not ElementDeclaration local || model.FindElement(local.Name) is not { } global)
                continue;
            if (!AreEquivalent(local, global) && wildcards.Exists(wildcard => wildcard.AllowsName(local.Name)))
            {
                log.Breach(
                    leaf.Location,
                    Version11SchemaErrors.InconsistentAlternatives(local.Name.LocalName, global.Location));
            }
        }
    }

    private static List<TypeAlternative> Tested(ElementDeclaration element) =>
        [.. element.Alternatives.Where(alternative => alternative.Condition is not null)];

    private static TypeDefinition DefaultOf(ElementDeclaration element) =>
        element.Alternatives.FirstOrDefault(alternative => alternative.Condition is null)?.Type ?? element.Type;
}
