using System.Text;
using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Model;
using SchemaGen.Text;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Prints a property: one call into the runtime for each accessor.</summary>
internal static class PropertyEmitter
{
    public static void Write(CodeWriter code, PropertyShape property, TypeNames names)
    {
        code.Doc(property, Describe(property));
        FrameworkSupport.WriteAttributes(code, property, TypeOf(property, names));
        WriteAccessors(code, property, $"public {TypeOf(property, names)} {property.Name}", names);
    }

    public static void WriteAccessors(CodeWriter code, PropertyShape property, string header, TypeNames names)
    {
        string member = $"MemberAt({CodeWriter.Number(property.Member.Index)})";
        var (_, getter, setter) = PartsOf(property, names);
        using var accessors = code.Block(header);
        code.Member("get", $"{member}.{getter}");
        code.Member("set", $"{member}.{setter}");
    }

    public static string TypeOf(PropertyShape property, TypeNames names) => PartsOf(property, names).Type;

    private static (string Type, string Getter, string Setter) PartsOf(PropertyShape property, TypeNames names) =>
        property.Member.IsList ? List(property, names) : Single(property, names);

    private static (string Type, string Getter, string Setter) Single(PropertyShape property, TypeNames names)
    {
        string mark = property.IsNullable ? "?" : "";
        string read = property.IsNullable ? "Find" : "Get";
        if (property.Value is not { } value)
        {
            string child = names.Of(property.Class);
            return (child + mark, $"{read}Child<{child}>()", "SetChild(value)");
        }

        string type = names.Of(value);
        string codec = names.CodecOf(value);
        return property switch
        {
            { Member.IsNillable: true } =>
                ($"Bind::Nillable<{type}>{mark}", $"{read}Nillable({codec})", $"SetNillable({codec}, value)"),
            { IsNullable: false } => (type, $"Get({codec})", $"Set({codec}, value)"),
            _ when value.IsStruct => (type + mark, $"FindStruct({codec})", $"SetStruct({codec}, value)"),
            _ => (type + mark, $"Find({codec})", $"Set({codec}, value)"),
        };
    }

    private static (string Type, string Getter, string Setter) List(PropertyShape property, TypeNames names)
    {
        var (item, getter) = property switch
        {
            { Member.Kind: MemberKind.Items, HoldsText: true } => ("Bind::TypedNode", "Items<Bind::TypedNode>()"),
            { Member.Kind: MemberKind.Items } => ("Bind::TypedElement", "Items<Bind::TypedElement>()"),
            { Member.Kind: MemberKind.AnyElements } => ("Dom::DomElement", "AnyElements()"),
            { Member.Kind: MemberKind.AnyAttributes } => ("Dom::DomAttribute", "AnyAttributes()"),
            { Value: { } value, Member.IsNillable: true } =>
                ($"Bind::Nillable<{names.Of(value)}>", $"Nillables({names.CodecOf(value)})"),
            { Value: { } value } => (names.Of(value), $"Values({names.CodecOf(value)})"),
            _ => (names.Of(property.Class), $"Children<{names.Of(property.Class)}>()"),
        };
        string list = property.Member.Kind == MemberKind.AnyAttributes ? "ICollection" : "IList";
        return ($"{list}<{item}>", getter, $"Replace({property.Name}, value)");
    }

    private static string Describe(PropertyShape property) => property.Member.Kind switch
    {
        MemberKind.Text => "All the text within the element. Setting it replaces the whole content.",
        MemberKind.Items => "The children in document order; match on their classes.",
        MemberKind.AnyElements => "The children that the wildcard admits.",
        MemberKind.AnyAttributes => "The attributes that the wildcard admits.",
        _ => DescribeDeclared(property.Member),
    };

    private static string DescribeDeclared(Member member)
    {
        var text = new StringBuilder(Subject(member));

        // The C# type hides the schema's.
        if (member.ValueType?.Name is { NamespaceUri: not XmlNamespaces.Xsd } type)
            text.Append($", of type {DocComments.Code(type.LocalName)}");
        if (member.Kind == MemberKind.Element && member.Element!.Substitutes.Count > 0)
            text.Append(", or its substitutes");
        var constraint = member.Attribute?.ValueConstraint ?? member.Element?.ValueConstraint;
        if (member.Kind != MemberKind.Value && constraint is not null)
            text.Append($"; {(constraint.IsFixed ? "always" : "by default")} {DocComments.Code(constraint.Text)}");
        return $"{text}.{FacetDocs.Of(member.ValueType ?? member.Element?.Type)}";
    }

    private static string Subject(Member member)
    {
        string need = member.IsRequired ? "required" : "optional";
        return member.Kind switch
        {
            MemberKind.Value => "The value of the element",
            MemberKind.Attribute =>
                $"The {need} attribute {DocComments.Code(member.Attribute!.Declaration.Name.LocalName)}",
            _ =>
                $"The {(member.IsList ? "repeated" : need)} element {DocComments.Code(member.Element!.Name.LocalName)}",
        };
    }
}
