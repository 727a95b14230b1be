using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;

namespace SchemaGen.Conformance.Tests.Parsing;

public class WellFormednessTests
{
    /// <summary>The cases on which the reader departs from the suite, each with the specification's reason.</summary>
    private static readonly Dictionary<string, string> Exceptions = [];

    [CorpusFact]
    public void Each_case_gives_its_verdict_and_canonical_output_unless_it_is_excepted()
    {
        var cases = Corpus.Cases("xml");
        var misses = cases.Select(row => (Id: row["id"], Miss: Miss(row))).Where(c => c.Miss is not null).ToDictionary(c => c.Id, c => c.Miss);

        Assert.NotEmpty(cases);
        Assert.True(misses.Keys.All(Exceptions.ContainsKey), string.Join("\n", misses.Where(m => !Exceptions.ContainsKey(m.Key))));
        Assert.Empty(Exceptions.Keys.Except(misses.Keys));
    }

    [CorpusFact]
    public void Each_case_gives_the_same_events_and_diagnostics_in_all_ways_of_reading() => Assert.All(Corpus.Cases("xml"), row =>
    {
        var options = OptionsOf(row);
        byte[] document = File.ReadAllBytes(options.BaseUri);
        Transcript.OfAllWays(document, options);

        // Most cases are so short that the fast path would leave them to the general one.
        byte[] padded = [.. document, .. Enumerable.Repeat((byte)' ', 200)];
        Assert.Equal(Transcript.FromMemory(padded, options with { IsScalar = true }), Transcript.FromMemory(padded, options));
    });

    [CorpusFact]
    public void Real_documents_give_the_same_events_in_all_ways_of_reading() => Assert.All(
        Corpus.Vocabularies().SelectMany(vocabulary =>
            vocabulary.Documents.Select(d => d.Path).Where(path => new FileInfo(path).Length < 200_000).Take(2)),
        path => Transcript.OfAllWays(File.ReadAllBytes(path), chunk: 509));

    private static ReadOptions OptionsOf(Dictionary<string, string> row) => new()
    {
        Resolver = ResourceResolver.Files(Corpus.PathOf("xml")),
        Namespaces = row["namespaces"] != "no",
        BaseUri = Corpus.PathOf("xml", row["document"]),
    };

    private static string Miss(Dictionary<string, string> row)
    {
        var options = OptionsOf(row);
        try
        {
            using var reader = new Utf8XmlReader(File.ReadAllBytes(options.BaseUri), options);
            string canonical = CanonicalForm.Of(reader);
            if (row["expected"] == "not-wf")
                return "was accepted";
            return row["canonical"] == "" || canonical == File.ReadAllText(Corpus.PathOf("xml", row["canonical"])) ? null : $"gave {canonical}";
        }
        catch (SchemaGenException e)
        {
            return row["expected"] == "not-wf" ? null : e.Message;
        }
    }
}
