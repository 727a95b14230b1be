using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>
/// The built-in types that XML Schema 1.1 adds or changes. Each set of that version has its own, numbered among its
/// other types, so the shared <see cref="BuiltInTypes"/> keep the numbers by which generated code knows them.
/// </summary>
internal static class Version11Types
{
    public static Dictionary<ExpandedName, TypeDefinition> Make()
    {
        var made = new Dictionary<BuiltInKind, SimpleTypeDefinition>();
        var kinds = Enumerable.Range(0, BuiltInKinds.CountIn11).Select(number => (BuiltInKind)number);
        foreach (var kind in kinds.Where(BuiltInKinds.DiffersIn11))
        {
            var baseKind = BuiltInKinds.BaseOf(kind);
            made[kind] = new SimpleTypeDefinition
            {
                Name = new ExpandedName(XmlNamespaces.Xsd, BuiltInKinds.NameOf(kind)),
                DisplayName = BuiltInKinds.NameOf(kind),
                BaseType = made.GetValueOrDefault(baseKind) ?? BuiltInTypes.Of(baseKind),
                ItemType = BuiltInKinds.ItemOf(kind) is { } item ? BuiltInTypes.Of(item) : null,
                Datatype = Datatype.BuiltIn(kind, is11: true),
            };
        }

        return made.Values.ToDictionary(type => type.Name!.Value, type => (TypeDefinition)type);
    }

    public static bool IsOne(TypeDefinition type) =>
        type
            is SimpleTypeDefinition { Name.NamespaceUri: XmlNamespaces.Xsd, Datatype: { Is11: true, IsBuiltIn: true } };

    /// <summary>Whether it is <c>xs:error</c>, which nothing is valid against.</summary>
    public static bool IsError(TypeDefinition type) => Is(type, BuiltInKind.Error);

    public static bool Is(TypeDefinition? type, BuiltInKind kind) =>
        type is SimpleTypeDefinition simple && simple.Datatype.Kind == kind && IsOne(type);
}
