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
        cases.RemoveAll(row => row["expected"] == "none" || IsLeftOut(row["id"]));

        var misses = await new XsdSuite("xsd", XsdVersion.Xsd11).MissesAmong(cases);

        output.WriteLine($"{cases.Count} cases, {misses.Count} missed");
        var listed = XsdDeviations.Ids.Except(changed.Keys).Union(Xsd11Deviations.IdsInSuiteOf10);
        XsdSuite.AssertAreListed(misses, listed.Where(id => !IsLeftOut(id)));
    }

    [CorpusFact]
    public async Task By_default_only_the_cases_of_1_0_that_have_markup_of_1_1_change_their_verdict()
    {
        var differing = ChangedVerdicts().Keys.Union(Xsd11Deviations.IdsInSuiteOf10).Except(XsdDeviations.Ids).ToHashSet();
        var cases = Corpus.Cases("xsd").FindAll(row => differing.Contains(row["id"]));

        var misses = await new XsdSuite("xsd", XsdVersion.Auto).MissesAmong(cases);

        XsdSuite.AssertAreListed(misses, ["ms/Additional/addB095", "ms/Schema/schL3", "sun/MGroup/particles00104m1"]);
    }

    [Fact]
    public void There_are_at_most_six_deviations() => Assert.InRange(Xsd11Deviations.Ids.Count(), 0, 6);

    // NIST's many cases of datatypes wait for a full run.
    private static bool IsLeftOut(string id) => !Corpus.IsFullRun && id.StartsWith("nist/", StringComparison.Ordinal);

    private static Dictionary<string, string> ChangedVerdicts() =>
        File.ReadLines(Corpus.PathOf("xsd11", "changed-from-1.0.tsv")).Skip(1)
            .Select(line => line.Split('\t'))
            .ToDictionary(cells => cells[0], cells => cells[2]);
}
