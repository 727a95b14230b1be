using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Planning;

/// <summary>
/// Glushkov's construction, for the content models that one state and one counter can follow:
/// nearly all that are published.
/// </summary>
internal sealed class AutomatonBuilder
{
    // Past these, building or stepping would be quadratic, and following the model's own tree is the cheaper way.
    private const int MostRanges = 64;
    private const int MostWildcards = 16;

    private readonly ContentPosition[] _positions;
    private readonly Dictionary<ContentNode, StateSet> _last = [];
    private bool _gaveUp;

    private AutomatonBuilder(int positions) => _positions = new ContentPosition[positions];

    /// <summary>
    /// Null when groups are counted, when a child could take the model to two places, or when a
    /// wildcard excludes names.
    /// </summary>
    /// <param name="particle">The content model.</param>
    /// <param name="elementsWin">
    /// Whether an element takes a child that a wildcard could take too, as in XML Schema 1.1.
    /// </param>
    public static ContentAutomaton? Build(Particle? particle, bool elementsWin = false)
    {
        if (particle is null)
            return ContentAutomaton.Trivial(null);

        var start = StateSet.Range(0, 0);
        var root = ContentNode.Expand(particle, out var leaves);
        if (leaves.Exists(leaf => leaf.Term is Wildcard { HasExclusions: true }))
            return null;

        var atStart = root.IsEmptiable ? start : StateSet.Empty;
        if (particle.Term is ModelGroup { Compositor: Compositor.All })
        {
            if (leaves.Exists(leaf => leaf.Term is Wildcard || leaf.Max > 1))
                return null;

            var anywhere = StateSet.Range(0, leaves.Count);
            return new ContentAutomaton(
                [.. leaves.Select(leaf => new ContentPosition(leaf.Term, leaf.Min, 1, false, anywhere))],
                atStart,
                IsAllGroup: true);
        }

        var builder = new AutomatonBuilder(leaves.Count);
        var last = builder.FindLast(root);
        builder.Link(root, start);
        // A step tries the elements first, and then the wildcards.
        // It cannot go back to them once a count has refused the element.
        elementsWin &= !leaves.Exists(leaf => leaf.IsCounted);
        return builder._gaveUp || !builder.IsDeterministic(elementsWin)
            ? null
            : new ContentAutomaton(builder._positions, last.Union(atStart), IsAllGroup: false);
    }

    /// <summary>The names that a position's declaration admits.</summary>
    public static IEnumerable<ElementDeclaration> WithSubstitutes(ElementDeclaration element) =>
        element.Substitutes.Prepend(element);

    private StateSet FindLast(ContentNode node)
    {
        var last = node.State > 0 ? StateSet.Range(node.State, node.State) : StateSet.Empty;
        foreach (var child in node.Children)
            last = node.IsChoice || child.IsEmptiable ? Join(last, FindLast(child)) : FindLast(child);
        return _last[node] = last;
    }

    private void Link(ContentNode node, StateSet after)
    {
        if (node.State > 0)
        {
            // A counted element that an outer loop can also reach from itself may or may not start a new count.
            _gaveUp |= node.IsCounted && after.Contains(node.State);
            _positions[node.State - 1] = new ContentPosition(
                node.Term,
                Math.Max(node.Min, 1),
                node.IsCounted ? node.Max : Particle.Unbounded,
                node.Repeats,
                node.Max > 1 ? Join(after, _last[node]) : after);
            return;
        }

        _gaveUp |= node.IsCounted;
        if (node.Max > 1)
            after = Join(after, _last[node]);
        foreach (var child in node.Children)
        {
            Link(child, after);
            if (!node.IsChoice)
                after = child.IsEmptiable ? Join(after, _last[child]) : _last[child];
        }
    }

    private StateSet Join(StateSet left, StateSet right)
    {
        var union = _gaveUp ? left : left.Union(right);
        _gaveUp |= union.Bounds.Length > MostRanges * 2;
        return union;
    }

    private bool IsDeterministic(bool elementsWin)
    {
        var wildcards = _positions.Where(position => position.Term is Wildcard).ToList();
        if (wildcards.Count > MostWildcards)
            return false;

        var taken = new Dictionary<ExpandedName, StateSet>();
        foreach (var position in _positions)
        {
            var rivals = wildcards.Where(other =>
                !ReferenceEquals(other, position) && other.After.Overlaps(position.After))
                .Select(other => (Wildcard)other.Term)
                .ToList();
            if (position.Term is Wildcard wildcard)
            {
                if (rivals.Any(rival => Overlap(wildcard, rival)))
                    return false;
                continue;
            }

            foreach (var element in WithSubstitutes((ElementDeclaration)position.Term))
            {
                var before = taken.TryGetValue(element.Name, out var known) ? known : StateSet.Empty;
                if (before.Overlaps(position.After)
                    || (!elementsWin && rivals.Any(rival => rival.Allows(element.Name.NamespaceUri))))
                {
                    return false;
                }

                taken[element.Name] = Join(before, position.After);
            }
        }

        return !_gaveUp;
    }

    private static bool Overlap(Wildcard left, Wildcard right) =>
        left.IsNegated ? right.IsNegated || right.Namespaces.Any(left.Allows) : left.Namespaces.Any(right.Allows);
}
