using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Generators.Model.Groups;

/// <summary>A named group of either kind.</summary>
internal sealed record Group(ExpandedName Name, bool IsOfAttributes, string? Documentation);

/// <summary>
/// A class that has all the elements or attributes of a group, and its properties for them in the group's order.
/// </summary>
internal sealed record GroupUse(Group Group, ClassShape User, List<PropertyShape> Properties);

/// <summary>Finds the groups that a class's type refers to, directly or through other groups and its base.</summary>
internal sealed class GroupUses(ComponentIndex index, IEnumerable<AttributeGroup> attributeGroups)
{
    private readonly ILookup<AttributeUse, AttributeGroup> _byFirstUse =
        attributeGroups.Where(group => group.Uses.Count > 0).ToLookup(group => group.Uses[0]);

    public IEnumerable<GroupUse> Of(ClassShape shape)
    {
        if (shape is not { IsTypeClass: true, Definition: ComplexTypeDefinition type })
            return [];

        var properties = shape.Lineage.SelectMany(each => each.Properties).ToDictionary(property => property.Member);
        return OfElements(index.LayoutOf(type)).Concat(OfAttributes(type, properties.Keys))
            .Select(use => new GroupUse(use.Group, shape, [.. use.Members.Select(member => properties[member])]));
    }

    private static IEnumerable<(Group Group, IEnumerable<Member> Members)> OfElements(TypeLayout layout) =>
        layout.Content.Leaves
            .Where(leaf => leaf.Particle.Term is ElementDeclaration)
            .SelectMany(GroupsAround, (leaf, group) => (Group: group, leaf.Member))
            .GroupBy(entry => entry.Group, entry => entry.Member)
            .Select(members =>
                (
                    new Group(members.Key.Name!.Value, IsOfAttributes: false, members.Key.Documentation),
                    members.Distinct()));

    private static IEnumerable<ModelGroup> GroupsAround(Position leaf)
    {
        for (var position = leaf.Parent; position is not null; position = position.Parent)
        {
            if (position.Particle.Term is ModelGroup { Name: not null } group)
                yield return group;
        }
    }

    // An attribute that comes from a group is the same object in all its users.
    private IEnumerable<(Group Group, IEnumerable<Member> Members)> OfAttributes(
        ComplexTypeDefinition type, IEnumerable<Member> members)
    {
        var own = type.Attributes.ToHashSet();
        var byName = members.Where(member => member.Attribute is not null)
            .ToLookup(member => member.Attribute!.Declaration.Name);
        return type.Attributes.SelectMany(use => _byFirstUse[use])
            .Where(group => group.Uses.All(own.Contains))
            .Select(group =>
                (
                    new Group(group.Name, IsOfAttributes: true, group.Documentation),
                    group.Uses.SelectMany(use => byName[use.Declaration.Name])));
    }
}
