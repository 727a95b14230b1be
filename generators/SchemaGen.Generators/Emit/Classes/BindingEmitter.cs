using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Prints the class through which the runtime makes generated classes without reflection.</summary>
internal static class BindingEmitter
{
    // Compiling a method loads every class that it names, so one large switch would slow the start.
    private const int CasesInAMethod = 32;

    public static GeneratedFile Emit(
        SetShape shape, IEnumerable<KeyValuePair<string, string>> prefixes, TypeNames names)
    {
        string name = names.BindingClass;
        var code = names.StartFile(names.InternalNamespace);
        using (code.Block($"internal sealed class {name} : Bind::SchemaBinding"))
        {
            var pairs = prefixes.Select(entry => $"{CSharpText.Literal(entry.Key)}, {CSharpText.Literal(entry.Value)}");
            string arguments = string.Concat(pairs.Select(pair => $",\n        {pair}"));
            code.Line($$"""
                public static readonly {{name}} Instance = new();

                private {{name}}()
                    : base({{names.NewSet()}}{{arguments}})
                {
                }

                public static Bind::ElementBinding Element(int id) => Instance.OfElement(id);

                public static Bind::ElementBinding Type(int id) => Instance.OfType(id);

                public static Bind::Roots Root(int id) => Instance.RootsOf(id);
                """);
            var ofElements = shape.ElementClasses.Select(entry => (entry.Key.Id, entry.Value));
            var ofTypes = shape.Types.Concat(shape.ExternalTypes)
                .OfType<ClassShape>()
                .Where(type => type.IsTypeClass)
                .Select(type => (type.Definition.Id, type));
            WriteFactory(code, "NewElement", ofElements, names);
            WriteFactory(code, "NewType", ofTypes, names);
            foreach (var type in shape.ExternalTypes.OfType<ClassShape>().Where(type => type.IsAbstract))
            {
                code.Gap();
                code.Line($"private sealed class {MadeName(type, names)} : {names.Of(type)} {{ }}");
            }
        }

        return new GeneratedFile("Binding.g.cs", code.ToString());
    }

    // Only a derived class may call the constructor of a library's abstract class.
    private static string MadeName(ClassShape shape, TypeNames names) =>
        shape is { External: not null, IsAbstract: true }
            ? $"Abstract{(shape.IsTypeClass ? "Type" : "Element")}{CodeWriter.Number(shape.IsTypeClass ? shape.Definition.Id : shape.Element!.Id)}"
            : names.Of(shape);

    private static void WriteFactory(
        CodeWriter code, string method, IEnumerable<(int Id, ClassShape Class)> classes, TypeNames names)
    {
        var groups = classes
            .OrderBy(entry => entry.Id)
            .GroupBy(entry => CodeWriter.Number(entry.Id / CasesInAMethod))
            .ToList();
        var calls = groups.Select(group => $"{group.Key} => {method}{group.Key}(id),");
        WriteSwitch(
            $"protected override Bind::TypedElement? {method}(int id) => (id / {CasesInAMethod}) switch", calls);
        foreach (var group in groups)
        {
            var cases =
                group.Select(entry => $"{CodeWriter.Number(entry.Id)} => new {MadeName(entry.Class, names)}(),");
            WriteSwitch($"private static Bind::TypedElement? {method}{group.Key}(int id) => id switch", cases);
        }

        void WriteSwitch(string header, IEnumerable<string> cases)
        {
            code.Gap();
            using var block = code.Block(header, "};");
            code.Line(string.Join("\n", cases.Append("_ => null,")));
        }
    }
}
