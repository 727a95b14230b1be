using System.Xml.XPath;
using SchemaGen.Interop;
using SchemaGen.Tree;
using SchemaGen.XPath;
using static SchemaGen.Tests.XPath.Queries;

namespace SchemaGen.Tests.XPath;

/// <summary>What the W3C's suite leaves out, and the shortcuts that the compiler takes.</summary>
public class EvaluationTests
{
    [Theory]
    [InlineData("999999999999999999 + 1", "1000000000000000000")]
    [InlineData("999999999999999999 * 999999999999999999", "999999999999999998000000000000000001")]
    [InlineData("0.000000001 * 0.0000000001 + 1000", "1000.0000000000000000001")]
    [InlineData("100000000000000000000.5 mod 7, -100000000000000000000.5 idiv 0.25", "2.5 -400000000000000000002")]
    [InlineData("1 div 8, 2 div 3, 10 div 0.04", "0.125 0.666666666666666667 250")]
    [InlineData("round(2.5), round(-2.5), round-half-to-even(2.345, 2), round-half-to-even(250, -2)", "3 -2 2.34 200")]
    [InlineData("floor(-12345678901234567890.1), xs:integer(-1.9)", "-12345678901234567891 -1")]
    [InlineData("round(0.49999999999999994e0), 1e6, 999999e0, 1e-6, 1e-7", "0 1.0E6 999999 0.000001 1.0E-7")]
    [InlineData("1 div 0", "FOAR0001")]
    public void Decimals_are_exact(string expression, string expected) => Assert.Equal(expected, Outcome(expression));

    [Theory]
    [InlineData("xs:date('2024-01-31') + xs:yearMonthDuration('P1M')", "2024-02-29")]
    [InlineData("xs:date('0001-01-01') - xs:dayTimeDuration('P1D')", "-0001-12-31")]
    [InlineData("xs:dateTime('1999-12-31T24:00:00') - xs:dateTime('1900-01-01T00:00:00.000000001+01:00')", "P36524DT59M59.999999999S")]
    [InlineData("xs:date('999999990-01-01') + xs:yearMonthDuration('P20Y')", "FODT0001")]
    public void Dates_follow_the_calendar(string expression, string expected) =>
        Assert.Equal(expected, Outcome(expression));

    [Theory]
    [InlineData("matches('🌿', '^.$'), matches('a\n', 'a$'), matches('a\n', 'a$', 'm')", "true false true")]
    [InlineData("matches('Q', '[^q]', 'i'), matches('É', 'é', 'i'), matches('a', '\\p{Lu}', 'i')", "false true false")]
    [InlineData("replace('abab', '(?:a(b))+?', '[$1]'), replace('aXa', '(a)x\\1', '$2!', 'i')", "[b][b] !")]
    [InlineData("tokenize('a, b,,c', ',\\s*')", "a b  c")]
    [InlineData("matches('a', '\\ba')", "FORX0002")]
    [InlineData("tokenize('a', 'b*')", "FORX0003")]
    public void Regular_expressions_have_the_dialect_of_XPath(string expression, string expected) =>
        Assert.Equal(expected, Outcome(expression));

    [Theory]
    [InlineData("string(b), b + 1, concat(b, b), substring(12345, '2', true())", "1 2 11 2")]
    [InlineData("'10' > '9', b = 'x', b = true(), c = false(), '1.0' = 1", "true true true true true")]
    [InlineData("sum(b), c + 1, string(1 div 0), string(1000000 * 10), 1 = 1 = 1", "NaN NaN Infinity 10000000 true")]
    public void Compatibility_mode_converts_as_XPath_1_does(string expression, string expected) =>
        Assert.Equal(
            expected, Outcome(
                expression, DomDocument.Parse("<a><b>1</b><b>x</b></a>").Root, new() { XPath1Compatibility = true }));

    [Theory]
    [InlineData("a/b/namespace::*/name()", "xml q p")]
    [InlineData("a/b/namespace::p/(string(), name(..), count(ancestor::*), following::*/name())", "urn:p b 2 c d")]
    [InlineData("(a/b/@x | a/b/namespace::q | a/b)/name()", "b q x")]
    [InlineData("a/b/namespace::q is a/b/namespace::q", "true")]
    public void The_namespace_axis_has_nodes(string expression, string expected) =>
        Assert.Equal(expected, Outcome(expression, "<a xmlns:p='urn:p'><b xmlns:q='urn:q' x=''><c/></b><d/></a>"));

    [Fact]
    public void A_DTD_gives_IDs_defaults_and_entities() => Assert.Equal("text d r", Outcome(
        "id('none k')/(string(), string(@d)), idref('k')/name()",
        "<!DOCTYPE a [<!ATTLIST b i ID #IMPLIED r IDREFS #IMPLIED d CDATA 'd'><!ENTITY e 'ex'>]><a><b i='k'>t&e;t</b><b r='j k'/></a>"));

    [Fact]
    public void Line_ends_and_indentation_are_text() =>
        Assert.Equal("10 32 10 9 10", Outcome("string-to-codepoints(a)", "<a>\r\n <b/>\r\t<c x='>' />\r\n</a>"));

    [Theory]
    [InlineData("contains(' A B C ', concat(' ', ., ' '))")]
    [InlineData(". = ('A', 'B', 'C', 'A B', 'E', 'F')")]
    [InlineData("some $code in tokenize('A,B,C,A B,E,F', ',') satisfies . = $code")]
    public void A_code_list_gives_the_same_answers_before_and_after_it_becomes_a_set(string test) => Assert.Equal(
        string.Join(' ', Enumerable.Repeat("true false true false true", 4)),
        Outcome(
            $"for $round in 1 to 4 return //c[$round]/../c/({test})", "<a><c>A</c><c>D</c><c>C</c><c/><c>A B</c></a>"));

    [Fact]
    public void A_shared_subexpression_leaves_the_variables_around_it_alone() => Assert.Equal("7 1", Outcome(
        "if (not(/a)) then (for $x in /a return 7) else for $y in 1 return ((for $x in /a return 7), $y)", "<a/>"));

    [Fact]
    public void A_union_after_two_slashes_counts_positions_among_siblings() =>
        Assert.Equal(
            "1 x 3 4", Outcome(
                "//(c[1] | b/d | @e)/string()", "<a><b><c>1</c><c>2</c></b><b e='x'><c>3</c><d>4</d></b></a>"));

    [Fact]
    public void What_is_cached_for_one_parent_is_not_used_for_another() =>
        Assert.Equal("3 3 9", Outcome("//c/sum(../c)", "<a><b><c>1</c><c>2</c></b><b><c>9</c></b></a>"));

    [Fact]
    public void Random_paths_select_what_System_Xml_selects()
    {
        string[] axes =
        [
            "", "", "", "@", "/", "/@", "self::", "parent::", "ancestor::", "ancestor-or-self::", "descendant::",
            "descendant-or-self::",
            "following::", "following-sibling::", "preceding::", "preceding-sibling::",
        ];
        string[] tests = ["a", "b", "*", "*", "node()", "text()"];
        string[] predicates = ["", "", "", "[1]", "[2]", "[last()]", "[@a]", "[b]", "[../@b]", "[position() > 1][not(a)]", "[../../a[b]]"];
        var random = new Random(16);
        string Pick(string[] choices) => choices[random.Next(choices.Length)];
        string Content(int depth) =>
            string.Concat(Enumerable.Range(0, depth == 0 ? 15 : random.Next(5 - depth)).Select(_ =>
            Pick(["a", "b"]) is var name
                ? $"<{name}{Pick(["", " a=''", " b='' a=''"])}>{Content(depth + 1)}</{name}>{Pick(["", "t"])}"
                : ""));
        string xml = $"<a>{Content(0)}</a>";
        var document = DomDocument.Parse(xml);
        var peer = new XPathDocument(System.Xml.XmlReader.Create(new StringReader(xml))).CreateNavigator();
        int found = 0;

        for (int round = 0; round < 1500; round++)
        {
            var steps =
                Enumerable.Range(0, random.Next(1, 4)).Select(_ => $"/{Pick(axes)}{Pick(tests)}{Pick(predicates)}");
            string path = Pick(["/a", "//b", "//a[b]", "/a/*[3]", "//@b"]) + string.Concat(steps);
            var nodes = XPathQuery.Parse(path).Evaluate(document).Select(item => item.Node).ToList();
            Assert.True(
                nodes.Count == peer.Select(path).Count && nodes.SequenceEqual(document.SelectNodes(path)), path);
            Assert.Equal(nodes.Count > 0 ? "true" : "false", Outcome($"exists({path})", document));
            found += Math.Sign(nodes.Count);
        }

        Assert.InRange(found, 300, 1200);
    }
}
