using System.Text;
using SchemaGen.Catalogs;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Diagnostics;

/// <summary>Slips in what is passed for a document, and input that is ordinary although it breaks a rule.</summary>
public class InputCauseTests
{
    private static readonly Dictionary<string, Action<string>> Loaders = new()
    {
        ["tree"] = path => DomDocument.Load(path),
        ["reader"] = path => Utf8XmlReader.OpenFile(path),
        ["DTD"] = path => DtdReader.Load(path),
        ["schema"] = path => SchemaSet.Load(path),
        ["catalog"] = path => XmlCatalog.Load(path),
    };

    public static TheoryData<string> LoaderNames => [.. Loaders.Keys];

    [Theory]
    [InlineData("<a/>\0", "U+0000 follows the end of the document")]
    [InlineData("<a>1\0</a>", "remove it, or write the data as Base64")]
    [InlineData("\uFEFF\uFEFF<a/>", "a second byte order mark")]
    [InlineData("<a/>\n<?xml version='1.0'?><a/>", "A second document begins here")]
    [InlineData("\uFEFF<a/>\n\uFEFF<a/>", "A second document begins here")]
    public void The_message_names_what_cannot_be_seen(string xml, string cause)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(xml);

        Assert.Contains(cause, Refusal(() => DomDocument.Parse(bytes)).Message);
        Assert.Contains(cause, TestSchemas.Of("<xs:element name='a'/>").Validate(new MemoryStream(bytes)).ToString());
    }

    [Theory]
    [MemberData(nameof(LoaderNames))]
    public void Text_that_is_passed_for_a_path_stays_out_of_the_exception(string loader)
    {
        foreach (string xml in new[] { "<iban>SECRET</iban>", $"\uFEFF<pay>\n<iban>SECRET</iban>{new string(' ', 5000)}</pay>" })
        {
            string logged = Assert.Throws<SchemaGenException>(() => Loaders[loader](xml)).ToString();

            Assert.DoesNotContain("SECRET", logged);
            Assert.Contains("with Parse", logged);
        }
    }

    [Theory]
    [InlineData("order.xml")]
    [InlineData(@"C:\in\order")]
    [InlineData("https://example.org/orders/7")]
    public void A_path_that_is_passed_for_text_is_sent_to_Load(string path)
    {
        Assert.Contains("with Load", Refusal(() => DomDocument.Parse(path)).Message);
        Assert.Contains("with Load", Refusal(() => SchemaSet.Parse(path)).Message);
        Assert.Contains("with Load", Refusal(() => DtdReader.Parse(path)).Message);
        Assert.False(DomDocument.TryParse(path, out _, out _));
    }

    [Theory]
    [InlineData("Not found.")]
    [InlineData("""{"url": "a/b.xml"}""")]
    public void Other_text_is_not_taken_for_a_path(string text) =>
        Assert.DoesNotContain("Load", Refusal(() => DomDocument.Parse(text)).Message);

    [Fact]
    public void A_stream_at_its_end_is_called_empty_and_is_to_be_rewound()
    {
        using var stream = new MemoryStream();
        stream.Write("<a/>"u8);

        Assert.Matches("empty.*stream.*rewind", Refusal(() => DomDocument.Load(stream)).Message);
        Assert.Matches("empty.*stream.*rewind", Refusal(() => new Utf8XmlReader(stream).Read()).Message);
    }

    [Theory]
    [InlineData("<?xml version='1.0'?>")]
    [InlineData("<?xml version='1.0' encoding='UTF-8' standalone='yes'?>")]
    [InlineData("<?xml version='1.0' encoding='utf-16'?>")]
    [InlineData("\uFEFF<?xml encoding='ISO-8859-1'?>")]
    public void A_fragment_may_have_any_declaration(string declaration)
    {
        var fragment = DomFragment.Parse(declaration + "<a>é</a><b/>");

        Assert.Equal("<a>é</a><b/>", fragment.ToXml());
        Assert.Equal(declaration.TrimStart('\uFEFF').Length + 1, fragment.FirstElement.Location.Column);
    }

    [Fact]
    public void A_faulty_declaration_of_a_fragment_is_still_refused() =>
        Assert.Equal("SG1008", Refusal(() => DomFragment.Parse("<?xml version='2'?><a/>")).Code);

    [Theory]
    [InlineData("<!ENTITY % tables 'INCLUDE'><![%tables;[ <!ELEMENT table EMPTY> ]]>")]
    [InlineData("<!ENTITY % model 'EMPTY'><!ELEMENT table %model;>")]
    public void A_missing_module_is_blamed_and_not_an_entity_that_is_declared_after_it(string rest)
    {
        using var folder = new TempFolder();
        string dtd = folder.Write("book.dtd", "<!ENTITY % chars SYSTEM 'sub/chars.ent'>\n%chars;\n" + rest);

        var error = Refusal(() => SchemaSet.Load(dtd));

        Assert.Equal(("SG1202", 2), (error.Code, error.Line));
        Assert.Contains("chars.ent", error.Message);
    }

    [Theory]
    [InlineData("utf-8", true, "ISO-8859-1")]
    [InlineData("utf-8", false, "utf-16")]
    [InlineData("utf-16", true, "utf-8")]
    public void A_schema_whose_bytes_contradict_its_declaration_is_read_by_its_bytes(string real, bool hasMark, string declared)
    {
        var encoding = Encoding.GetEncoding(real);
        string text = $"<?xml version='1.0' encoding='{declared}'?>{TestSchemas.Wrap("<xs:element name='é'/>")}";
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

        SchemaSet.Parse(bytes).AssertValid("<é/>");
        Assert.Equal("SG1102", Refusal(() => DomDocument.Parse(bytes)).Code);
    }

    [Fact]
    public void Bad_bytes_in_a_schema_bring_no_advice_on_an_option_for_documents()
    {
        byte[] latin1 = Encoding.Latin1.GetBytes(TestSchemas.Wrap("<xs:element name='café'/>"));

        Assert.EndsWith("declare that encoding", Refusal(() => SchemaSet.Parse(latin1)).Message);
    }

    private static XmlDiagnostic Refusal(Func<object> read) => Assert.Single(Assert.Throws<SchemaGenException>(read).Diagnostics);
}
