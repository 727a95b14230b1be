using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// The table of cos-particle-restrict compares shapes, and so refuses some restrictions that allow no more than their
/// base. The W3C suite insists on the refusal for a reordered choice or all-group, and for a group of limited count
/// that is spelt another way. It leaves room for substitution groups and for groups that repeat without limit, where
/// published schemas need it.
/// </summary>
internal static class RestrictionTableGaps
{
    /// <summary>
    /// Whether a restriction that the table refuses may load in XML Schema 1.0, once it is shown to be sound.
    /// </summary>
    public static bool Cover(RestrictionMismatch mismatch, ReducedParticle derived, ReducedParticle original)
    {
        if (Parts(derived).Concat(Parts(original)).Any(IsSubstitutable))
            return true;

        bool isReordered = mismatch.Rule == "rcase-RecurseLax.2";
        return !isReordered && Parts(original).Any(part => part.Leaf is null && double.IsInfinity(part.Range.Max));
    }

    private static bool IsSubstitutable(ReducedParticle particle) =>
        particle.Source.Term is ElementDeclaration element && (element.IsAbstract || element.Substitutes.Count > 0);

    private static IEnumerable<ReducedParticle> Parts(ReducedParticle root)
    {
        var pending = new Stack<ReducedParticle>([root]);
        while (pending.Count > 0)
        {
            var particle = pending.Pop();
            yield return particle;
            foreach (var child in particle.Children)
                pending.Push(child);
        }
    }
}
