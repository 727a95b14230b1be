using System.Runtime.CompilerServices;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// Decides whether one particle is a valid restriction of another, by the table of cos-particle-restrict.
/// Null means that it is.
/// </summary>
internal sealed class ParticleRestriction(ComponentCache cache, LoadLog log)
{
    public RestrictionMismatch? Compare(ReducedParticle derived, ReducedParticle original)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        log.Spend(1, derived.Source.Location);
        return (derived.Leaf, original.Leaf) switch
        {
            (ElementDeclaration element, ElementDeclaration other) =>
                CompareElements(derived, element, original, other),
            (_, Wildcard wildcard) => CompareWithWildcard(derived, original, wildcard)
                ?? CompareRange(
                    derived,
                    derived.Total,
                    original,
                    derived.Leaf is null ? "rcase-NSRecurseCheckCardinality.2" : "range-ok"),

            // The table would refuse to narrow a repeated head to one of its members, which is
            // sound, and common in published schemas.
            (ElementDeclaration, null) when original.IsElement => CompareChoices(derived.AsChoice(), original),
            (ElementDeclaration, null) => CompareGroups(derived.AsGroup(original.Compositor!.Value), original),
            (null, null) when derived.IsElement && original.Compositor != Compositor.Choice =>
                CompareGroups(derived.AsGroup(original.Compositor!.Value), original),
            (null, null) => CompareGroups(derived, original),
            _ => new RestrictionMismatch(MismatchKind.Unrelated, derived, original, "cos-particle-restrict.2"),
        };
    }

    /// <summary>Whether a declaration allows nothing that its namesake in the base does not.</summary>
    public bool Narrows(ElementDeclaration element, ElementDeclaration other) =>
        CompareDeclarations(element, other) is null;

    private static RestrictionMismatch? CompareRange(
        ReducedParticle derived, OccurrenceRange range, ReducedParticle original, string rule) =>
        range.IsWithin(original.Range)
            ? null
            : new RestrictionMismatch(MismatchKind.Range, derived, original, rule) { Range = range };

    /// <summary>Of two reasons why a particle has no counterpart, the one that tells more.</summary>
    private static RestrictionMismatch? Better(RestrictionMismatch? known, RestrictionMismatch found) =>
        known is null || (known.Kind == MismatchKind.Unrelated && found.Kind != MismatchKind.Unrelated) ? found : known;

    private RestrictionMismatch? CompareGroups(ReducedParticle derived, ReducedParticle original) =>
        (derived.Compositor, original.Compositor) switch
        {
            (Compositor.Choice, Compositor.Choice) => CompareChoices(derived, original),
            (Compositor.Sequence, Compositor.Sequence) or (Compositor.All, Compositor.All) =>
                CompareInOrder(derived, original),
            (Compositor.Sequence, Compositor.All) => CompareUnordered(derived, original),
            (Compositor.Sequence, Compositor.Choice) => CompareSequenceWithChoice(derived, original),
            _ => new RestrictionMismatch(MismatchKind.Unrelated, derived, original, "cos-particle-restrict.2"),
        };

    // rcase-NameAndTypeOK
    private RestrictionMismatch? CompareElements(
        ReducedParticle derived, ElementDeclaration element, ReducedParticle original, ElementDeclaration other)
    {
        if (element.Name != other.Name)
            return Mismatch(MismatchKind.Unrelated, "rcase-NameAndTypeOK.1");
        if (CompareRange(derived, derived.Range, original, "rcase-NameAndTypeOK.3") is { } range)
            return range;
        return CompareDeclarations(element, other) is var (kind, rule) ? Mismatch(kind, rule) : null;

        RestrictionMismatch? Mismatch(MismatchKind kind, string rule) =>
            new RestrictionMismatch(kind, derived, original, rule);
    }

    private (MismatchKind Kind, string Rule)? CompareDeclarations(ElementDeclaration element, ElementDeclaration other)
    {
        if (element == other || cache.IsDamaged(element) || cache.IsDamaged(other))
            return null;
        if (element.IsNillable && !other.IsNillable)
            return (MismatchKind.Nillable, "rcase-NameAndTypeOK.2");
        if (!ValueConstraints.KeepsFixed(other.ValueConstraint, other.Type, element.ValueConstraint, element.Type))
            return (MismatchKind.Fixed, "rcase-NameAndTypeOK.4");
        if (!log.Is11 && element.IdentityConstraints.Except(other.IdentityConstraints).Any())
            return (MismatchKind.Keys, "rcase-NameAndTypeOK.5");
        if (log.Is11 && other.IdentityConstraints.Except(element.IdentityConstraints).Any())
            return (MismatchKind.LostKeys, "cos-content-act-restrict.2");
        if (!TypeTables.AreEquivalent(element, other))
            return (MismatchKind.Alternatives, "cos-content-act-restrict.2");
        if ((other.Block & ~element.Block) != 0)
            return (MismatchKind.Block, "rcase-NameAndTypeOK.6");
        if (!element.Type.DerivesFrom(other.Type, DerivationMethods.Extension)
            && !ValueInclusion.Holds(element.Type, other.Type))
        {
            return (MismatchKind.Type, "rcase-NameAndTypeOK.7");
        }

        return null;
    }

    // rcase-NSCompat, rcase-NSSubset and rcase-NSRecurseCheckCardinality, all but their ranges.
    private RestrictionMismatch? CompareWithWildcard(
        ReducedParticle derived, ReducedParticle original, Wildcard wildcard)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        log.Spend(1 + wildcard.Namespaces.Count, derived.Source.Location);
        return derived.Leaf switch
        {
            ElementDeclaration element when !wildcard.AllowsName(element.Name) =>
                new(MismatchKind.Unrelated, derived, original, "rcase-NSCompat.1"),
            Wildcard own when !WildcardAlgebra.IsSubset(own, wildcard) =>
                new(MismatchKind.Namespaces, derived, original, "rcase-NSSubset.2"),
            Wildcard own
                when WildcardAlgebra.IsWeaker(own, wildcard) && wildcard != BuiltInTypes.AnyType.AttributeWildcard =>
                new(MismatchKind.Processing, derived, original, "rcase-NSSubset.3"),
            _ => derived.Children
                .Select(child => CompareWithWildcard(child, original, wildcard))
                .FirstOrDefault(found => found is not null),
        };
    }

    // rcase-Recurse. The first counterpart that fits is not always the right one, so all places
    // where the mapping may stand are followed.
    private RestrictionMismatch? CompareInOrder(ReducedParticle derived, ReducedParticle original)
    {
        var theirs = original.Children;
        int[] nextRequired = new int[theirs.Count + 1];
        for (int i = theirs.Count; i >= 0; i--)
            nextRequired[i] = i < theirs.Count && theirs[i].IsEmptiable ? nextRequired[i + 1] : i;
        log.Spend(theirs.Count, derived.Source.Location);

        List<int> places = [0];
        foreach (var child in derived.Children)
        {
            RestrictionMismatch? reason = null;
            var next = new List<int>();
            int scanned = 0;
            foreach (int place in places)
            {
                int last = nextRequired[place];
                for (int i = Math.Max(place, scanned); i <= last && i < theirs.Count; i++)
                {
                    if (Compare(child, theirs[i]) is { } found)
                    {
                        reason = Better(reason, found);
                        continue;
                    }

                    // All that is reachable after a later optional counterpart is reachable after this one.
                    next.Add(i + 1);
                    i = Math.Max(i, last - 1);
                }

                scanned = last + 1;
            }

            if (next.Count == 0)
            {
                return reason is { Kind: not MismatchKind.Unrelated }
                    ? reason
                    : ExplainUnmatched(child, original, scanned - 1) ?? reason ?? Unmatched(child);
            }

            places = next;
        }

        int missing = nextRequired[places[places.Count - 1]];
        return missing < theirs.Count
            ? new RestrictionMismatch(MismatchKind.LeavesOut, derived, theirs[missing], "rcase-Recurse.2.2")
            : CompareRange(derived, derived.Range, original, "rcase-Recurse.1");

        RestrictionMismatch Unmatched(ReducedParticle child) =>
            new(MismatchKind.Unrelated, child, original, "rcase-Recurse.2.1");
    }

    /// <summary>
    /// A particle whose namesake lies behind a required one is not the fault: the omission of the required one is.
    /// </summary>
    private RestrictionMismatch? ExplainUnmatched(ReducedParticle child, ReducedParticle original, int required)
    {
        log.Spend(original.Children.Count, child.Source.Location);
        bool liesBehind = child.Source.Term is ElementDeclaration element
            && original.Children
                .Skip(required + 1)
                .Any(other => other.Source.Term is ElementDeclaration namesake && namesake.Name == element.Name);
        return liesBehind
            ? new RestrictionMismatch(MismatchKind.LeavesOut, child, original.Children[required], "rcase-Recurse.2.2")
            : null;
    }

    // rcase-RecurseLax
    private RestrictionMismatch? CompareChoices(ReducedParticle derived, ReducedParticle original)
    {
        int place = 0;
        int lastMatch = -1;
        foreach (var child in derived.Children)
        {
            // The members of a substitution group have no order, but most often come in the same one.
            if (FindCounterpart(child, original, lastMatch + 1, "rcase-RecurseLax.2", out int match) is { } reason
                && (place > lastMatch
                    || FindCounterpart(child, original, place, "rcase-RecurseLax.2", out match) is not null))
            {
                return reason;
            }

            var counterpart = original.Children[match];
            if (counterpart.Source.Term is not ElementDeclaration { Substitutes.Count: > 0 })
                place = match + 1;
            else if (lastMatch < 0 || original.Children[lastMatch].Source != counterpart.Source)
                place = original.Children.TakeWhile(other => other.Source != counterpart.Source).Count();
            lastMatch = match;
        }

        return CompareRange(derived, derived.Range, original, "rcase-RecurseLax.1");
    }

    // rcase-RecurseUnordered
    private RestrictionMismatch? CompareUnordered(ReducedParticle derived, ReducedParticle original)
    {
        var used = new HashSet<int>();
        foreach (var child in derived.Children)
        {
            if (FindCounterpart(child, original, 0, "rcase-RecurseUnordered.2.2", out int match) is { } reason)
                return reason;
            if (!used.Add(match))
                return new RestrictionMismatch(MismatchKind.Unrelated, child, original, "rcase-RecurseUnordered.2.1");
        }

        return original.Children
            .Where((other, index) => !other.IsEmptiable && !used.Contains(index))
            .FirstOrDefault() is { } missing
            ? new RestrictionMismatch(MismatchKind.LeavesOut, derived, missing, "rcase-RecurseUnordered.2.3")
            : CompareRange(derived, derived.Range, original, "rcase-RecurseUnordered.1");
    }

    // rcase-MapAndSum
    private RestrictionMismatch? CompareSequenceWithChoice(ReducedParticle derived, ReducedParticle original) =>
        derived.Children
            .Select(child => FindCounterpart(child, original, 0, "rcase-MapAndSum.1", out _))
            .FirstOrDefault(reason => reason is not null)
        ?? CompareRange(
            derived,
            derived.Range.Times(derived.Children.Count, derived.Children.Count),
            original,
            "rcase-MapAndSum.2");

    private RestrictionMismatch? FindCounterpart(
        ReducedParticle child, ReducedParticle group, int from, string rule, out int match)
    {
        RestrictionMismatch? reason = new RestrictionMismatch(MismatchKind.Unrelated, child, group, rule);
        for (match = from; match < group.Children.Count; match++)
        {
            if (Compare(child, group.Children[match]) is not { } found)
                return null;
            reason = Better(reason, found);
        }

        return reason;
    }
}
