using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Model;
using SchemaGen.Text;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Prints a property: one call into the runtime for each accessor.</summary>
internal static class PropertyEmitter
{
    public static void Write(CodeWriter code, PropertyShape property, TypeNames names)
    {
        string member = $"MemberAt({CodeWriter.Number(property.Member.Index)})";
        var (type, getter, setter) = property.Member.IsList ? List(property, names) : Single(property, names);
        code.Doc(property, Describe(property.Member));
        FrameworkSupport.WriteAttributes(code, property, type);
        code.Line($"public {type} {property.Name} {{ get => {member}.{getter}; set => {member}.{setter}; }}");
    }

    private static (string Type, string Getter, string Setter) Single(PropertyShape property, TypeNames names)
    {
        string mark = property.IsNullable ? "?" : "";
        if (property.Value is not { } value)
        {
            string child = names.Of(property.Class);
            return (child + mark, $"{(property.IsNullable ? "FindChild" : "GetChild")}<{child}>()", "SetChild(value)");
        }

        string type = names.Of(value), codec = names.CodecOf(value);
        return property switch
        {
            { Member.IsNillable: true } =>
                ($"Bind::Nillable<{type}>{mark}", $"{(property.IsNullable ? "FindNillable" : "GetNillable")}({codec})", $"SetNillable({codec}, value)"),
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
            { Value: { } value, Member.IsNillable: true } => ($"Bind::Nillable<{names.Of(value)}>", $"Nillables({names.CodecOf(value)})"),
            { Value: { } value } => (names.Of(value), $"Values({names.CodecOf(value)})"),
            _ => (names.Of(property.Class), $"Children<{names.Of(property.Class)}>()"),
        };
        string list = property.Member.Kind == MemberKind.AnyAttributes ? "ICollection" : "IList";
        return ($"Generic::{list}<{item}>", getter, $"Replace({property.Name}, value)");
    }

    private static string Describe(Member member)
    {
        var constraint = member.Attribute?.ValueConstraint ?? member.Element?.ValueConstraint;
        string value = constraint is null ? "" : $"; {(constraint.IsFixed ? "always" : "by default")} {DocComments.Code(constraint.Text)}";

        // The C# type hides the schema's, whose name often tells the facets: Max35Text.
        string type = member.ValueType?.Name is { NamespaceUri: not XmlNamespaces.Xsd } name ? $", of type {DocComments.Code(name.LocalName)}" : "";
        string need = member.IsRequired ? "required" : "optional";
        return member.Kind switch
        {
            MemberKind.Value => $"The value of the element{type}.",
            MemberKind.Text => "All the text within the element. Setting it replaces the whole content.",
            MemberKind.Items => "The children in document order; match on their classes.",
            MemberKind.AnyElements => "The children that the wildcard admits.",
            MemberKind.AnyAttributes => "The attributes that the wildcard admits.",
            MemberKind.Attribute => $"The {need} attribute {DocComments.Code(member.Attribute!.Declaration.Name.LocalName)}{type}{value}.",
            _ => $"The {(member.IsList ? "repeated" : need)} element {DocComments.Code(member.Element!.Name.LocalName)}{type}"
                + $"{(member.Element.Substitutes.Count > 0 ? ", or its substitutes" : "")}{value}.",
        };
    }
}
