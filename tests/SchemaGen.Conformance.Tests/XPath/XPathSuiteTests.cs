namespace SchemaGen.Conformance.Tests.XPath;

public class XPathSuiteTests
{
    // The cases that we miss, by id, each with its reason.
    private static readonly Dictionary<string, string> Deviations = [];

    [CorpusFact]
    public void Every_case_gives_its_result_or_its_error_code_but_for_the_listed_ones()
    {
        var cases = XPathCase.All().ToList();

        var surprises = cases.Select(Surprise).Where(surprise => surprise is not null).ToList();

        Assert.Equal(Corpus.Cases("xpath").Count, cases.Count);
        Assert.Empty(Deviations.Keys.Except(cases.Select(test => test.Id)));
        Assert.True(surprises.Count == 0, $"{surprises.Count} surprises:\n{string.Join('\n', surprises)}");
    }

    private static string Surprise(XPathCase test)
    {
        var (value, error) = test.Run();
        var outcome = new XPathAssertions(test, value, error);
        bool passes = outcome.Holds(test.Expected);
        if (passes != Deviations.ContainsKey(test.Id))
            return null;
        return passes
            ? $"{test.Id} passes, but is listed"
            : $"{test.Id}: {test.Expression} | {test.Expected} | {outcome}".ReplaceLineEndings(" ");
    }
}
