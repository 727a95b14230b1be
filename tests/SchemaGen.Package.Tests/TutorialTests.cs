using System.Text.RegularExpressions;

namespace SchemaGen.Package.Tests;

[Collection(nameof(PackedSchemaGen))]
public class TutorialTests(PackedSchemaGen package)
{
    private const string Console =
        "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>";

    private static readonly string Page = Read("docs/tutorial.md");

    [Fact]
    public void The_code_of_the_tutorial_prints_what_the_page_shows()
    {
        string folder = package.NewProject(
            "Billing",
            Console,
            Blocks("xml"),
            ("Schemas/pay.001.001.01.xsd", Read("samples/Payments/Schemas/pay.001.001.01.xsd")),
            ("Program.cs", Blocks("csharp")));

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "run");

        Assert.True(exitCode == 0, output);
        Assert.Equal(Lines(Blocks("text")), Lines(output));
    }

    private static string Read(string path) =>
        File.ReadAllText(Path.Combine(Corpus.Checkout, path)).ReplaceLineEndings("\n");

    private static string Blocks(string language) =>
        string.Concat(Regex.Matches(Page, $"(?s)```{language}\n(.*?)```").Select(block => block.Groups[1].Value));

    private static string[] Lines(string text) => text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
