using System.Runtime.CompilerServices;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>What follows from the shape of a particle alone.</summary>
internal static class ParticleFacts
{
    /// <summary>Whether the type is mixed, and needs no child element.</summary>
    public static bool AllowsTextAlone(TypeDefinition type, LoadLog log) =>
        type is ComplexTypeDefinition { ContentKind: ContentKind.Mixed } mixed
        && (mixed.Particle is null || IsEmptiable(mixed.Particle, log));

    /// <summary>
    /// The particles of elements and wildcards, in order, once for each time that a group brings them in.
    /// </summary>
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

    // cos-group-emptiable
    private static bool IsEmptiable(Particle particle, LoadLog log)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        log.Spend(1, particle.Location);
        return particle.MinOccurs == 0 || particle.Term switch
        {
            ModelGroup { Compositor: Compositor.Choice, Particles.Count: > 0 } choice =>
                choice.Particles.Any(member => IsEmptiable(member, log)),
            ModelGroup group => group.Particles.All(member => IsEmptiable(member, log)),
            _ => false,
        };
    }
}
