using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.XPath;
using static SchemaGen.Testing.Bounded;

namespace SchemaGen.Limits.Tests;

public class XPathTests
{
    // A twentieth of the default keeps the cases that run into it short.
    private static readonly XPathLimits LessWork = new() { MaxSteps = 5_000_000 };

    [Theory]
    [InlineData("(", "1", ")")]
    [InlineData("-(", "1", ")")]
    [InlineData("not(", "1", ")")]
    [InlineData("self::node()[", "1", "]")]
    [InlineData("for $x in . return ", "1", "")]
    [InlineData("", "1", "+count(.)")]
    public void Nesting_is_accepted_up_to_its_limit_and_refused_far_past_it(string open, string core, string close)
    {
        string Nested(int depth) => Repeat(open, depth) + core + Repeat(close, depth);

        Assert.Single(Evaluate(Nested(240)));
        Assert.Contains("XPathLimits.MaxNesting", Refusal(Nested(20_000)));
    }

    [Theory]
    [InlineData("not(", ")")]
    [InlineData("self::node()[", "]")]
    public void A_raised_limit_on_nesting_cannot_overflow_the_stack(string open, string close) => Assert.Contains(
        "stack", Refusal(
            Repeat(open, 50_000) + "1" + Repeat(close, 50_000), new XPathLimits { MaxNesting = int.MaxValue }));

    [Theory]
    [InlineData("/self::node()")]
    [InlineData("/*/..")]
    public void A_path_may_have_any_number_of_steps(string step) => Assert.Single(Evaluate("." + Repeat(step, 20_000)));

    [Fact]
    public void A_long_chain_of_mappings_cannot_overflow_the_stack() =>
        Assert.Contains("stack", Refusal("." + Repeat("/root()", 100_000)));

    [Theory]
    [InlineData("1 to 2000000000")]
    [InlineData("count(reverse(1 to 2000000000))")]
    [InlineData("count(for $a in 1 to 100000, $b in 1 to 100000 return $b)")]
    [InlineData("count((1 to 2000000, 0))")]
    public void A_long_sequence_is_refused(string expression) =>
        Assert.Contains("XPathLimits.MaxSequenceLength", Refusal(expression));

    [Theory]
    [InlineData("concat($s, $s)")]
    [InlineData("string-join(($s, $s, $s), $s)")]
    [InlineData("replace(concat($s, 'x'), '.+', '$0$0$0')")]
    public void A_string_that_doubles_is_refused(string doubled) =>
        Assert.Matches(
            "MaxMemory|MaxSteps", Refusal(
                "for $s in string(.) return " + Repeat($"for $s in {doubled} return ", 60) + "$s"));

    [Theory]
    [InlineData("concat($s, $i)")]
    [InlineData("substring(concat($s, $i), 1, 1)")]
    [InlineData("xs:hexBinary($s)")]
    [InlineData("QName($s, concat('n', $i))")]
    public void Many_large_values_are_refused(string value) => Assert.Matches(
        "MaxMemory|MaxSteps",
        Refusal($"for $s in string-join(for $i in 1 to 50000 return '0123456789', '') return for $i in 1 to 9999 return {value}"));

    [Fact]
    public void Strings_that_are_dropped_do_not_add_up() => Assert.Equal("300", Evaluate(
        "for $s in string-join(for $i in 1 to 50000 return '0123456789', '') return count((1 to 300)[concat($s, .) != ''])")[0].ToString());

    [Theory]
    [InlineData("some $a in 1 to 2000000000 satisfies $a lt 0")]
    [InlineData("sum(1 to 2000000000)")]
    [InlineData("(1 to 2000000000) = (-2000000000 to 0)")]
    [InlineData("count(//*[count(//*[count(following::*[count(preceding::*[count(following::*) lt 0]) lt 0]) lt 0]) lt 0])")]
    public void Endless_work_is_refused(string expression) =>
        Assert.Contains("XPathLimits.MaxSteps", Refusal(expression, LessWork));

    [Theory]
    [InlineData("^(a+)+$")]
    [InlineData("(a|a?)*c")]
    [InlineData("((a{0,999}){999}){999}c")]
    public void A_regular_expression_that_backtracks_without_end_is_refused(string pattern) =>
        Assert.Contains("XPathLimits.MaxRegexSteps", Refusal($"matches('{Repeat("a", 60)}b', '{pattern}')"));

    [Fact]
    public void A_number_that_squares_itself_is_refused() =>
        Assert.Contains(
            "2000 digits", Refusal("for $n in 10 return " + Repeat("for $n in $n * $n return ", 60) + "$n"));

    [Fact]
    public void A_deep_document_is_searched_and_compared_without_recursion()
    {
        var options = new Parsing.ReadOptions { Limits = new() { MaxDepth = 100_000 } };
        var document = DomDocument.Parse(Repeat("<a>", 100_000) + Repeat("</a>", 100_000), options);

        var items = Run(() => XPathQuery.Parse("count(//a//a), deep-equal(/, /), (//a)[last()]").Evaluate(document));

        Assert.Equal(["99999", "true", ""], items.Select(item => item.ToString()));
    }

    [Theory]
    [InlineData("count(//line[@n = ../limit or @n > count(../line)])", "1")]
    [InlineData("count(//line[@n = //line/@n])", "50000")]
    [InlineData("count(//line[. is ../line[last()] or following-sibling::line[1]/@n = 1])", "2")]
    [InlineData("count(//line/@n[. > sum(../../line[@n < 3]/@n)])", "49996")]
    public void Looking_from_each_line_at_all_lines_takes_linear_work(string expression, string expected)
    {
        var document = DomDocument.Parse($"<order>{Numbered(50_000, n => $"<line n='{n}'/>")}<limit>7</limit></order>");

        Assert.Equal(
            expected, Run(
                () => XPathQuery.Parse(expression, new() { Limits = LessWork }).Evaluate(document))[0].ToString());
    }

    private static IReadOnlyList<XPathItem> Evaluate(string expression, XPathLimits limits = null) => Run(() =>
        XPathQuery.Parse(expression, new XPathOptions { Limits = limits })
            .Evaluate(DomDocument.Parse($"<r>text{Repeat("<a/>", 300)}</r>")));

    private static string Refusal(string expression, XPathLimits limits = null) =>
        Assert.Throws<SchemaGenException>(() => Evaluate(expression, limits)).Message;
}
