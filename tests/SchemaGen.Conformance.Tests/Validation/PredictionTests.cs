using SchemaGen.Validation;

namespace SchemaGen.Conformance.Tests.Validation;

public class PredictionTests
{
    [CorpusFact]
    public void Reading_ahead_changes_nothing_in_the_structure_cases_of_the_xsd_suite()
    {
        var cases = Corpus.Cases("xsd").Where(row => row["document"].Length > 0 && !row["id"].StartsWith("nist/", StringComparison.Ordinal));
        int compared = 0;
        foreach (var group in cases.GroupBy(row => row["schemas"]).Where(group => group.Key.Length > 0))
        {
            if (!SchemaSet.TryLoad(group.Key.Split('|').Select(path => Corpus.PathOf("xsd", path)), out var set, out _))
                continue;

            foreach (var row in group)
            {
                // The fast path leaves the last bytes of its input to the tokenizer.
                byte[] document = [.. File.ReadAllBytes(Corpus.PathOf("xsd", row["document"])), .. Enumerable.Repeat((byte)' ', 100)];
                ValidationTranscript.AssertReadingAheadChangesNothing(set, document);
                compared++;
            }
        }

        Assert.True(compared > 3000, $"Only {compared} documents were compared.");
    }
}
