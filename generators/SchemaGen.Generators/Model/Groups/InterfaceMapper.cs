using SchemaGen.Generators.Model.Naming;

namespace SchemaGen.Generators.Model.Groups;

/// <summary>Makes an interface of each group, and gives it to the classes that use the group.</summary>
internal static class InterfaceMapper
{
    public static List<InterfaceShape> Map(IEnumerable<GroupUse> uses)
    {
        var groups = uses.GroupBy(use => use.Group)
            .OrderBy(users => users.Key.IsOfAttributes)
            .ThenBy(users => users.Key.Name.ToString(), StringComparer.Ordinal);
        return [.. groups.Select(users => Map(users.Key, [.. users]))];
    }

    /// <summary>Comes after all other types have their names, so that asking for interfaces renames none.</summary>
    public static void Name(InterfaceShape shape, NameScope scope)
    {
        string name = Identifiers.Concat("I", Identifiers.Pascal(shape.GroupName));
        shape.Name = scope.Take(scope.IsTaken(name) ? name + (shape.IsOfAttributes ? "Attributes" : "Group") : name);
    }

    // A type that repeats the group has lists where the others have single values, and so cannot have the same
    // interface.
    private static InterfaceShape Map(Group group, List<GroupUse> uses)
    {
        var pattern = uses.OrderBy(use => use.Properties.Count(property => property.Member.IsList))
            .ThenBy(use => use.User.Lineage.Count())
            .First();
        var fitting =
            uses.FindAll(use => use.Properties.Select(FormOf).SequenceEqual(pattern.Properties.Select(FormOf)));
        var shape = new InterfaceShape(group.Name, pattern.User.Definition)
        {
            IsOfAttributes = group.IsOfAttributes,
            Documentation = group.Documentation,
        };
        shape.Properties.AddRange(
            pattern.Properties.Select(
                (property, i) => property.With(isNullable: fitting.Exists(use => use.Properties[i].IsNullable))));

        var users = fitting.Select(use => use.User).ToHashSet();
        foreach (var use in fitting.Where(use => !use.User.Lineage.Skip(1).Any(users.Contains)))
            use.User.Interfaces.Add(new Implementation(shape, use.Properties));
        return shape;
    }

    private static (bool IsList, bool IsNillable, ValueShape? Value, ClassShape? Class) FormOf(
        PropertyShape property) =>
        (
            property.Member.IsList,
            property.Member.IsNillable && property.Value is not null,
            property.Value,
            property.Class);
}
