using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.XInclude;

namespace SchemaGen.Conformance.Tests.XInclude;

public class XIncludePitfallTests
{
    [CorpusTheory]
    [InlineData("valid-nested-include.xml", true)]
    [InlineData("invalid-xml-base-not-declared.xml", false)]
    public void The_schema_must_allow_the_added_base(string file, bool valid) =>
        Assert.Equal(valid, SchemaSet.Load(PathOf("schema.xsd")).Validate(Expand(file)).IsValid);

    [CorpusFact]
    public void The_bases_survive_saving()
    {
        var saved = DomDocument.Parse(Expand("valid-nested-include.xml").ToXml(), new ReadOptions { BaseUri = PathOf("saved.xml") });

        Assert.Equal(PathOf("wing/cases/amber.xml"), saved.Descendants("exhibit").Single().BaseUri);
    }

    private static string PathOf(string file) => Corpus.PathOf("pitfalls", "xinclude-adds-xml-base", file);

    private static DomDocument Expand(string file)
    {
        var document = DomDocument.Load(PathOf(file));
        new XIncludeProcessor(new ReadOptions { Resolver = ResourceResolver.Files(PathOf(".")) }).Process(document);
        return document;
    }
}
