using System.Runtime.CompilerServices;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using Counts = System.Collections.Generic.Dictionary<SchemaGen.Schemas.Model.Particle, SchemaGen.Schemas.Xsd.Constraints.OccurrenceRange>;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// Shows that content restricts an all-group by counting how often it can take each member.
/// That needs no states, of which an all-group has one for each subset of its members. A no says nothing.
/// </summary>
internal sealed class AllGroupCounts(ChildKinds kinds, ModelGroup group, LoadLog log)
{
    private readonly List<Particle> _wildcards = [.. group.Particles.Where(member => member.Term is Wildcard)];
    private readonly ILookup<ExpandedName, (Particle Member, ElementDeclaration Element)> _elements = (
        from member in @group.Particles
        where member.Term is ElementDeclaration
        from element in ComparedContent.Concrete((ElementDeclaration)member.Term)
        select (member, element)).ToLookup(pair => pair.element.Name);

    private bool _isRefused;

    public bool Holds()
    {
        List<Particle> parts = kinds.Derived.Particle is { } particle ? [particle] : [];
        if (kinds.Derived.Open is { } open)
            parts.Add(new Particle(open.Wildcard, 0, Particle.Unbounded));

        var counts = Combine(parts, isChoice: false);
        return !_isRefused
            && group.Particles.All(member => counts.GetValueOrDefault(member).IsWithin(OccurrenceRange.Of(member)));
    }

    private Counts Count(Particle particle)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var range = OccurrenceRange.Of(particle);
        var once = particle.Term is ModelGroup inner
            ? Combine(inner.Particles, inner.Compositor == Compositor.Choice)
            : Count(particle.Term);
        log.Spend(LoadLog.StepsPerEntry * once.Count, particle.Location);
        return once.ToDictionary(pair => pair.Key, pair => pair.Value.Times(range.Min, range.Max));
    }

    private Counts Combine(IReadOnlyList<Particle> parts, bool isChoice) =>
        parts.SelectMany(Count).GroupBy(pair => pair.Key, pair => pair.Value).ToDictionary(
            ranges => ranges.Key,
            ranges => isChoice
                ? new OccurrenceRange(
                    ranges.Count() < parts.Count ? 0 : ranges.Min(range => range.Min), ranges.Max(range => range.Max))
                : new OccurrenceRange(ranges.Sum(range => range.Min), ranges.Sum(range => range.Max)));

    private Counts Count(ParticleTerm leaf)
    {
        log.Spend((leaf is Wildcard ? kinds.Names.Count : 1L) * (1 + _wildcards.Count), leaf.Location);
        var takers = leaf is Wildcard wildcard
            ? kinds.Names.Where(name => kinds.Derived.Admits(wildcard, name)).Select(name => MemberFor(name, wildcard))
            : ComparedContent.Concrete((ElementDeclaration)leaf).Select(element => MemberFor(element.Name, element));
        var distinct = takers.Distinct().ToList();
        return distinct.OfType<Particle>().ToDictionary(
            member => member, _ => new OccurrenceRange(distinct.Count == 1 ? 1 : 0, 1));
    }

    /// <summary>The member that takes a child; null for none, where only interleaved open content can.</summary>
    private Particle? MemberFor(ExpandedName name, ParticleTerm specific)
    {
        (Particle? member, ParticleTerm? general) = _elements[name].FirstOrDefault();
        member ??= _wildcards.Find(other => kinds.Original.Admits((Wildcard)other.Term, name));
        general ??= member?.Term;
        if (general is null
            && kinds.Original.Open is { Mode: OpenContentMode.Interleave } open
            && kinds.Original.Admits(open.Wildcard, name))
        {
            general = open.Wildcard;
        }

        _isRefused |= general is null || !kinds.Subsumes(general, specific, name);
        return member;
    }
}
