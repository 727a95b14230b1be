using Microsoft.CodeAnalysis;
using static SchemaGen.Generators.Tests.CodeFixes.Fixes;

namespace SchemaGen.Generators.Tests.Analyzers;

public class EnumCastAnalyzerTests
{
    private const string Variables = "int n = 2; int? maybe = 2; var level = Level._2; Level? some = level; var trim = Cool.Green; ";

    private static readonly string Definitions = Enumeration("Level", "xs:int", "1 2 3") + Enumeration("Digit", "xs:int", "0 1 2")
        + Enumeration("Color", "xs:string", "red green blue") + Enumeration("Cool", "Color", "green blue") + Enumeration("Warm", "Color", "red");

    private static readonly Analysis Enums = Analysis.Of(Definitions);
    private static readonly Generation Generated = TestProject.Of(Definitions).Generate();

    [Theory]
    [InlineData("(Level)n", "TestSchema.FromNumber<Level>(n)")]
    [InlineData("(Level)2", "Level._2")]
    [InlineData("(int)level", "level.ToNumber()")]
    [InlineData("(byte)level", "(byte)level.ToNumber()")]
    [InlineData("(int)some!", "some!.Value.ToNumber()")]
    [InlineData("(Color)trim", "TestSchema.ParseValue<Color>(trim.ToXml())")]
    [InlineData("(Color)(int)trim", "TestSchema.ParseValue<Color>(trim.ToXml())")]
    public async Task A_cast_by_position_becomes_a_conversion_by_value(string cast, string conversion)
    {
        string program = await Fixed(Enums, $"{Variables}var result = {cast};");

        Assert.Equal($"{Variables}var result = {conversion};", program);
        Assert.Empty(Enums.Findings(program));
    }

    [Theory]
    [InlineData("2", "Level._2")]
    [InlineData("null", "null")]
    public async Task The_fix_of_a_cast_between_nullables_keeps_null(string number, string expected)
    {
        string program = await Fixed(Enums, $"int? number = {number}; var level = (Level?)number;");

        Generated.Run($"using App.Test; {program} Assert.True(level == {expected});");
    }

    [Fact]
    public async Task Where_a_constant_is_needed_there_is_a_warning_and_no_fix() => Assert.Null(await Fixed(Enums, "const int Two = (int)Level._2;"));

    [Theory]
    [InlineData("(Digit)n")]
    [InlineData("(int)trim")]
    [InlineData("(Color)Warm.Red")]
    [InlineData("(DayOfWeek)n")]
    [InlineData("(Level)some!")]
    [InlineData("(Level)(object)level")]
    [InlineData("default(Level) == level && level < Level._3")]
    public void A_cast_that_keeps_the_value_or_means_the_position_is_left_alone(string cast) =>
        Assert.Empty(Enums.Findings($"{Variables}_ = {cast};"));

    [Fact]
    public void The_enums_of_another_project_are_known_too()
    {
        using var image = new MemoryStream();
        var library = Enums.Generated.WithAssemblyName("Library");
        Assert.True(library.WithOptions(library.Options.WithOutputKind(OutputKind.DynamicallyLinkedLibrary)).Emit(image).Success);
        var program = library.WithAssemblyName("Program").RemoveAllSyntaxTrees()
            .AddReferences(MetadataReference.CreateFromImage(image.ToArray()))
            .AddSyntaxTrees(Analysis.Parse("_ = (App.Test.Level)args.Length;"));

        var found = Analysis.Run(program, new([]), run => run.GetAnalyzerDiagnosticsAsync());

        Assert.EndsWith("use TestSchema.FromNumber<Level>(number)", Analysis.MessageOf(Assert.Single(found)));
    }

    private static string Enumeration(string name, string baseType, string values) => $"""
        <xs:simpleType name="{name}"><xs:restriction base="{baseType}">
          {string.Concat(values.Split(' ').Select(value => $"<xs:enumeration value='{value}'/>"))}
        </xs:restriction></xs:simpleType>
        """;
}
