using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// An element or wildcard at one place of a content model. A group that is referred to twice has its positions twice.
/// </summary>
internal sealed record Position(int Index, Particle Particle);

/// <summary>Positions that are open at one time, indexed by the names that they match.</summary>
internal sealed class PositionSet(LoadLog log)
{
    // Two positions for a name are enough: whichever position is compared with them, one of the two is another.
    private readonly Dictionary<ExpandedName, (Position First, Position? Second)> _elements = [];
    private readonly List<Position> _wildcards = [];

    public void Add(Position position)
    {
        if (position.Particle.Term is not ElementDeclaration head)
        {
            _wildcards.Add(position);
            return;
        }

        Add(head.Name, position);
        foreach (var member in head.GroupMembers)
            Add(member.Name, position);
    }

    public void Add(PositionSet other)
    {
        foreach (var (name, (first, second)) in other._elements)
        {
            Add(name, first);
            if (second is not null)
                Add(name, second);
        }

        foreach (var wildcard in other._wildcards)
        {
            log.Spend(1 + _wildcards.Count, wildcard.Particle.Location);
            if (!_wildcards.Contains(wildcard))
                _wildcards.Add(wildcard);
        }
    }

    /// <summary>
    /// Two different positions, one from each set, that match one name. The name is null for two wildcards.
    /// </summary>
    public (Position, Position, ExpandedName?)? FindRivals(PositionSet other)
    {
        foreach (var (name, theirs) in other._elements)
        {
            if (!_elements.TryGetValue(name, out var ours))
                continue;
            if ((ours.First != theirs.First ? theirs.First : ours.Second ?? theirs.Second) is { } rival)
                return (ours.First, rival, name);
        }

        foreach (var ours in _wildcards)
        {
            foreach (var theirs in other._wildcards)
            {
                var a = (Wildcard)ours.Particle.Term;
                var b = (Wildcard)theirs.Particle.Term;
                log.Spend(
                    LoadLog.StepsPerEntry * (2 + a.Namespaces.Count + b.Namespaces.Count), theirs.Particle.Location);
                if (ours != theirs && WildcardAlgebra.Overlap(a, b))
                    return (ours, theirs, null);
            }
        }

        // In XML Schema 1.1 an element wins over a wildcard, so the two are no rivals.
        return log.Is11 ? null : FindElementUnder(other._wildcards) ?? other.FindElementUnder(_wildcards);
    }

    private (Position, Position, ExpandedName?)? FindElementUnder(List<Position> wildcards)
    {
        foreach (var position in wildcards)
        {
            var wildcard = (Wildcard)position.Particle.Term;
            log.Spend(_elements.Count * (1L + wildcard.Namespaces.Count), position.Particle.Location);
            foreach (var (name, element) in _elements)
            {
                if (wildcard.Allows(name.NamespaceUri))
                    return (element.First, position, name);
            }
        }

        return null;
    }

    private void Add(ExpandedName name, Position position)
    {
        log.Spend(LoadLog.StepsPerEntry, position.Particle.Location);
        if (!_elements.TryGetValue(name, out var known))
            _elements[name] = (position, null);
        else if (known.Second is null && known.First != position)
            _elements[name] = (known.First, position);
    }
}
