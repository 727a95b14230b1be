using SchemaGen.Schemas.Model;

namespace SchemaGen.Binding.Layout;

/// <summary>
/// Answers questions of order about a content model. Unlike an automaton it also judges content that is incomplete, as
/// content is while it is being built: it counts the required elements that are missing between two neighbours.
/// </summary>
internal sealed class ContentTree
{
    /// <summary>The gap between two neighbours that no added element could make valid.</summary>
    public const int Impossible = 1 << 20;

    private readonly List<Position> _leaves = [];
    private readonly Position? _root;

    /// <summary>
    /// Open content counts as a last, optional wildcard, since new children are valid there in either mode.
    /// </summary>
    public ContentTree(Particle? particle, OpenContent? open = null)
    {
        if (open is not null)
        {
            var more = new Particle(open.Wildcard, 0, Particle.Unbounded);
            particle = new Particle(new ModelGroup(Compositor.Sequence, particle is null ? [more] : [particle, more]));
        }

        if (particle is null)
            return;
        _root = Expand(particle, null, 0);
        Measure(_root);
        if (open is not null)
            _leaves[_leaves.Count - 1].Open = open.Mode;
    }

    /// <summary>The elements and wildcards, in the schema's order.</summary>
    public IReadOnlyList<Position> Leaves => _leaves;

    /// <summary>Whether open content may stand between its other children.</summary>
    public bool IsInterleaved => _leaves is [.., { Open: OpenContentMode.Interleave }];

    /// <summary>
    /// Whether an element of <paramref name="second"/> may come anywhere after one of <paramref name="first"/>.
    /// </summary>
    public static bool CanFollow(Position first, Position second) => Between(first, second, run: 1) < Impossible;

    /// <summary>Whether every valid content has an element at one of these leaves.</summary>
    public static bool Requires(IEnumerable<Position> leaves)
    {
        var satisfied = new Dictionary<Position, int>();
        foreach (var leaf in leaves)
        {
            for (var position = leaf; position.Particle.MinOccurs > 0; position = position.Parent)
            {
                if (position.Parent is null)
                    return true;
                int count = satisfied[position.Parent] = satisfied.GetValueOrDefault(position.Parent) + 1;
                if (count != (position.Parent.Compositor == Compositor.Choice ? position.Parent.Children.Length : 1))
                    break;
            }
        }

        return false;
    }

    /// <summary>
    /// The number of required elements between two neighbours; null stands for the start or the end of the content.
    /// </summary>
    /// <param name="first">The leaf of the earlier neighbour.</param>
    /// <param name="second">The leaf of the later one.</param>
    /// <param name="run">How many elements in a row <paramref name="first"/> has taken.</param>
    public int Gap(Position? first, Position? second, int run = 1)
    {
        if (first is null)
            return second?.Before ?? _root?.Least ?? 0;
        return second is null ? first.After : Between(first, second, run);
    }

    private static int Between(Position first, Position second, int run)
    {
        if (first == second)
            return run < first.Particle.MaxOccurs ? 0 : AroundLoop(first, second, first.Parent?.Loop);

        Position left = first;
        Position right = second;
        while (left.Depth > right.Depth)
            left = left.Parent!;
        while (right.Depth > left.Depth)
            right = right.Parent!;
        while (left.Parent != right.Parent)
        {
            left = left.Parent!;
            right = right.Parent!;
        }

        int direct = left.Parent!.Compositor switch
        {
            Compositor.All => 0,
            Compositor.Sequence when left.Index < right.Index =>
                first.After - left.After + second.Before - left.Before - left.Least,
            _ => Impossible,
        };
        return Math.Min(direct, AroundLoop(first, second, left.Parent.Loop));
    }

    private static int AroundLoop(Position first, Position second, Position? loop) =>
        loop is null ? Impossible : first.After - loop.After + second.Before - loop.Before;

    private static void Measure(Position group)
    {
        bool inTurn = group.Compositor == Compositor.Sequence;
        int before = 0;
        int after = inTurn ? group.Children.Sum(child => child.Least) : 0;
        foreach (var child in group.Children)
        {
            int own = inTurn ? child.Least : 0;
            after -= own;
            child.Before = group.Before + before;
            child.After = group.After + after;
            before += own;
            Measure(child);
        }
    }

    // The loader bounds the depth and the expanded size of a content model.
    private Position Expand(Particle particle, Position? parent, int index)
    {
        var position = new Position(particle, parent, index);
        int least = 1;
        if (particle.Term is ModelGroup group)
        {
            var children = position.Children = new Position[group.Particles.Count];
            for (int i = 0; i < children.Length; i++)
                children[i] = Expand(group.Particles[i], position, i);
            bool oneOf = group.Compositor == Compositor.Choice && children.Length > 0;
            least = oneOf ? children.Min(child => child.Least) : children.Sum(child => child.Least);
        }
        else
        {
            _leaves.Add(position);
        }

        position.Least = particle.MinOccurs > 0 ? least : 0;
        return position;
    }
}
