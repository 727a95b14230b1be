namespace SchemaGen.Schemas.Model;

/// <summary>
/// What a particle repeats: an <see cref="ElementDeclaration"/>, a <see cref="ModelGroup"/> or a
/// <see cref="Wildcard"/>.
/// </summary>
public abstract class ParticleTerm : SchemaComponent
{
    private protected ParticleTerm()
    {
    }
}

/// <summary>
/// A term of a content model with the number of times that it occurs.
/// Particles with a maximum of zero are left out of the model.
/// </summary>
public sealed class Particle : SchemaComponent
{
    /// <summary>
    /// The <see cref="MaxOccurs"/> of a term that may repeat without end. Counts this large or larger are stored as it.
    /// </summary>
    public const int Unbounded = int.MaxValue;

    internal Particle(ParticleTerm term, int minOccurs = 1, int maxOccurs = 1)
    {
        Term = term;
        MinOccurs = minOccurs;
        MaxOccurs = maxOccurs;
    }

    /// <summary>
    /// The element, group or wildcard. References to one global element or named group share one term.
    /// </summary>
    public ParticleTerm Term { get; }

    /// <summary>The fewest occurrences allowed.</summary>
    public int MinOccurs { get; }

    /// <summary>The most occurrences allowed, or <see cref="Unbounded"/>.</summary>
    public int MaxOccurs { get; }
}
