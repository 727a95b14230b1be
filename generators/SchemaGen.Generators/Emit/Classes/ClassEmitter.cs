using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Prints the class of a complex type or element.</summary>
internal static class ClassEmitter
{
    public static void Write(CodeWriter code, ClassShape shape, TypeNames names)
    {
        code.Doc(shape, Describe(shape));
        FrameworkSupport.WriteVariants(code, shape, names);
        var formatted = shape.Properties.Find(property => property is { Member.Kind: MemberKind.Value, Value.TakesFormats: true });
        using var body = code.Block($"{names.Access} partial class {shape.Name} : {names.Of(shape.Base)}{(formatted is null ? "" : ", global::System.IFormattable")}");
        string id = CodeWriter.Number(shape.Element?.Id ?? shape.Definition.Id);

        // Not an abstract class: a lenient load must be able to show an element that lacks its xsi:type.
        if (shape.IsAbstract)
            code.Line($"internal {shape.Name}() {{ }}\n");
        code.Line($"""
            /// <inheritdoc/>
            protected override Bind::ElementBinding ClassBinding => _Schema.{(shape.Element is null ? "Type" : "Element")}({id});
            """);

        foreach (var property in shape.Properties)
            PropertyEmitter.Write(code, property, names);
        if (formatted is not null)
            WriteFormatting(code, formatted);
        if (!shape.IsAbstract && (shape.IsTypeClass || shape.Base is not { IsTypeClass: true }) && shape.Content is { Value.IsList: false } content)
            WriteConversions(code, shape, content, names);
        if (shape.IsLoadable)
            WriteLoading(code, shape, $"_Schema.Root({id})");
    }

    private static void WriteLoading(CodeWriter code, ClassShape shape, string binding)
    {
        var bases = shape.Lineage.Skip(1).Where(parent => parent.IsLoadable).ToList();
        LoadMethods.WriteBasic(code, shape.Name, binding, hides: bases.Count > 0);

        // Load methods are half of the compiler's work on UBL, and half of its elements are fields.
        bool baseHasAll = bases.Exists(parent => !parent.IsField);
        if (!shape.IsField || baseHasAll)
            LoadMethods.WriteFurther(code, shape.Name, binding, hides: baseHasAll);
        if (shape.HasAsyncTwins)
            LoadMethods.WriteAsyncTwins(code, shape.Name, binding, hides: bases.Exists(parent => parent.HasAsyncTwins));
    }

    private static string Describe(ClassShape shape)
    {
        string kind = shape.IsAbstract ? "abstract " : "";
        return shape.Element is { } element ? $"The {kind}element {DocComments.Code(element.Name.LocalName)}."
            : $"The {kind}type {DocComments.Code(shape.Definition.Name?.LocalName ?? shape.Definition.DisplayName)}.";
    }

    // Without it, $"{price:F2}" would compile and ignore its format.
    private static void WriteFormatting(CodeWriter code, PropertyShape value)
    {
        code.Gap();
        code.Line($"""
            string global::System.IFormattable.ToString(string? format, global::System.IFormatProvider? provider) =>
                format is null ? ToString() : ((global::System.IFormattable?){value.Name})?.ToString(format, provider) ?? "";
            """);
    }

    // C# applies only one user-defined conversion, so the framework's dates need their own.
    private static void WriteConversions(CodeWriter code, ClassShape shape, PropertyShape content, TypeNames names)
    {
        var value = content.Value!;
        (string[] others, bool onlyModern) = (value.Generated is null ? value.Scalar : Scalar.String) switch
        {
            Scalar.Date => (["DateOnly"], true),
            Scalar.Time => (["TimeOnly"], true),
            Scalar.DateTime => (["DateTime", "DateTimeOffset"], false),
            Scalar.Duration => (["TimeSpan"], false),
            _ => (Array.Empty<string>(), false),
        };

        Write(names.Of(value));
        if (onlyModern)
            code.Line("#if NET10_0_OR_GREATER");
        foreach (string other in others)
            Write("global::System." + other);
        if (onlyModern)
            code.Line("#endif");

        void Write(string type)
        {
            code.Doc("Makes an element that holds this value.");
            code.Line($"public static implicit operator {shape.Name}({type} value) => {(value.IsStruct ? "" : "value is null ? null! : ")}new() {{ {content.Name} = value }};");
        }
    }
}
