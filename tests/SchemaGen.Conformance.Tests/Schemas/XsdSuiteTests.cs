using SchemaGen.Schemas;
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

        var misses = await new XsdSuite("xsd", XsdVersion.Xsd10).MissesAmong(cases);

        output.WriteLine($"{contributor}: {cases.Count} cases, {misses.Count} missed");
        XsdSuite.AssertAreListed(misses, XsdDeviations.Ids.Where(id => IsFrom(contributor, id)));
    }

    [CorpusFact]
    public void The_four_contributors_are_the_whole_suite() =>
        Assert.Equal(["boeing", "ms", "nist", "sun"], Corpus.Cases("xsd").Select(row => row["id"].Split('/')[0]).Distinct().Order(StringComparer.Ordinal));

    [Fact]
    public void There_are_at_most_forty_deviations() => Assert.InRange(XsdDeviations.Ids.Count(), 0, 40);

    private static bool IsFrom(string contributor, string id) => id.StartsWith($"{contributor}/", StringComparison.Ordinal);
}
