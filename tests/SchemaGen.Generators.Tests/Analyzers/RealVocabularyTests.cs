using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using SchemaGen.Binding;
using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Tests.Vocabularies;

namespace SchemaGen.Generators.Tests.Analyzers;

/// <summary>Whatever a valid document holds, C# that builds the same must raise no alarm.</summary>
public class RealVocabularyTests
{
    private const int MostOfAShape = 2;

    [CorpusTheory]
    [InlineData("pain001")]
    [InlineData("bpmn")]
    [InlineData("saml2")]
    [InlineData("fns-upd-1251")]
    public void Initializers_that_copy_valid_elements_raise_no_alarm_and_empty_ones_get_a_fix_that_compiles(string name)
    {
        var vocabulary = Corpus.Vocabulary(name);
        var project = new TestProject().AddFiles(Directory.GetFiles(Path.Combine(vocabulary.Folder, "schema"), "*", SearchOption.AllDirectories), "Numbers=exact");
        var (generation, analysis) = (project.Generate(), new Analysis(project));
        var elements = vocabulary.Documents.Where(document => document.Valid).SelectMany(document => Subtree(generation.Load(File.ReadAllBytes(document.Path))))
            .Where(element => element is { IsNil: false } and not UntypedElement && element.GetType().GetConstructors().Length > 0)
            .GroupBy(element => (element.GetType(), string.Join(" ", Present(element).Select(member => member.Property.Name))))
            .SelectMany(alike => alike.Take(MostOfAShape))
            .ToList();

        Assert.Empty(analysis.Diagnostics(Program(elements.Select(Initializer))).Select(Analysis.MessageOf));

        var empty = analysis.Diagnostics(Program(elements.Select(element => element.GetType()).Distinct().Select(type => $"new {NameOf(type)} {{ }}")));
        Assert.NotEmpty(empty);
        var filled = empty.Select(fault =>
            $"new {fault.Location.SourceTree.GetText().ToString(fault.Location.SourceSpan)} {{ {fault.Properties["Assignments"].Replace("\n\n", ",")} }}");
        Assert.DoesNotContain(analysis.Diagnostics(Program(filled)), fault => fault.Id == "SG6001");
    }

    private static string Program(IEnumerable<string> creations) =>
        "_ = 0; static class Copies {" + string.Concat(creations.Select((creation, i) => $"static void M{i}() => _ = {creation};\n")) + "}";

    private static string NameOf(Type type) => "global::" + type.FullName;

    private static IEnumerable<TypedMember> Present(TypedElement element) => TypedMember.Of(element).Where(member =>
        member.Member.Kind is not (MemberKind.Items or MemberKind.Text)
        && (member.Member.Kind != MemberKind.Attribute || element.Binding.Members[member.Member.Index].TryFindAttribute(element.Xml, out _))
        && (member.Member.Kind != MemberKind.Element || element.Binding.Members[member.Member.Index].TryFindFirst(element, out _))
        && member.All(element).Count > 0);

    private static IEnumerable<TypedElement> Subtree(TypedElement element) =>
        Present(element).SelectMany(member => member.All(element)).OfType<TypedElement>().SelectMany(Subtree).Prepend(element);

    private static string Initializer(TypedElement element) => $"new {NameOf(element.GetType())} {{ " + string.Concat(Present(element).Select(member =>
        (member.Member.IsList, Value(member.All(element)[0])) switch
        {
            (_, null) => $"{member.Property.Name} = (({NameOf(element.GetType())})null!).{member.Property.Name}, ",
            (true, var item) => $"{member.Property.Name} = {{ {item} }}, ",
            (false, var value) => $"{member.Property.Name} = {value}, ",
        })) + "}";

    // What has no constant is a new object, or else is copied from another element.
    private static string Value(object value) => value switch
    {
        string text => SymbolDisplay.FormatLiteral(text, quote: true),
        bool flag => flag ? "true" : "false",
        int or long => Convert.ToString(value, CultureInfo.InvariantCulture),
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
        double number when double.IsFinite(number) => number.ToString("R", CultureInfo.InvariantCulture) + "d",
        Enum constant => $"{NameOf(value.GetType())}.{constant}",
        TypedElement and not UntypedElement when value.GetType().GetConstructors().Length > 0 => $"new {NameOf(value.GetType())}()",
        ValueType => "new()",
        _ => null,
    };
}
