using System.Collections.Concurrent;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Validation;
using Xunit.Abstractions;

namespace SchemaGen.Conformance.Tests.Schemas;

/// <summary>Runs the W3C XML Schema test suite through the interpreter, by the public API alone.</summary>
public class XsdSuiteTests(ITestOutputHelper output)
{
    [CorpusTheory]
    [InlineData("boeing")]
    [InlineData("ms")]
    [InlineData("nist")]
    [InlineData("sun")]
    public async Task The_misses_are_exactly_the_listed_deviations(string contributor)
    {
        var cases = Corpus.Cases("xsd").Where(row => IsFrom(contributor, row["id"])).ToList();
        var misses = new ConcurrentDictionary<string, string>();

        await Task.Run(() => Parallel.ForEach(cases.GroupBy(row => row["schemas"]), group => Run(group, misses))).WaitAsync(TimeSpan.FromMinutes(5));

        output.WriteLine($"{contributor}: {cases.Count} cases, {misses.Count} missed");
        string[] listed = [.. XsdDeviations.Ids.Where(id => IsFrom(contributor, id))];
        string[] surprises =
        [
            .. misses.Where(miss => !listed.Contains(miss.Key)).Select(miss => $"{miss.Key}: {miss.Value}").Order(StringComparer.Ordinal),
            .. listed.Except(misses.Keys).Select(id => $"{id}: is listed, but passes"),
        ];
        Assert.NotEmpty(cases);
        Assert.True(surprises.Length == 0, string.Join('\n', surprises));
    }

    [CorpusFact]
    public void The_four_contributors_are_the_whole_suite() =>
        Assert.Equal(["boeing", "ms", "nist", "sun"], Corpus.Cases("xsd").Select(row => row["id"].Split('/')[0]).Distinct().Order(StringComparer.Ordinal));

    [Fact]
    public void There_are_at_most_forty_deviations() => Assert.InRange(XsdDeviations.Ids.Count(), 0, 40);

    private static bool IsFrom(string contributor, string id) => id.StartsWith($"{contributor}/", StringComparison.Ordinal);

    private static void Run(IGrouping<string, Dictionary<string, string>> cases, ConcurrentDictionary<string, string> misses)
    {
        var options = new ValidationOptions { UseSchemaLocationHints = true, Read = new() { Resolver = ResourceResolver.Files(Corpus.PathOf("xsd")) } };
        var paths = cases.Key.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(path => Corpus.PathOf("xsd", path));
        bool isLoaded = SchemaSet.TryLoad(paths, out var set, out var schemaFaults);
        foreach (var row in cases)
        {
            bool hasDocument = row["document"].Length > 0;
            var diagnostics = isLoaded && hasDocument ? set.ValidateFile(Corpus.PathOf("xsd", row["document"]), options).Diagnostics : schemaFaults;
            var error = diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error);

            // A document whose schema is refused has not been judged, so it is a miss whatever was expected of it.
            if ((hasDocument && !isLoaded) || (error is null) != (row["expected"] == "valid"))
                misses[row["id"]] = error?.ToString() ?? $"{(hasDocument ? row["document"] : cases.Key)} is accepted";
        }
    }
}
