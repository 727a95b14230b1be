using SchemaGen.Schemas.Model;

namespace SchemaGen.Binding.Layout;

/// <summary>A particle at one place of a content model whose groups are expanded.</summary>
internal sealed class Position(Particle particle, Position? parent, int index)
{
    public Particle Particle { get; } = particle;

    public Position? Parent { get; } = parent;

    /// <summary>Its place among its siblings.</summary>
    public int Index { get; } = index;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public Position[] Children { get; set; } = [];

    /// <summary>The fewest elements that it takes, counting each repeated term once.</summary>
    public int Least { get; set; }

    /// <summary>The fewest elements that the whole model wants before it.</summary>
    public int Before { get; set; }

    /// <summary>The fewest elements that the whole model wants after it.</summary>
    public int After { get; set; }

    /// <summary>The member that gives the elements of this leaf.</summary>
    public Member Member { get; set; } = null!;

    /// <summary>Set for the wildcard of open content.</summary>
    public OpenContentMode? Open { get; set; }

    public Compositor? Compositor => (Particle.Term as ModelGroup)?.Compositor;

    /// <summary>Whether it is in a branch of a choice that is made only once.</summary>
    public bool HasRivals =>
        Parent is not null
        && ((Parent is { Compositor: Schemas.Model.Compositor.Choice, Children.Length: > 1, Loop: null })
            || Parent.HasRivals);

    /// <summary>This position or the nearest around it that may repeat.</summary>
    public Position? Loop
    {
        get
        {
            var loop = this;
            while (loop is { Particle.MaxOccurs: <= 1 })
                loop = loop.Parent;
            return loop;
        }
    }
}
