using System.Globalization;
using SchemaGen.Diagnostics;

namespace SchemaGen.Schemas.Xsd.Constraints;

internal enum MismatchKind
{
    /// <summary>The two are different things. All other kinds say why a likely counterpart does not fit.</summary>
    Unrelated,
    LeavesOut,
    Range,
    Nillable,
    Fixed,
    Keys,
    LostKeys,
    Alternatives,
    Block,
    Type,
    Namespaces,
    Processing,
}

/// <summary>
/// Why a particle does not restrict another.
/// Most are found while searching for a counterpart, so one is worded only when reported.
/// </summary>
internal sealed record RestrictionMismatch(
    MismatchKind Kind, ReducedParticle Derived, ReducedParticle Original, string Rule)
{
    /// <summary>The range that was compared, which for some rules is not the particle's own.</summary>
    public OccurrenceRange Range { get; init; }

    public string Explain()
    {
        string derived = Derived.Description;
        string original =
            $"{Original.Description} at {SchemaWording.Place(Original.Source.Location, Derived.Source.Location)}";
        return Kind switch
        {
            MismatchKind.Unrelated => $"{derived} has no counterpart at this place in the base, which has {original}",
            MismatchKind.LeavesOut => $"it leaves out {original}, which the base requires",
            MismatchKind.Range =>
                $"{derived} occurs {Words(Range)} times, but {original} allows {Words(Original.Range)}",
            MismatchKind.Nillable => $"{derived} is nillable, but {original} is not",
            MismatchKind.Fixed => $"{derived} must keep the fixed value of {original}",
            MismatchKind.Keys => $"{derived} has an identity constraint that {original} lacks",
            MismatchKind.LostKeys => $"{derived} lacks an identity constraint of {original}; name it with 'ref'",
            MismatchKind.Alternatives => $"{derived} must have the same type alternatives as {original}",
            MismatchKind.Block => $"{derived} must block all that {original} blocks",
            MismatchKind.Type => $"the type of {derived} must be that of {original}, or a restriction of it",
            MismatchKind.Namespaces => $"{derived} admits a namespace that {original} does not",
            _ => $"{derived} has a weaker processContents than {original}",
        };
    }

    private static string Words(OccurrenceRange range) => range.Min == range.Max ? Words(range.Min)
        : double.IsInfinity(range.Max) ? $"{Words(range.Min)} or more"
        : $"{Words(range.Min)} to {Words(range.Max)}";

    private static string Words(double count) => count.ToString("0", CultureInfo.InvariantCulture);
}
