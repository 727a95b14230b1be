using SchemaGen.Binding.Layout;
using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.Generators.Model.Naming;

/// <summary>Names the properties of classes and unions, and the constants of enums.</summary>
/// <param name="prefixOf">The prefix that the schema files use for a namespace; null for none.</param>
/// <param name="rename">Applies the names file to a type, before the classes that derive from it are named.</param>
internal sealed class PartNamer(Func<string, string?> prefixOf, Action<TypeShape, NameScope> rename)
{
    private static readonly PartNamer Plain = new(_ => null, (_, _) => { });

    private readonly Dictionary<TypeShape, NameScope> _scopes = [];

    /// <summary>The name that a property gets where nothing else has it.</summary>
    public static string PlainNameOf(PropertyShape property) => Plain.ClaimFor(property).Name;

    public NameScope Name(TypeShape shape)
    {
        if (_scopes.TryGetValue(shape, out var scope))
            return scope;

        // C# forbids a member named as the type that declares it, but a derived class may have one.
        scope = _scopes[shape] = shape switch
        {
            ClassShape { Base: { } parent } => new NameScope([], Name(parent)),
            ClassShape or InterfaceShape => new NameScope(ReservedNames.ClassMembers),
            UnionShape => new NameScope(ReservedNames.UnionMembers),
            _ => new NameScope(["value__"]),
        };
        if (shape is ClassShape { External: { } external } shared)
        {
            foreach (var property in shared.Properties)
                scope.TryTake(property.Name = external.NameOfPart(property.Member.Index) ?? PlainNameOf(property));
            return scope;
        }

        bool holdsOwnName = shape is not EnumShape && scope.TryTake(shape.Name);
        scope.Settle(shape.Parts.Select(ClaimFor));
        rename(shape, scope);
        foreach (var member in shape.Parts.OfType<CaseShape>())
            member.FactoryName = scope.Take(Identifiers.Concat("From", member.Name));
        if (holdsOwnName)
            scope.Release(shape.Name);
        return scope;
    }

    private static Claim ClaimFor(CaseShape member)
    {
        string name = member.Type.Name is { } declared ? Identifiers.Pascal(declared.LocalName) : member.Value switch
        {
            { IsList: true } => "List",
            { Generated: EnumShape } => "Enum",
            { Generated: UnionShape } => "Union",
            _ => Identifiers.Pascal(BuiltInKinds.NameOf(member.Type.Datatype.Kind)),
        };
        return new Claim(member, name, name, 0, name + "Value");
    }

    private static Claim ClaimFor(ConstantShape constant)
    {
        // A value that loses symbols in its name yields to one that does not, and then has them spelled out.
        string name = Identifiers.Pascal(constant.Spelling);
        string spelled = Identifiers.Spelled(constant.Text);
        return new Claim(constant, constant.Spelling, name, spelled == name ? 0 : 1, spelled, spelled);
    }

    private Claim ClaimFor(NamedShape part) => part switch
    {
        CaseShape member => ClaimFor(member),
        ConstantShape constant => ClaimFor(constant),
        _ => ClaimFor((PropertyShape)part),
    };

    private Claim ClaimFor(PropertyShape property) => property.Member.Kind switch
    {
        MemberKind.Value => new(property, "", "Value", 0, "Content"),
        MemberKind.Element => ClaimFor(property, property.Member.Element!.Name, 1, "Element"),
        MemberKind.Attribute => ClaimFor(property, property.Member.Attribute!.Declaration.Name, 3, "Attribute"),
        MemberKind.Text => new(property, "", "Text", 5, "InnerText"),
        MemberKind.Items => new(property, "", "Items", 5, "OrderedItems"),
        MemberKind.AnyElements => new(property, "", "Any", 5, "AnyElements"),
        _ => new(property, "", "AnyAttributes", 5, "OtherAttributes"),
    };

    private Claim ClaimFor(PropertyShape property, ExpandedName xmlName, int rank, string suffix)
    {
        string name = (xmlName.NamespaceUri == XmlNamespaces.Xml ? "Xml" : "") + Identifiers.Pascal(xmlName.LocalName);
        if (property.Member.Attribute is null || prefixOf(xmlName.NamespaceUri) is not { } prefix)
            return new Claim(property, xmlName.LocalName, name, rank, name + suffix);

        // An attribute in a namespace yields to the type's own, and is then known by its prefix: XlinkHref.
        string prefixed = Identifiers.Concat(Identifiers.Pascal(prefix), name);
        return new Claim(property, xmlName.LocalName, name, rank + 1, prefixed, prefixed);
    }
}
