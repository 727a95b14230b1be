using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Generators.Analyzers.Sets;

/// <summary>What is known of a member's value before run time.</summary>
internal enum Given
{
    No,

    /// <summary>It may be null, or a list may be empty.</summary>
    Maybe,
    Yes,
}

/// <summary>Something that an object lacks.</summary>
/// <param name="Alternatives">The member that is needed; for a choice, the first of each branch.</param>
/// <param name="Cheapest">The fewest members that would supply it.</param>
internal sealed record Need(List<Member> Alternatives, List<Member> Cheapest)
{
    public static Need Of(Member member) => new([member], [member]);
}

/// <summary>
/// Finds what an object certainly lacks, given which of its members are set. Whatever may be there is taken to be.
/// </summary>
internal sealed class Requirements(GeneratedClass owner, IReadOnlyDictionary<Member, Given> given)
{
    private readonly BoundType _type = owner.Bound;
    private readonly bool _hasItems = given.Any(entry => entry is { Key.Kind: MemberKind.Items, Value: not Given.No });

    /// <summary>The attributes first, then the value or the children in the schema's order.</summary>
    public List<Need> Unmet()
    {
        var needs = _type.Members
            .Where(member => member.Kind == MemberKind.Attribute)
            .Concat(_type.Members.Where(member => member.Kind == MemberKind.Value))
            .Where(member =>
                !given.ContainsKey(member.Member)
                    ? IsNeeded(member)
                    : member.Use is { IsRequired: true } && given[member.Member] == Given.No)
            .Select(member => Need.Of(member.Member))
            .ToList();

        var root = _type.Layout.Content.Leaves is [var first, ..] ? first : null;
        while (root?.Parent is not null)
            root = root.Parent;
        if (root is not null)
            needs.AddRange(Judge(root).Needs.GroupBy(need => need.Cheapest[0]).Select(same => same.First()));
        return needs;
    }

    // A new element comes with its fixed attributes, and an empty one has the empty string or its
    // declaration's default.
    private bool IsNeeded(BoundMember member) => member.Kind == MemberKind.Attribute
        ? member.Use is { IsRequired: true } use
            && (use.ValueConstraint is not { IsFixed: true } || member.Value.HasQNames)
        : member.Value.Explain([], PrefixBindings.None) is not null && !MayHaveDefault();

    // An object takes on the declaration of whichever member it is assigned to.
    private bool MayHaveDefault()
    {
        var plan = owner.Set.Rules.Plan;
        var type = _type.Layout.Type;
        return Enumerable.Range(0, plan.ElementCount).Select(plan.ElementAt)
            .Any(element =>
                element.ValueConstraint is not null
                && (type.DerivesFrom(element.Type) || element.Type.DerivesFrom(type)));
    }

    // The loader bounds the depth of a content model.
    private (Given Entered, List<Need> Needs) Judge(Position position)
    {
        if (position.Compositor is null)
        {
            var leaf = Enters(position.Member);
            return (leaf, leaf == Given.No && position.Particle.MinOccurs > 0 ? [Need.Of(position.Member)] : []);
        }

        var parts = position.Children.Select(Judge).ToList();
        var entered = parts.Select(part => part.Entered).DefaultIfEmpty().Max();
        if (entered != Given.Yes && position.Particle.MinOccurs == 0)
            return (entered, []);
        if (position.Compositor != Compositor.Choice)
            return (entered, [.. parts.SelectMany(part => part.Needs)]);

        var branches = parts.Where(part => part.Entered == entered).Select(part => part.Needs).ToList();
        if (entered == Given.Yes)
        {
            return (
                entered,
                branches.Count == 1 || position.Loop is not null ? [.. branches.SelectMany(needs => needs)] : []);
        }

        return (entered, branches.Count == 0 || parts.Exists(part => part.Needs.Count == 0) ? [] : OneOf(branches));
    }

    private static List<Need> OneOf(List<List<Need>> branches) => branches is [var only]
        ? only
        : [new Need(
            [.. branches.SelectMany(needs => needs[0].Alternatives).Distinct()],
            branches.Select(needs => needs.SelectMany(need => need.Cheapest).ToList())
                .OrderBy(members => members.Count)
                .First())];

    // A member that has several places is not known to stand at any one of them.
    private Given Enters(Member member) => given.GetValueOrDefault(member) switch
    {
        Given.No => _hasItems && _type.Layout.Ordered.Contains(member) ? Given.Maybe : Given.No,
        Given.Yes when _type.Members[member.Index].Positions.Length == 1 => Given.Yes,
        _ => Given.Maybe,
    };
}
