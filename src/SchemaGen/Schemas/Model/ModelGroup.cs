using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>How the particles of a group combine.</summary>
public enum Compositor
{
    /// <summary>Each in turn.</summary>
    Sequence,

    /// <summary>Exactly one.</summary>
    Choice,

    /// <summary>Each, in any order.</summary>
    All,
}

/// <summary>A sequence, choice or all-group.</summary>
public sealed class ModelGroup : ParticleTerm
{
    internal ModelGroup(Compositor compositor, IReadOnlyList<Particle> particles)
    {
        Compositor = compositor;
        Particles = particles;
    }

    /// <summary>How the particles combine.</summary>
    public Compositor Compositor { get; }

    /// <summary>The members, in the schema's order.</summary>
    public IReadOnlyList<Particle> Particles { get; internal set; }

    /// <summary>The name of the <c>xs:group</c> that defines it; null for a group written in place.</summary>
    public ExpandedName? Name { get; internal set; }
}
