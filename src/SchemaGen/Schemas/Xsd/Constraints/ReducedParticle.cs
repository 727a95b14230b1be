using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// A number of occurrences, from the least to the most.
/// Products of counts outgrow any integer, so it is kept in doubles.
/// </summary>
internal readonly record struct OccurrenceRange(double Min, double Max)
{
    public static OccurrenceRange Once => new(1, 1);

    public static OccurrenceRange Of(Particle particle) =>
        new(
            particle.MinOccurs,
            particle.MaxOccurs == Particle.Unbounded ? double.PositiveInfinity : particle.MaxOccurs);

    /// <summary>range-ok</summary>
    public bool IsWithin(OccurrenceRange other) => Min >= other.Min && Max <= other.Max;

    public OccurrenceRange Times(double min, double max) =>
        new(min == 0 || Min == 0 ? 0 : Min * min, max == 0 ? 0 : Max * max);
}

/// <summary>
/// A particle as cos-particle-restrict.2 has it compared:
/// without pointless groups, and with the head of a substitution group turned into a choice among its members.
/// </summary>
internal sealed class ReducedParticle
{
    private ReducedParticle(
        Particle source,
        ParticleTerm? leaf,
        Compositor? compositor,
        OccurrenceRange range,
        IReadOnlyList<ReducedParticle> children)
    {
        Source = source;
        Leaf = leaf;
        Compositor = compositor;
        Range = range;
        Children = children;

        // cos-seq-range and cos-choice-range
        Total = leaf is not null ? range
            : compositor != Model.Compositor.Choice
                ? range.Times(children.Sum(child => child.Total.Min), children.Sum(child => child.Total.Max))
            : children.Count == 0 ? default
            : range.Times(children.Min(child => child.Total.Min), children.Max(child => child.Total.Max));
    }

    /// <summary>The particle in the schema. The members of one substitution group share theirs.</summary>
    public Particle Source { get; }

    /// <summary>The element or wildcard; null for a group.</summary>
    public ParticleTerm? Leaf { get; }

    public Compositor? Compositor { get; }

    public OccurrenceRange Range { get; }

    public IReadOnlyList<ReducedParticle> Children { get; }

    /// <summary>How many elements it matches in all.</summary>
    public OccurrenceRange Total { get; }

    public bool IsEmptiable => Total.Min == 0;

    /// <summary>The schema has an element here, though it may have become a choice.</summary>
    public bool IsElement =>
        Source.Term is ElementDeclaration && (Leaf is not null || Compositor == Model.Compositor.Choice);

    public string Description => (Leaf ?? Source.Term) switch
    {
        ElementDeclaration element => $"the element {Wording.Quote(element.Name.LocalName)}",
        Wildcard => "the wildcard",
        _ => Compositor switch
        {
            Model.Compositor.Sequence => "the sequence",
            Model.Compositor.Choice => "the choice",
            _ => "the all-group",
        },
    };

    /// <summary>Null when nothing is left of it.</summary>
    public static ReducedParticle? Of(Particle? particle, LoadLog log)
    {
        if (particle is null)
            return null;

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var range = OccurrenceRange.Of(particle);
        if (particle.Term is ElementDeclaration { Substitutes.Count: > 0 } head)
        {
            log.Spend(LoadLog.StepsPerEntry * head.Substitutes.Count, particle.Location);
            var members = head.Substitutes
                .Prepend(head)
                .Select(member => new ReducedParticle(particle, member, null, OccurrenceRange.Once, []));
            return new ReducedParticle(particle, null, Model.Compositor.Choice, range, [.. members]);
        }

        if (particle.Term is not ModelGroup group)
            return new ReducedParticle(particle, particle.Term, null, range, []);

        var children = new List<ReducedParticle>();
        foreach (var member in group.Particles)
        {
            if (Of(member, log) is { } child)
            {
                children.AddRange(
                    child.Compositor == group.Compositor && child.Range == OccurrenceRange.Once
                        ? child.Children
                        : [child]);
            }
        }

        log.Spend(children.Count, particle.Location);
        return children.Count == 0
            && (group.Compositor != Model.Compositor.Choice || range.Min == 0 || group.Particles.Count > 0)
            ? null
            : children.Count == 1 && range == OccurrenceRange.Once ? children[0]
            : new ReducedParticle(particle, null, group.Compositor, range, children);
    }

    /// <summary>A group of one occurrence that holds only this particle (rcase-RecurseAsIfGroup).</summary>
    public ReducedParticle AsGroup(Compositor compositor) =>
        new(Source, null, compositor, OccurrenceRange.Once, [this]);

    /// <summary>An element as the choice that it would be if it headed a substitution group.</summary>
    public ReducedParticle AsChoice() =>
        new(Source, null, Model.Compositor.Choice, Range, [new(Source, Leaf, null, OccurrenceRange.Once, [])]);
}
