using SchemaGen.Generators.Emit.Classes;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;
using SchemaGen.Generators.Model.Naming;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Schemas.Schematron.Tables;
using static SchemaGen.Generators.Emit.CodeWriter;

namespace SchemaGen.Generators.Emit.Rules;

/// <summary>
/// Prints a set's Schematron rules as constant data, with their expressions parsed, and a constant for each assertion's
/// id.
/// </summary>
internal static class SchematronEmitter
{
    private const int LongestSummary = 1000;

    private static readonly string[] InheritedMembers =
        ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    public static GeneratedFile EmitTables(CompiledRuleSet rules, TypeNames names) =>
        RulesEmitter.File($"{names.SchematronClass}.g.cs", TypeNames.Escape(names.InternalNamespace), "disable", code =>
        {
            var schemas = rules.Programs.ConvertAll(program => program.Schema);
            var fileNames = SchemaFileNames.For(schemas.SelectMany(FilesOf));
            var parts = schemas.Select((_, i) => FromTables(Number(i)))
                .Concat(rules.Faulty.Select(file => $"CompiledRules.Faulty({CSharpText.Literal(file)})"));

            code.Line("using global::SchemaGen.Validation;");
            code.Gap();
            code.Line("/// <summary>The Schematron rules, as tables.</summary>");
            using (code.Block($"internal static class {names.SchematronClass}"))
            {
                code.Line(
                    $"public static SchemaSet Create() => SchemaSet.Combine(\n    {string.Join(",\n    ", parts)});");
                for (int i = 0; i < schemas.Count; i++)
                {
                    var tables = new RuleTableWriter(schemas[i], fileNames);
                    TablesEmitter.WriteStrings(code, $"Strings{Number(i)}", tables.Strings);
                    TablesEmitter.WriteCells(code, $"Rules{Number(i)}", [([.. tables.Cells], null)]);
                    TablesEmitter.WriteCells(code, $"Expressions{Number(i)}", [([.. tables.SyntaxCells], null)]);
                }
            }
        });

    /// <summary>Null where no assertion has an id.</summary>
    public static GeneratedFile? EmitIds(CompiledRuleSet rules, SetSettings settings, SetShape shape, TypeNames names)
    {
        var byId = rules.Programs.SelectMany(program => program.Schema.Assertions)
            .Where(assertion => assertion.Labels.Id is not null)
            .GroupBy(assertion => assertion.Labels.Id!)
            .OrderBy(same => same.Key, StringComparer.Ordinal)
            .ToList();
        if (byId.Count == 0)
            return null;

        // Within the schema's class it would hide a generated type of the same name.
        string className = new NameScope(shape.Types.Select(type => type.Name)).Take("AssertionIds");
        var members = new NameScope([className, .. InheritedMembers]);
        var code = names.StartFile(settings.Namespace);
        using (code.Block($"{names.Access} static partial class {settings.SchemaClass}"))
        {
            code.Doc("The ids of the set's Schematron assertions, as a diagnostic's <c>Rule</c> has them.");
            using (code.Block($"public static class {className}"))
            {
                foreach (var same in byId)
                {
                    code.Doc(DocComments.Wrap(Summary(same.First())));
                    string name = members.Take(Identifiers.Pascal(same.Key));
                    code.Line($"public const string {name} = {CSharpText.Literal(same.Key)};");
                }
            }
        }

        return new GeneratedFile("AssertionIds.g.cs", code.ToString());
    }

    private static string FromTables(string n) =>
        $"CompiledRules.FromTables({Number(RuleTableReader.Layout)}, Strings{n}, Rules{n}(), Expressions{n}())";

    private static IEnumerable<string?> FilesOf(SchematronSchema schema) =>
        schema.Patterns.SelectMany(pattern => pattern.Rules).Select(rule => rule.Location.File)
            .Concat(schema.Assertions.Select(assertion => assertion.Location.File))
            .Append(schema.File);

    private static string Summary(SchematronAssertion assertion)
    {
        static string TextOf(XsltInstruction part) => part.Kind switch
        {
            XsltKind.Literal => part.Text!,
            XsltKind.Block or XsltKind.Element => string.Concat(part.Body.Select(TextOf)),
            XsltKind.Attribute or XsltKind.Variable => "",
            _ => "...",
        };

        string message = string.Concat(assertion.Message.Select(TextOf));
        string text = string.IsNullOrWhiteSpace(message)
            ? $"{(assertion.IsReport ? "Reports" : "Asserts")} {assertion.Test.Text}"
            : message;
        return DocComments.Shorten(
            string.Join(" ", text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)),
            LongestSummary);
    }
}
