using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Declarations;
using SchemaGen.Resources;
using static SchemaGen.Tests.Parsing.Documents;

namespace SchemaGen.Tests.Parsing;

public sealed class SuppliedSubsetTests : IExternalSubset, IDisposable
{
    private readonly TempFolder _folder = new();
    private int _opened;

    public SuppliedSubsetTests()
    {
        _folder.Write("a.dtd", "<!ENTITY % word 'plain'><!ENTITY % id '\"text.ent\"'><!ENTITY e '%word;'><!ENTITY file SYSTEM %id;>");
        _folder.Write("text.ent", "meant");
        _folder.Write("other.ent", "private");
    }

    DocumentTypeDefinition IExternalSubset.Declarations
    {
        get
        {
            using var text = OpenText();
            return DtdParser.ParseExternal(text, new ReadOptions());
        }
    }

    ResourceResolver IExternalSubset.Resolver => ResourceResolver.Files(_folder.Root);

    bool IExternalSubset.AppliesTo(string rootName) => rootName == "a";

    XmlResource IExternalSubset.Open()
    {
        _opened++;
        return OpenText();
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("<a>&e;</a>", "plain", 0)]
    [InlineData("<!DOCTYPE a SYSTEM 'elsewhere.dtd'><a>&e;</a>", "plain", 0)]
    [InlineData("<!DOCTYPE a [<!ENTITY % word 'altered'>]><a>&e;</a>", "altered", 1)]
    [InlineData("<!DOCTYPE a [<!ENTITY x ''>]><a>&file;</a>", "meant", 1)]
    public void The_text_is_parsed_only_when_an_internal_subset_could_alter_it(string xml, string text, int opened)
    {
        using var reader = Reader(xml);
        while (reader.TokenKind != XmlTokenKind.Text)
            Assert.True(reader.Read());

        Assert.Equal((text, opened), (reader.GetString(), _opened));
    }

    [Fact]
    public void A_subset_that_declines_supplies_nothing() => Assert.Equal("SG1009", Check(Reader("<b>&e;</b>")).Code);

    [Theory]
    [InlineData("<!ENTITY file SYSTEM 'other.ent'>")]
    [InlineData("<!ENTITY % id '\"other.ent\"'>")]
    public void A_file_that_the_document_chose_is_not_opened_with_the_subsets_resolver(string subset) =>
        Assert.Equal("SG1201", Check(Reader($"<!DOCTYPE a [{subset}]><a>&file;</a>")).Code);

    private Utf8XmlReader Reader(string xml) => new(Utf8(xml)) { ExternalSubset = this };

    private XmlResource OpenText() => new(_folder.PathOf("a.dtd"), File.OpenRead(_folder.PathOf("a.dtd")));
}
