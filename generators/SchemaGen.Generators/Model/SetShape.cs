using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>All that is generated for a set besides its validator, with every name decided.</summary>
/// <param name="Types">The classes, enums and structs, by namespace and name.</param>
/// <param name="ElementClasses">The elements that have a class other than their type's.</param>
internal sealed record SetShape(
    IReadOnlyList<TypeShape> Types, IReadOnlyList<KeyValuePair<ElementDeclaration, ClassShape>> ElementClasses)
{
    private ILookup<string, TypeShape>? _byName;

    public static SetShape Empty { get; } = new([], []);

    /// <summary>The types that it uses from libraries.</summary>
    public IReadOnlyList<TypeShape> ExternalTypes { get; init; } = [];

    /// <summary>The way back from a symbol to the schema: the generated type of this full name, or null.</summary>
    public TypeShape? Find(string fullName) =>
        (_byName ??= Types.Concat(ExternalTypes).ToLookup(type => type.FullName))[fullName].FirstOrDefault();
}
