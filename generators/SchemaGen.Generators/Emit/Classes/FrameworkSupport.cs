using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>
/// Prints what serializers and ASP.NET Core need to know about generated types. Most types need nothing.
/// </summary>
internal static class FrameworkSupport
{
    private const string Conversion = "global::SchemaGen.Text.Conversion";

    /// <summary>Without these, JSON would have only the members of the base class.</summary>
    public static void WriteVariants(CodeWriter code, ClassShape shape, TypeNames names)
    {
        if (shape.Variants.Count == 0)
            return;

        var byName = shape.Variants.ToLookup(variant => variant.Name);
        var variants =
            from variant in shape.Variants
            let tag = byName[variant.Name].Count() == 1 ? variant.Name : variant.FullName
            select $"[Json::JsonDerivedType(typeof({names.Of(variant)}), {CSharpText.Literal(tag)})]";
        const string Fallback = "Json::JsonUnknownDerivedTypeHandling.FallBackToNearestAncestor";
        WriteForJson(code, [$"[Json::JsonPolymorphic(UnknownDerivedTypeHandling = {Fallback})]", .. variants]);
    }

    /// <param name="code">The output.</param>
    /// <param name="property">The property that follows.</param>
    /// <param name="type">Its C# type.</param>
    public static void WriteAttributes(CodeWriter code, PropertyShape property, string type)
    {
        if (property.Member.Kind == MemberKind.Items)
        {
            // The lists by name have the same children.
            // A serializer that followed both would double its work at each level.
            code.Line("[global::System.Runtime.Serialization.IgnoreDataMember]");
            WriteForJson(code, ["[Json::JsonPropertyOrder(1)]"]);
        }
        else if (property is
        {
            Member.IsNillable: false, Value:
            {
                Generated: null, Scalar: Scalar.BigInteger
            or Scalar.Single or Scalar.Double
            } value
        })
        {
            string exact = value.IsList ? type.TrimEnd('?') : type;
            WriteForJson(
                code,
                [$"[Json::JsonConverter(typeof(global::SchemaGen.Binding.Conversion.NumberJsonConverter<{exact}>))]"]);
        }
    }

    public static void WriteAttributes(CodeWriter code, UnionShape union)
    {
        code.Line($"[global::System.ComponentModel.TypeConverter(typeof({Conversion}.TextConverter<{union.Name}>))]");
        WriteForJson(code, [$"[Json::JsonConverter(typeof({Conversion}.TextJsonConverter<{union.Name}>))]"]);
    }

    /// <summary>The interface through which converters parse a union.</summary>
    public static string TextValueOf(UnionShape union) => $"{Conversion}.ITextValue<{union.Name}>";

    /// <summary>The one member of that interface.</summary>
    public static void WriteParsing(CodeWriter code, UnionShape union)
    {
        string value = $"out {union.Name} value";
        code.Gap();
        code.Method($"bool {TextValueOf(union)}.TryParse", ["string text", value], "Codec.TryParse(text, out value)");
    }

    /// <summary>
    /// Lets minimal APIs bind the classes of one file. The package SchemaGen.AspNetCore defines the symbol.
    /// </summary>
    public static void WriteWebBinding(CodeWriter code, List<ClassShape> documents)
    {
        if (documents.Count == 0)
            return;

        code.Gap();
        code.Line("#if SCHEMAGEN_ASPNETCORE");
        foreach (var shape in documents)
            code.Line($"partial class {shape.Name} : global::SchemaGen.AspNetCore.IXmlBindable<{shape.Name}> {{ }}");
        code.Line("#endif");
    }

    // Only .NET has System.Text.Json without a package.
    private static void WriteForJson(CodeWriter code, string[] attributes) =>
        code.Line($"#if NET8_0_OR_GREATER\n{string.Join("\n", attributes)}\n#endif");
}
