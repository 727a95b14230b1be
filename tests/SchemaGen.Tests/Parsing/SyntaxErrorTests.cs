using static SchemaGen.Tests.Parsing.Documents;

namespace SchemaGen.Tests.Parsing;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("", "SG1007", 1, 1, "no root element")]
    [InlineData("{\"a\": 1}", "SG1007", 1, 1, "does not look like XML")]
    [InlineData("\n<?xml version='1.0'?><a/>", "SG1008", 2, 1, "remove the blank lines or spaces before '<?xml'")]
    [InlineData("<a><?xml version='1.0'?></a>", "SG1008", 1, 4, "only at the very start")]
    [InlineData("<?XML version='1.0'?><a/>", "SG1008", 1, 1, "in lower case")]
    [InlineData("<?xml version='2.0'?><a/>", "SG1008", 1, 16, "expected '1.0'")]
    [InlineData("<?xml encoding='UTF-8'?><a/>", "SG1001", 1, 7, "Expected 'version'")]
    [InlineData("<a/><b/>", "SG1007", 1, 5, "only one root")]
    [InlineData("<a/>x", "SG1007", 1, 5, "outside the root")]
    [InlineData("<a/></a>", "SG1004", 1, 5, "no start tag")]
    [InlineData("<a>\n<b>", "SG1002", 2, 4, "'b', which starts on line 2; expected '</b>'")]
    [InlineData("<a>x<", "SG1002", 1, 6, "the input ends")]
    [InlineData("<a k='1", "SG1002", 1, 6, "never closed")]
    [InlineData("<a><!-- x", "SG1002", 1, 4, "expected '-->'")]
    [InlineData("<!doctype html><html/>", "SG1001", 1, 3, "'DOCTYPE'")]
    public void A_faulty_outline_is_located_and_explained(string xml, string code, int line, int column, string hint)
    {
        var error = Error(xml);

        Assert.Equal((code, line, column), (error.Code, error.Line, error.Column));
        Assert.Contains(hint, error.Message);
    }

    [Theory]
    [InlineData("Tom & Jerry", "SG1006", 5, "write '&amp;'")]
    [InlineData("<b k='?x=1&y=2'/>", "SG1006", 11, "write '&amp;'")]
    [InlineData("1 < 2", "SG1006", 3, "write '&lt;'")]
    [InlineData("<b k='<'/>", "SG1006", 7, "write '&lt;'")]
    [InlineData("a]]>", "SG1006", 2, "]]&gt;")]
    [InlineData("&nbsp;", "SG1009", 1, "write '&#160;'")]
    [InlineData("&#0;", "SG1003", 1, "does not allow")]
    [InlineData("&#1;", "SG1003", 1, "only XML 1.1 allows")]
    [InlineData("&#xD800;", "SG1003", 1, "does not allow")]
    [InlineData("&#4294967361;", "SG1003", 1, "does not allow")]
    [InlineData("&#X41;", "SG1001", 1, "'&#xE9;'")]
    [InlineData("x\u001B", "SG1003", 2, "U+001B")]
    [InlineData("é\uFFFF", "SG1003", 2, "U+FFFF")]
    [InlineData("<b k=1/>", "SG1001", 6, "a value in quotes")]
    [InlineData("<b k=“1”/>", "SG1001", 6, "U+201C")]
    [InlineData("<b\u00A0k='1'/>", "SG1001", 3, "no-break space")]
    [InlineData("<b k='1'j='2'/>", "SG1001", 9, "a space")]
    [InlineData("<b k/>", "SG1001", 5, "'=' and a value")]
    [InlineData("<b k='1' k='2'/>", "SG1005", 10, "twice")]
    [InlineData("<b j='1' k='2' j='3'/>", "SG1005", 16, "twice")]
    [InlineData("<b></B>", "SG1004", 4, "expected '</b>'")]
    [InlineData("<b></bb>", "SG1004", 4, "expected '</b>'")]
    [InlineData("<!-- a -- b -->", "SG1001", 8, "'--'")]
    [InlineData("<!-- a --->", "SG1001", 8, "'--'")]
    [InlineData("<!DOCTYPE a>", "SG1007", 1, "before the root")]
    public void Faulty_content_is_located_and_explained(string content, string code, int column, string hint)
    {
        var error = Error($"<a><b k='1' j='2'/><b k='1' j='2'/><b k='1' j='2'/>\n{content}</a>{Padding}");

        Assert.Equal((code, 2, column), (error.Code, error.Line, error.Column));
        Assert.Contains(hint, error.Message);
    }

    [Fact]
    public void A_fault_names_the_elements_around_it() => Assert.Equal("/a/p:b", Error("<a><p:b xmlns:p='u'>&</p:b></a>").Path);

    [Fact]
    public void Bad_utf8_is_located_and_its_likely_cause_is_named()
    {
        var error = Error([.. "<a>\ncaf"u8, 0xE9, .. "</a>"u8]);

        Assert.Equal((2, 4), (error.Line, error.Column));
        Assert.Contains("windows-1252", error.Message);
    }

    [Fact]
    public void The_line_of_a_start_tag_is_known_after_a_stream_has_dropped_it() =>
        Assert.Contains("starts on line 2", Transcript.OfAllWays(Utf8("<a>\n<b>" + Repeat($"<c>{Padding}</c>\n", 1000) + "</a>"), chunk: 1000));
}
