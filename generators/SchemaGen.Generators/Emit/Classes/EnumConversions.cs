using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>
/// Prints the methods of the set's class that convert its enums by value, where a cast would go by position.
/// </summary>
internal static class EnumConversions
{
    private const string AnyEnum = "where T : struct, global::System.Enum";

    public static void Write(CodeWriter code, SetShape set, TypeNames names)
    {
        var enums = set.Types.OfType<EnumShape>().ToList();
        if (enums.Count == 0)
            return;

        code.InheritDoc("EnumValues.Parse");
        code.Method(
            "public static T ParseValue<T>",
            ["string text"],
            "Bind::EnumValues.Parse<T>(BindingOf<T>(), text)",
            AnyEnum);
        if (enums.Exists(shape => shape.NumberType is not null))
        {
            code.InheritDoc("EnumValues.FromNumber");
            string call = "Bind::EnumValues.FromNumber<T>(BindingOf<T>(), number)";
            code.Method("public static T FromNumber<T>", ["decimal number"], call, AnyEnum);
        }

        foreach (var shape in enums)
            WriteFor(code, shape, names);
        foreach (var shape in set.Types.OfType<ClassShape>().Where(shape => shape.ValueEnum is not null))
            WriteFor(code, shape, names);
        WriteLookUp(code, enums, names);
    }

    private static void WriteFor(CodeWriter code, EnumShape shape, TypeNames names)
    {
        string type = names.Of(shape);
        string binding = names.BindingOf(shape);
        code.Doc("The value as the schema spells it.");
        code.Method("public static string ToXml", [$"this {type} value"], $"{binding}.Spell(value)");
        code.Doc("Finds the value that XML spells this way.");
        code.Method(
            "public static bool TryParseValue",
            ["string text", $"out {type} value"],
            $"{binding}.TryParse(text, out value)");
        if (shape.NumberType is not { } scalar)
            return;

        string number = names.Of(new ValueShape(scalar));
        string cast = scalar == Scalar.Decimal ? "" : $"({number})";
        code.Doc("The number that the value has in XML. A cast would give its position in the schema.");
        code.Method(
            $"public static {number} ToNumber",
            [$"this {type} value"],
            $"{cast}Bind::EnumValues.ToNumber(ToXml(value))");
    }

    private static void WriteFor(CodeWriter code, ClassShape shape, TypeNames names)
    {
        string type = names.Of(shape.ValueEnum);
        var content = shape.Content!;
        string text = content switch
        {
            { Value.Scalar: not Scalar.String } => "Xml.Value",
            { IsNullable: true } => $"{content.Name} ?? \"\"",
            _ => content.Name,
        };
        code.Doc("The element's value as a constant of its enum.");
        code.Method(
            $"public static {type} ToEnum", [$"this {names.Of(shape)} element"], $"ParseValue<{type}>(element.{text})");
    }

    private static void WriteLookUp(CodeWriter code, List<EnumShape> enums, TypeNames names)
    {
        code.Gap();
        using var body = code.Block("private static Bind::ElementBinding? BindingOf<T>()");
        foreach (var shape in enums)
            code.Line($"if (typeof(T) == typeof({names.Qualified(shape)}))\n    return {names.BindingOf(shape)};");
        code.Line("return null;");
    }
}
