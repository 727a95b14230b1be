using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>What follows from the shape of a particle alone.</summary>
internal static class ParticleFacts
{
    /// <summary>Whether it accepts no elements at all (cos-group-emptiable), as an absent particle does.</summary>
    public static bool IsEmptiable(Particle? particle) => particle is null || particle.MinOccurs == 0 || particle.Term switch
    {
        ModelGroup { Compositor: Compositor.Choice, Particles.Count: > 0 } choice => choice.Particles.Any(IsEmptiable),
        ModelGroup group => group.Particles.All(IsEmptiable),
        _ => false,
    };

    /// <summary>The particles of elements and wildcards, in order, once for each time that a group brings them in.</summary>
    public static List<Particle> Leaves(Particle root)
    {
        var leaves = new List<Particle>();
        Visit(root);
        return leaves;

        void Visit(Particle particle)
        {
            if (particle.Term is not ModelGroup group)
            {
                leaves.Add(particle);
                return;
            }

            for (int i = 0; i < group.Particles.Count; i++)
                Visit(group.Particles[i]);
        }
    }
}
