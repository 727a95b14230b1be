using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// Checks that a content model never offers two particles for one element (cos-nonambig), in one pass over its tree and
/// whatever its counts. Each part is summed up by the positions that can start it, and those that can continue it at a
/// point where it could also end. Counts matter only in whether a repetition can both go on and end at one point. The
/// method is that of Kilpeläinen and Tuhkanen, "One-unambiguity of regular expressions with numeric occurrence
/// indicators".
/// </summary>
internal sealed class UniqueAttribution(XmlDiagnosticSeverity severity, LoadLog log)
{
    private const double RoundingAllowance = 1e-12;

    private readonly Dictionary<ModelGroup, int> _requiredCounts = [];
    private int _positions;
    private bool _isAmbiguous;

    /// <summary>Reports the first ambiguity only, as one misplaced particle often makes many.</summary>
    public void Check(Particle model)
    {
        _positions = 0;
        _isAmbiguous = false;
        Visit(model, rounds: 1);
    }

    /// <param name="particle">The part to sum up.</param>
    /// <param name="rounds">How often the repetitions around it can bring it back with nothing between.</param>
    private Summary Visit(Particle particle, double rounds)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        double max = particle.MaxOccurs == Particle.Unbounded ? double.PositiveInfinity : particle.MaxOccurs;
        rounds *= max;
        var term = particle.Term is ModelGroup group ? VisitGroup(group, rounds) : VisitLeaf(particle);
        bool isEmptiable = IsEmptiable(particle);
        if (max > 1)
        {
            Compare(term.Continuations, term.Starts);

            // A fixed count is as loose as a range if the same elements can be divided into one round fewer:
            // (a{2,3}){3} after six.
            bool isLoose = isEmptiable
                || particle.MinOccurs < max
                || (term.Stretch > 1 && term.Stretch * (rounds - 1) >= rounds * (1 - RoundingAllowance));
            if (isLoose)
                term.Continuations.Add(term.Starts);
        }

        return term with { Stretch = isEmptiable ? 1 : term.Stretch * max / particle.MinOccurs };
    }

    private Summary VisitLeaf(Particle particle)
    {
        var starts = new PositionSet(log);
        starts.Add(new Position(_positions++, particle));
        return new Summary(starts, new PositionSet(log), Stretch: 1);
    }

    private Summary VisitGroup(ModelGroup group, double rounds)
    {
        var starts = new PositionSet(log);
        var continuations = new PositionSet(log);
        bool isSequence = group.Compositor == Compositor.Sequence;
        bool atStart = true;
        double stretch = 1;
        foreach (var particle in group.Particles)
        {
            if (_isAmbiguous)
                break;

            bool isEmptiable = IsEmptiable(particle);
            bool canStandAlone = !isSequence || RequiredCount(group) == (isEmptiable ? 0 : 1);
            var part = Visit(particle, canStandAlone ? rounds : 1);
            if (canStandAlone)
                stretch = Math.Max(stretch, part.Stretch);
            if (atStart)
            {
                Compare(starts, part.Starts);
                starts.Add(part.Starts);
            }

            if (isSequence)
            {
                Compare(continuations, part.Starts);
                atStart &= isEmptiable;
                if (isEmptiable)
                    continuations.Add(part.Starts);
                else
                    continuations = new PositionSet(log);
            }

            continuations.Add(part.Continuations);
        }

        return new Summary(starts, continuations, stretch);
    }

    private bool IsEmptiable(Particle particle) => particle.MinOccurs == 0 || (particle.Term is ModelGroup group
        && (group.Compositor == Compositor.Choice
            ? RequiredCount(group) < group.Particles.Count
            : RequiredCount(group) == 0));

    private int RequiredCount(ModelGroup group)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!_requiredCounts.TryGetValue(group, out int count))
            _requiredCounts[group] = count = group.Particles.Count(particle => !IsEmptiable(particle));
        return count;
    }

    private void Compare(PositionSet earlier, PositionSet later)
    {
        if (_isAmbiguous || earlier.FindRivals(later) is not var (a, b, name))
            return;
        _isAmbiguous = true;
        var (first, second) = a.Index < b.Index ? (a, b) : (b, a);
        var fault = SchemaComponentErrors.Ambiguous(
            name?.LocalName, first.Particle.Location, first.Particle == second.Particle);
        log.Breach(second.Particle.Location, fault, severity: severity);
    }

    /// <param name="Starts">The positions that can match its first element.</param>
    /// <param name="Continuations">Those that can match next at a point where it could have ended.</param>
    /// <param name="Stretch">
    /// The greatest ratio between two numbers of rounds of it that can match the same elements.
    /// </param>
    private readonly record struct Summary(PositionSet Starts, PositionSet Continuations, double Stretch);
}
