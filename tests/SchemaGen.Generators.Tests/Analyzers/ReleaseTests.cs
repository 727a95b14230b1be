using System.Globalization;

namespace SchemaGen.Generators.Tests.Analyzers;

/// <summary>The descriptors are made from the library's kinds of fault at run time, where the release-tracking analyzer cannot see them.</summary>
public class ReleaseTests
{
    private static readonly string Folder = Path.Combine(Corpus.Checkout, "generators", "SchemaGen.Generators", "Analyzers");

    [Fact]
    public void The_release_files_list_exactly_the_rules_that_the_analyzers_have()
    {
        var rules = GeneratorHost.NewAnalyzers().SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .Select(rule => $"{rule.Id} | {rule.Category} | {rule.DefaultSeverity} | {rule.Title.ToString(CultureInfo.InvariantCulture)}").Distinct().ToList();
        var listed = Directory.GetFiles(Folder, "AnalyzerReleases.*.md").SelectMany(File.ReadLines).Where(line => line.StartsWith("SG", StringComparison.Ordinal)).ToList();

        string[] changes = [.. rules.Except(listed).Select(line => "add: " + line), .. listed.Except(rules).Select(line => "remove: " + line)];

        Assert.True(changes.Length == 0, $"In AnalyzerReleases.Unshipped.md\n{string.Join("\n", changes)}");
        Assert.Distinct(listed.Select(line => line.Split(' ')[0]));
    }

    [Fact]
    public void Every_rule_is_described_in_place_and_can_be_configured() => Assert.All(
        GeneratorHost.NewAnalyzers().SelectMany(analyzer => analyzer.SupportedDiagnostics),
        rule => Assert.Equal((true, "", true, 0), (rule.Description.ToString(CultureInfo.InvariantCulture).Length > 0, rule.HelpLinkUri, rule.IsEnabledByDefault, rule.CustomTags.Count())));
}
