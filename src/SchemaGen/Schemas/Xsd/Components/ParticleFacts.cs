using System.Runtime.CompilerServices;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>What follows from the shape of a particle alone.</summary>
internal static class ParticleFacts
{
    /// <summary>Whether it accepts no elements at all (cos-group-emptiable), as an absent particle does.</summary>
    public static bool IsEmptiable(Particle? particle)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return particle is null || particle.MinOccurs == 0 || particle.Term switch
        {
            ModelGroup { Compositor: Compositor.Choice, Particles.Count: > 0 } choice => choice.Particles.Any(IsEmptiable),
            ModelGroup group => group.Particles.All(IsEmptiable),
            _ => false,
        };
    }

    /// <summary>The particles of elements and wildcards, in order, once for each time that a group brings them in.</summary>
    public static List<Particle> Leaves(Particle root)
    {
        var leaves = new List<Particle>();
        var pending = new Stack<Particle>([root]);
        while (pending.TryPop(out var particle))
        {
            var members = (particle.Term as ModelGroup)?.Particles;
            if (members is null)
                leaves.Add(particle);
            for (int i = (members?.Count ?? 0) - 1; i >= 0; i--)
                pending.Push(members![i]);
        }

        return leaves;
    }
}
