using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Tests.Tree;

public class DeclarationTests
{
    private const string Xml11 = """<?xml version="1.1" encoding="UTF-8"?>""";

    [Theory]
    [InlineData("<?xml version='1.0' encoding='utf-8'?>", "ISO-8859-1")]
    [InlineData("<?xml version='1.0' encoding='ISO-8859-1'?>", "UTF-8")]
    [InlineData("<?xml version='1.0' encoding='no-such'?>", "UTF-8")]
    [InlineData("<?xml version='1.0'?>", "ISO-8859-1")]
    [InlineData("", "ISO-8859-1")]
    [InlineData("", "UTF-16BE")]
    public void Saving_corrects_a_declaration_that_loading_overruled(string declaration, string actual)
    {
        byte[] bytes = Encoding.GetEncoding(actual).GetBytes(declaration + "<a><b>café</b><c/></a>");
        var document = DomDocument.Parse(bytes, new ReadOptions { Encoding = actual });
        Assert.Equal("café", DomDocument.Parse(document.Bytes()).Root.Value);

        document.Root.Element("c").Value = "ü";

        Assert.Equal("caféü", DomDocument.Parse(document.Bytes()).Root.Value);
        Assert.Equal("ü", DomDocument.Parse(document.Bytes(new() { Indent = true })).Root.Element("c").Value);
    }

    [Fact]
    public void A_true_declaration_keeps_its_spelling_under_an_override()
    {
        byte[] bytes = Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='latin1' ?><a>é</a>");

        Assert.Equal(bytes, DomDocument.Parse(bytes, new ReadOptions { Encoding = "ISO-8859-1" }).Bytes());
    }

    [Theory]
    [InlineData("UTF-8", "é€")]
    [InlineData("UTF-16", "é€")]
    [InlineData("ISO-8859-1", "é&#x20AC;")]
    [InlineData("US-ASCII", "&#xE9;&#x20AC;")]
    public void A_string_is_fit_for_the_encoding_that_the_options_name(string encoding, string text)
    {
        var document = DomDocument.Parse("<?xml version='1.0' encoding='windows-1252'?><a>é€</a>");

        string xml = document.ToXml(new WriteOptions { Encoding = encoding });

        Assert.Equal($"""<?xml version="1.0" encoding="{encoding}"?><a>{text}</a>""", xml);
    }

    [Fact]
    public void Xml_1_1_keeps_its_version_in_a_new_declaration()
    {
        var document = DomDocument.Parse(Xml11 + "<a/>");

        Assert.StartsWith("""<?xml version="1.1" encoding="US-ASCII"?>""", document.ToXml(new() { Encoding = "ASCII" }));
        document.IsStandalone = true;
        Assert.StartsWith("""<?xml version="1.1" """, document.ToXml());
    }

    [Fact]
    public void Xml_1_1_gets_references_for_its_controls_and_line_ends()
    {
        string saved = Trees.After(Xml11 + "<a><b>\u0085</b></a>", root =>
        {
            root.SetAttribute("c", "\u007F");
            root.AppendText("\u0085\u0092\u2028é");
        });

        Assert.Equal(Xml11 + "<a c=\"&#x7F;\"><b>\u0085</b>&#x85;&#x92;&#x2028;é</a>", saved);
    }

    [Fact]
    public void Xml_1_1_refuses_a_control_in_a_comment()
    {
        var document = DomDocument.Parse(Xml11 + "<a/>");
        document.Root.Append(new DomComment("\u0092"));

        Assert.Contains("XML 1.1", Assert.Throws<SchemaGenException>(() => document.Bytes()).Message);
    }

    [Fact]
    public void A_reference_that_only_Xml_1_1_allows_is_refused_with_that_reason()
    {
        var refusal = Assert.Throws<SchemaGenException>(() => DomDocument.Parse(Xml11 + "<a>&#x1b;</a>"));

        Assert.Contains("only XML 1.1 allows", refusal.Message);
    }
}
