using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Planning;

/// <summary>
/// A particle at one place in a content model. A named group that is used twice gives two sets of nodes.
/// </summary>
internal sealed class ContentNode
{
    private ContentNode(Particle particle, ContentNode? parent, int index, List<ContentNode> leaves)
    {
        Term = particle.Term;
        Parent = parent;
        Index = index;
        Max = particle.MaxOccurs;
        Repeats = Max > 1 || parent is { Repeats: true };

        // The counters of one branch from the root take consecutive slots;
        // whether this node needs one is not known yet.
        bool mayCount = particle.MinOccurs > 1 || Max is > 1 and < Particle.Unbounded;
        Counter = mayCount ? parent?.CounterDepth ?? 0 : -1;
        CounterDepth = (parent?.CounterDepth ?? 0) + (mayCount ? 1 : 0);

        bool bodyIsEmptiable = false;
        if (Term is ModelGroup group)
        {
            IsChoice = group.Compositor == Compositor.Choice;
            Children = new ContentNode[group.Particles.Count];
            bodyIsEmptiable = !IsChoice;
            for (int i = 0; i < Children.Length; i++)
            {
                var child = Children[i] = new ContentNode(group.Particles[i], this, i, leaves);
                bodyIsEmptiable = IsChoice ? bodyIsEmptiable | child.IsEmptiable : bodyIsEmptiable & child.IsEmptiable;
                if (!IsChoice && !child.IsEmptiable)
                    LastRequired = i;
            }
        }
        else
        {
            leaves.Add(this);
            State = leaves.Count;
        }

        // Empty repetitions can make up any minimum.
        Min = bodyIsEmptiable ? 0 : particle.MinOccurs;
    }

    public ParticleTerm Term { get; }

    public ContentNode? Parent { get; }

    /// <summary>Its place among its parent's children.</summary>
    public int Index { get; }

    public ContentNode[] Children { get; } = [];

    public bool IsChoice { get; }

    /// <summary>The index of the last member of a sequence that cannot be left out; else -1.</summary>
    public int LastRequired { get; } = -1;

    /// <summary>The number of an element or wildcard in the model, from 1; 0 for a group.</summary>
    public int State { get; }

    public int Min { get; }

    public int Max { get; }

    public bool IsEmptiable => Min == 0;

    /// <summary>It, or a group around it, may occur more than once.</summary>
    public bool Repeats { get; }

    /// <summary>Whether its bounds say more than ?, * or + can.</summary>
    public bool IsCounted => Min > 1 || Max is > 1 and < Particle.Unbounded;

    /// <summary>The slot of its counter among those from the root down to it; -1 when it has none.</summary>
    public int Counter { get; }

    /// <summary>How many counters there are from the root down to it.</summary>
    public int CounterDepth { get; }

    /// <summary>Expands a model. The front ends bound its depth and its size.</summary>
    public static ContentNode Expand(Particle particle, out List<ContentNode> leaves) =>
        new(particle, null, 0, leaves = []);
}
