using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Prints the interface of a group, and what its classes need to implement it.</summary>
internal static class InterfaceEmitter
{
    public static void Write(CodeWriter code, InterfaceShape shape, TypeNames names)
    {
        string kind = shape.IsOfAttributes ? "attribute" : "element";
        code.Doc(shape, $"The {kind}s of the group {DocComments.Code(shape.GroupName)}.");
        using var body = code.Block($"{names.Access} partial interface {shape.Name}");
        foreach (var property in shape.Properties)
        {
            var name = property.Member.Attribute?.Declaration.Name ?? property.Member.Element!.Name;
            code.Doc(property, $"The {kind} {DocComments.Code(name.LocalName)}.");
            code.Line($"{PropertyEmitter.TypeOf(property, names)} {property.Name} {{ get; set; }}");
        }
    }

    /// <summary>Implements explicitly each property that the class has under another name, or cannot lack.</summary>
    public static void WriteBridges(CodeWriter code, Implementation implementation, TypeNames names)
    {
        foreach (var (wanted, own) in implementation.Interface.Properties.Zip(
            implementation.Properties, (wanted, own) => (wanted, own)))
        {
            if (wanted.Name == own.Name && wanted.IsNullable == own.IsNullable)
                continue;
            code.Gap();
            string header =
                $"{PropertyEmitter.TypeOf(wanted, names)} {names.Of(implementation.Interface)}.{wanted.Name}";
            PropertyEmitter.WriteAccessors(code, own.With(wanted.IsNullable), header, names);
        }
    }
}
