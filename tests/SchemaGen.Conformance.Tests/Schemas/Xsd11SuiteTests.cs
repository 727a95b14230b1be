using SchemaGen.Schemas;
using Xunit.Abstractions;

namespace SchemaGen.Conformance.Tests.Schemas;

/// <summary>Runs the W3C's cases for XML Schema 1.1, and those for 1.0 as a processor of 1.1 must answer them.</summary>
public class Xsd11SuiteTests(ITestOutputHelper output)
{
    [CorpusFact]
    public async Task The_misses_are_exactly_the_listed_deviations()
    {
        var cases = Corpus.Cases("xsd11");

        var misses = await new XsdSuite("xsd11", XsdVersion.Xsd11).MissesAmong(cases);

        output.WriteLine($"{cases.Count} cases, {misses.Count} missed");
        XsdSuite.AssertAreListed(misses, Xsd11Deviations.Ids);
    }

    [CorpusFact]
    public async Task The_suite_of_1_0_gives_its_verdicts_as_1_1_amends_them()
    {
        var changed = ChangedVerdicts();
        var cases = Corpus.Cases("xsd").ConvertAll(row => new Dictionary<string, string>(row)
        {
            ["expected"] = changed.GetValueOrDefault(row["id"], row["expected"]),
        });
        cases.RemoveAll(row => row["expected"] == "none");

        var misses = await new XsdSuite("xsd", XsdVersion.Xsd11).MissesAmong(cases);

        output.WriteLine($"{cases.Count} cases, {misses.Count} missed");
        XsdSuite.AssertAreListed(misses, XsdDeviations.Ids.Except(changed.Keys).Union(Xsd11Deviations.IdsInSuiteOf10));
    }

    [Fact]
    public void There_are_at_most_six_deviations() => Assert.InRange(Xsd11Deviations.Ids.Count(), 0, 6);

    private static Dictionary<string, string> ChangedVerdicts() =>
        File.ReadLines(Corpus.PathOf("xsd11", "changed-from-1.0.tsv")).Skip(1)
            .Select(line => line.Split('\t'))
            .ToDictionary(cells => cells[0], cells => cells[2]);
}
