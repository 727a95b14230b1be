using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>
/// The types of the XML Schema namespace, which all sets share.
/// A simple type's id is its kind; <c>xs:anyType</c> has the last.
/// </summary>
internal static class BuiltInTypes
{
    public const int Count = BuiltInKinds.Count + 1;

    private static readonly SimpleTypeDefinition?[] SimpleTypes = new SimpleTypeDefinition?[BuiltInKinds.Count];

    /// <summary>Mixed, with one lax wildcard for both its elements and its attributes (Structures 3.4.7).</summary>
    public static ComplexTypeDefinition AnyType { get; } = MakeAnyType();

    public static SimpleTypeDefinition AnySimpleType => Of(BuiltInKind.AnySimpleType);

    public static IEnumerable<ExpandedName> Names => Enumerable.Range(0, Count).Select(id => ById(id).Name!.Value);

    public static SimpleTypeDefinition Of(BuiltInKind kind) => SimpleTypes[(int)kind] ?? Make(kind);

    public static TypeDefinition ById(int id) => id == BuiltInKinds.Count ? AnyType : Of((BuiltInKind)id);

    public static TypeDefinition? Find(ExpandedName name) =>
        name.NamespaceUri != XmlNamespaces.Xsd ? null
        : name.LocalName == "anyType" ? AnyType
        : BuiltInKinds.Find(name.LocalName) is { } kind ? Of(kind) : null;

    private static SimpleTypeDefinition Make(BuiltInKind kind)
    {
        var made = new SimpleTypeDefinition
        {
            Name = new ExpandedName(XmlNamespaces.Xsd, BuiltInKinds.NameOf(kind)),
            DisplayName = BuiltInKinds.NameOf(kind),
            Id = (int)kind,
            BaseType = kind == BuiltInKind.AnySimpleType ? AnyType : Of(BuiltInKinds.BaseOf(kind)),
            ItemType = BuiltInKinds.ItemOf(kind) is { } item ? Of(item) : null,
            Datatype = Datatype.BuiltIn(kind),
        };
        return Interlocked.CompareExchange(ref SimpleTypes[(int)kind], made, null) ?? made;
    }

    private static ComplexTypeDefinition MakeAnyType()
    {
        var anything = new Wildcard(isNegated: true, [], WildcardProcessing.Lax);
        return new ComplexTypeDefinition
        {
            Name = new ExpandedName(XmlNamespaces.Xsd, "anyType"),
            DisplayName = "anyType",
            Id = BuiltInKinds.Count,
            ContentKind = ContentKind.Mixed,
            Particle = new Particle(new ModelGroup(
                Compositor.Sequence, [new Particle(anything, 0, Particle.Unbounded)])),
            AttributeWildcard = anything,
        };
    }
}
