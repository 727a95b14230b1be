using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Prints the class of a complex type or element.</summary>
internal static class ClassEmitter
{
    private const string Formattable = "global::System.IFormattable";

    public static void Write(CodeWriter code, ClassShape shape, TypeNames names)
    {
        code.Doc(shape, Describe(shape));
        FrameworkSupport.WriteVariants(code, shape, names);
        var formatted = shape.Properties.Find(property =>
            property is { Member.Kind: MemberKind.Value, Value.TakesFormats: true });
        List<string> bases =
            [names.Of(shape.Base), .. shape.Interfaces.Select(implementation => names.Of(implementation.Interface))];
        if (formatted is not null)
            bases.Add(Formattable);
        using var body = code.Block($"{names.Access} partial class {shape.Name} : {string.Join(", ", bases)}");

        // Not an abstract class: a lenient load must be able to show an element that lacks its xsi:type.
        if (shape.IsAbstract)
        {
            code.Doc("Only derived classes can be created.");
            code.Line($"protected internal {shape.Name}() {{ }}\n");
        }

        string binding = shape.Element is null
            ? names.BindingOf(shape)
            : $"{names.Binding}.Element({ElementId(shape)})";
        code.Line("/// <inheritdoc/>");
        code.Member("protected override Bind::ElementBinding ClassBinding", binding);

        foreach (var property in shape.Properties)
            PropertyEmitter.Write(code, property, names);
        foreach (var implementation in shape.Interfaces)
            InterfaceEmitter.WriteBridges(code, implementation, names);
        if (formatted is not null)
            WriteFormatting(code, formatted);
        if (HasConversions(shape))
            WriteConversions(code, shape, names);
        if (shape.IsLoadable)
            WriteLoading(code, shape, names);
    }

    private static string ElementId(ClassShape shape) => CodeWriter.Number(shape.Element!.Id);

    private static bool HasConversions(ClassShape shape) =>
        !shape.IsAbstract
        && (shape.IsTypeClass || shape.Base is not { IsTypeClass: true })
        && shape.Content is { Value.IsList: false };

    private static void WriteLoading(CodeWriter code, ClassShape shape, TypeNames names)
    {
        var methods = new LoadMethods(code, shape.Name, $"{names.Binding}.Root({ElementId(shape)})");
        var bases = shape.Lineage.Skip(1).Where(parent => parent.IsLoadable).ToList();
        methods.WriteBasic(hides: bases.Count > 0);

        // Load methods are half of the compiler's work on UBL, and half of its elements are fields.
        bool baseHasAll = bases.Exists(parent => !parent.IsField);
        if (!shape.IsField || baseHasAll)
            methods.WriteFurther(hides: baseHasAll);
        if (shape.HasAsyncTwins)
            methods.WriteAsyncTwins(hides: bases.Exists(parent => parent.HasAsyncTwins));
    }

    private static string Describe(ClassShape shape)
    {
        string kind = (shape.IsAbstract ? "abstract " : "") + (shape.Element is null ? "type" : "element");
        string name = shape.Element?.Name.LocalName ?? shape.Definition.Name?.LocalName ?? shape.Definition.DisplayName;
        return $"The {kind} {DocComments.Code(name)}.{FacetDocs.Of(shape.Definition)}";
    }

    // Without it, $"{price:F2}" would compile and ignore its format.
    private static void WriteFormatting(CodeWriter code, PropertyShape value)
    {
        code.Gap();
        code.Method(
            $"string {Formattable}.ToString",
            ["string? format", "global::System.IFormatProvider? provider"],
            $"format is null ? ToString() : (({Formattable}?){value.Name})?.ToString(format, provider) ?? \"\"");
    }

    // C# applies only one user-defined conversion, so the framework's dates need their own.
    private static void WriteConversions(CodeWriter code, ClassShape shape, TypeNames names)
    {
        var content = shape.Content!;
        var value = content.Value!;
        (string[] others, bool onlyModern) = (value.Generated is null ? value.Scalar : Scalar.String) switch
        {
            Scalar.Date => (["DateOnly"], true),
            Scalar.Time => (["TimeOnly"], true),
            Scalar.DateTime => (["DateTime", "DateTimeOffset"], false),
            Scalar.Duration => (["TimeSpan"], false),
            _ => (Array.Empty<string>(), false),
        };

        string creation = $"new() {{ {content.Name} = value }}";
        Write(names.Of(value), value.IsStruct ? creation : $"value is null ? null! : {creation}");
        if (onlyModern)
            code.Line("#if NET8_0_OR_GREATER");
        foreach (string other in others)
            Write("global::System." + other, creation);
        if (onlyModern)
            code.Line("#endif");
        if (shape.ValueEnum is { } listed)
            Write(names.Of(listed), $"new() {{ Xml = {{ Value = {names.BindingOf(listed)}.Spell(value) }} }}");

        void Write(string type, string body)
        {
            code.Doc("Makes an element that holds this value.");
            code.Method($"public static implicit operator {shape.Name}", [$"{type} value"], body);
        }
    }
}
