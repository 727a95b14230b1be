using System.Text.RegularExpressions;

namespace SchemaGen.Tests.Project;

public class ManualTests
{
    private static readonly ProjectFile Readme = Repository.Read("README.md");
    private static readonly List<ProjectFile> Docs = Repository.Files("docs", "*.md");
    private static readonly List<ProjectFile> Pages = [Readme, .. Docs];

    [Fact]
    public void Every_block_of_C_sharp_is_an_excerpt_of_code_that_the_build_compiles()
    {
        var examples = Repository.Files("tests", "*.cs").Where(file => file.Path.Contains("/Docs/", StringComparison.Ordinal));
        var compiled = Repository.Files("samples", "*.cs").Concat(examples).Select(file => WithoutLayout(file.Text)).ToList();
        var blocks = Pages.SelectMany(page => Regex.Matches(page.Text, "(?is)```(?:csharp|cs|c#)\n(.*?)```").Select(block => (page.Path, Code: block.Groups[1].Value))).ToList();

        Assert.NotEmpty(blocks);
        Repository.AssertNone(
            from block in blocks
            where !compiled.Exists(code => code.Contains(WithoutLayout(block.Code), StringComparison.Ordinal))
            select $"{block.Path}:\n{block.Code}");
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => Repository.AssertNone(
        from page in Pages
        from link in Regex.Matches(Prose(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
        let target = link.Groups[1].Length == 0 ? page.Path : Path.Combine(Path.GetDirectoryName(page.Path), link.Groups[1].Value)
        where !Path.Exists(Path.Combine(Corpus.Checkout, target)) || (link.Groups[2].Length > 0 && !Anchors(Repository.Read(target)).Contains(link.Groups[2].Value))
        select $"{page.Path}: {link.Value}");

    [Fact]
    public void The_table_of_the_README_lists_every_page()
    {
        string table = Readme.Text[Readme.Text.IndexOf("## Documentation", StringComparison.Ordinal)..];

        Repository.AssertNone(Docs.Select(page => page.Path).Where(path => !table.Contains($"]({path})", StringComparison.Ordinal)));
    }

    private static string WithoutLayout(string code) =>
        $"\n{string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))}\n";

    private static string Prose(ProjectFile page) => Regex.Replace(page.Text, "(?s)```.*?```", "");

    private static IEnumerable<string> Anchors(ProjectFile page) =>
        Regex.Matches(Prose(page), "(?m)^#+ (.*)").Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
