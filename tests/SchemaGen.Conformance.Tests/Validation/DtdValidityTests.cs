using SchemaGen.Catalogs;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Conformance.Tests.Validation;

public class DtdValidityTests
{
    /// <summary>The cases whose verdict departs from the suite's, each with the specification's reason.</summary>
    private static readonly Dictionary<string, string> Exceptions = [];

    [CorpusFact]
    public void Each_case_gives_its_verdict_unless_it_is_excepted()
    {
        var cases = Corpus.Cases("xml");
        var misses = cases.Select(row => (Row: row, Result: SchemaSet.DocumentDtd.ValidateFile(PathOf(row), OptionsOf(row))))
            .Where(c => c.Row["expected"] != (c.Result.IsValid ? "valid" : c.Result.IsWellFormed ? "invalid" : "not-wf"))
            .ToDictionary(c => c.Row["id"], c => $"{c.Row["document"]} should be {c.Row["expected"]}: {c.Result}");

        Assert.NotEmpty(cases);
        Assert.True(misses.Keys.All(Exceptions.ContainsKey), string.Join("\n", misses.Where(miss => !Exceptions.ContainsKey(miss.Key))));
        Assert.Empty(Exceptions.Keys.Except(misses.Keys));
    }

    [CorpusFact]
    public void Each_case_gives_the_same_diagnostics_from_memory_byte_by_byte_and_with_the_scalar_twin() => Assert.All(Corpus.Cases("xml"), row =>
    {
        var options = OptionsOf(row);
        byte[] document = File.ReadAllBytes(PathOf(row));
        string expected = SchemaSet.DocumentDtd.Validate(document, options).ToString();

        Assert.Equal(expected, SchemaSet.DocumentDtd.Validate(new Trickle(document), options).ToString());
        Assert.Equal(expected, SchemaSet.DocumentDtd.Validate(document, options with { Read = options.Read with { IsScalar = true } }).ToString());
    });

    [CorpusFact]
    public void Each_valid_case_is_valid_as_a_tree() => Assert.All(
        Corpus.Cases("xml").Where(row => row["expected"] == "valid" && !Exceptions.ContainsKey(row["id"])),
        row => Assert.Empty(SchemaSet.DocumentDtd.Validate(DomDocument.Load(PathOf(row), OptionsOf(row).Read), OptionsOf(row)).Diagnostics));

    [CorpusTheory]
    [InlineData("docbook45")]
    [InlineData("xhtml11")]
    [InlineData("svg11")]
    [InlineData("cldr-ldml")]
    [InlineData("shared-mime-info")]
    public void Real_documents_give_their_verdicts_by_their_DOCTYPE_and_by_the_loaded_DTD(string name)
    {
        var vocabulary = Corpus.Vocabulary(name);
        var files = ResourceResolver.Files(vocabulary.Folder);
        var resolver = vocabulary.Catalog is null ? files : files.WithCatalog(vocabulary.Catalog);
        var options = new ValidationOptions { Read = new ReadOptions { Resolver = resolver } };
        var loaded = vocabulary.Entries.Length == 0 ? SchemaSet.DocumentDtd : SchemaSet.Load(vocabulary.Entries, new SchemaOptions { Resolver = resolver });

        Assert.All(vocabulary.Documents, document =>
        {
            var byDoctype = SchemaSet.DocumentDtd.ValidateFile(document.Path, options);

            Assert.True(byDoctype.IsValid == document.Valid, $"{document.Path}: {byDoctype}");
            Assert.Equal(byDoctype.ToString(), loaded.ValidateFile(document.Path).ToString());
            Assert.Equal(document.Valid, loaded.Validate(DomDocument.Load(document.Path, options.Read)).IsValid);
        });
    }

    private static string PathOf(Dictionary<string, string> row) => Corpus.PathOf("xml", row["document"]);

    private static ValidationOptions OptionsOf(Dictionary<string, string> row) => new()
    {
        Read = new ReadOptions { Resolver = ResourceResolver.Files(Corpus.PathOf("xml")), Namespaces = row["namespaces"] != "no", BaseUri = PathOf(row) },
    };

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 1));
    }
}
