using System.Text.RegularExpressions;
using SchemaGen.Tree;

namespace SchemaGen.Tests.Project;

public class LayerTests
{
    private const string Runtime = "src/SchemaGen/";

    private static readonly string[] Layers =
    [
        "Diagnostics", "Text", "Encodings", "Resources", "Dtd", "Parsing", "Writing", "Tree", "Interop", "Catalogs", "XInclude", "Datatypes",
        "XPath", "Schemas", "Validation", "Binding", "Http",
    ];

    // The runtime's files by their path within it, without comments and plain strings.
    private static readonly List<ProjectFile> Code = Repository.Files(Runtime, "*.cs")
        .ConvertAll(file => new ProjectFile(file.Path[Runtime.Length..], Regex.Replace(file.Text, """(?<![$'])"(\\.|[^"\\\n])*"|//.*""", "")));

    [Fact]
    public void The_folders_are_the_layers_that_the_architecture_page_lists()
    {
        string section = Repository.Read("docs/architecture.md").Text.Split("\n## ")[1];

        Assert.Equal(Layers, Regex.Matches(section, @"(?m)^\| `(\w+)`").Select(row => row.Groups[1].Value));
        Assert.Equal(Layers.Append("Polyfills.cs").Order(), Code.Select(TopOf).Distinct().Order());
    }

    [Fact]
    public void A_folder_is_a_namespace() => Repository.AssertNone(
        from file in Code
        where file.Path.Contains('/')
        let expected = $"namespace SchemaGen.{file.Path[..file.Path.LastIndexOf('/')].Replace('/', '.')};"
        where !file.Text.Contains(expected, StringComparison.Ordinal)
        select $"{file.Path} lacks '{expected}'");

    [Fact]
    public void A_layer_uses_only_those_above_it()
    {
        // C# reaches another layer through SchemaGen.Layer, or through Layer.Type from within SchemaGen.
        var names = typeof(DomNode).Assembly.GetTypes().Select(type => type.FullName.Split('.', '`', '+')).Where(name => name.Length > 2)
            .Select(name => $"{name[1]}.{name[2]}").Concat(Layers.Select(layer => "SchemaGen." + layer)).ToHashSet();

        Repository.AssertNone(
            from file in Code
            from name in Regex.Matches(file.Text, @"(?<![\w.])\w+\.\w+").Select(match => match.Value).Distinct()
            where names.Contains(name) && Array.IndexOf(Layers, name.Replace("SchemaGen.", "").Split('.')[0]) > Array.IndexOf(Layers, TopOf(file))
            select $"{file.Path} uses {name}");
    }

    [Fact]
    public void Only_interop_and_XPath_use_System_Xml() => Repository.AssertNone(
        from file in Code
        where TopOf(file) != "Interop" && Regex.IsMatch(file.Text, TopOf(file) == "XInclude" ? @"System\.Xml(?!\.XPath)" : @"System\.Xml")
        select file.Path);

    [Fact]
    public void Conditional_code_stays_in_Text_and_the_polyfills() => Repository.AssertNone(
        from file in Code
        where TopOf(file) is not ("Text" or "Polyfills.cs") && Regex.IsMatch(file.Text, @"(?m)^\s*#if")
        select file.Path);

    [Theory]
    [InlineData("Inputs")]
    [InlineData("Model")]
    [InlineData("Emit")]
    public void The_stages_that_the_tool_runs_do_not_use_Roslyn(string stage) => Repository.AssertNone(
        from file in Repository.Files($"generators/SchemaGen.Generators/{stage}", "*.cs")
        where Regex.IsMatch(file.Text, @"Microsoft\.CodeAnalysis|Generators\.(Hosting|Analyzers)")
        select file.Path);

    private static string TopOf(ProjectFile file) => file.Path.Split('/')[0];
}
