using SchemaGen.Catalogs;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Validation;

namespace SchemaGen.Conformance.Tests.Schemas;

/// <summary>Holds the interpreter to the verdicts on real vocabularies, and on the faults that users report against other tools.</summary>
public class PublishedSchemaTests
{
    public static TheoryData<string> Vocabularies => new(Corpus.Vocabularies().Where(vocabulary => vocabulary.Kind == "xsd").Select(vocabulary => vocabulary.Name));

    // XInclude has tests of its own for its case.
    public static TheoryData<string> Pitfalls => new(Directory.GetDirectories(Corpus.PathOf("pitfalls"))
        .Where(folder => File.Exists(Path.Combine(folder, "schema.xsd")))
        .Select(Path.GetFileName)
        .Where(name => !name.StartsWith("xinclude", StringComparison.Ordinal)));

    [CorpusTheory]
    [MemberData(nameof(Vocabularies))]
    public void A_vocabulary_loads_without_a_warning_and_gives_its_verdicts(string name)
    {
        var vocabulary = Corpus.Vocabulary(name);
        var resolver = vocabulary.Catalog is null ? null : ResourceResolver.Files(vocabulary.Folder).WithCatalog(vocabulary.Catalog);

        var set = SchemaSet.Load(vocabulary.Entries, new SchemaOptions { Resolver = resolver });

        Assert.Empty(set.Warnings);
        AssertVerdicts(set, vocabulary.Documents);
    }

    [CorpusTheory]
    [MemberData(nameof(Pitfalls))]
    public void A_pitfall_gives_its_verdicts(string name) => AssertVerdicts(
        SchemaSet.Load(Corpus.PathOf("pitfalls", name, "schema.xsd")),
        [.. Directory.GetFiles(Corpus.PathOf("pitfalls", name), "*valid-*.xml").Select(path => (path, Path.GetFileName(path)[0] == 'v'))]);

    private static void AssertVerdicts(SchemaSet set, (string Path, bool Valid)[] documents)
    {
        Assert.NotEmpty(documents);
        Assert.All(documents, document =>
        {
            var result = set.ValidateFile(document.Path);
            Assert.True(result.IsWellFormed && result.IsValid == document.Valid, $"{document.Path}: {string.Join('\n', result.Diagnostics.Take(3))}");
        });
    }
}
