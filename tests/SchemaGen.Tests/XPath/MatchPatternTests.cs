using SchemaGen.Tree;
using SchemaGen.XPath.Compiling;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Tests.XPath;

public class MatchPatternTests
{
    [Theory]
    [InlineData("/", "/")]
    [InlineData("b", "/a/b[1] /a/b[1]/b /a/b[2]")]
    [InlineData("/a/b", "/a/b[1] /a/b[2]")]
    [InlineData("b//c | @x", "/a/b[1]/@x /a/b[1]/b/c")]
    [InlineData("b[2]", "/a/b[2]")]
    [InlineData("(/a | b)/(b | c)[not(@x)]", "/a/b[1]/b /a/b[1]/b/c /a/b[2] /a/c")]
    [InlineData("id('k')/b", "/a/b[1]/b")]
    [InlineData("b[@x]/node()", "/a/b[1]/b")]
    [InlineData("(//c)[2]", "/a/c")]
    public void A_pattern_matches_the_nodes_that_it_selects_from_anywhere(string pattern, string expected)
    {
        var tree = NodeTree.Of(DomDocument.Parse("<a><b x='' xml:id='k'><b><c/></b></b><b/><c/></a>"));
        var alternatives =
            new XPathCompiler().CompilePattern(XPathParser.Parse(pattern, _ => null), new StaticContext());
        var context = new DynamicContext();

        var matched =
            Enumerable.Range(0, tree.Count).Where(node => alternatives.Any(one => context.Matches(one, tree, node)));

        Assert.Equal(expected, string.Join(' ', matched.Select(node => tree.ToDomNode(node).Path)));
    }
}
