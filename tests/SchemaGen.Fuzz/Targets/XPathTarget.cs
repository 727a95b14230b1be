using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.XPath;
using SchemaGen.XPath.Compiling;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.Fuzz.Targets;

/// <summary>
/// An XPath expression: it gives a value or a fault with a W3C code, its table reads back the same, and its value as a
/// condition and as a pattern agrees with its value. A leading tilde chooses XPath 1.0 compatibility mode.
/// </summary>
internal sealed class XPathTarget : FuzzTarget
{
    private const string Document = """
        <?p d?><a xmlns:n="urn:n" xml:lang="en" id="1"><b c="2.50">7</b><b c="x" xml:id="k">é 🌿<!--z--><n:d/>t</b>
        <e/><e/><e/><e/><e>1</e><e/><e/><e/><e/><e/><e><b>2020-02-29</b></e></a>
        """;

    public override string Name => "xpath";

    public override string[] Words { get; } =
    [
        "(", ")", "[", "]", "[1]", "[last()]", "/", "//", "..", ".", "@", "*", "|", ",", "'", "-", "0", "1e308",
        "99999999999999999999", ".5", "()",
        " div ", " idiv ", " mod ", " to ", " = ", " lt ", " is ", " or ", " except ", " cast as xs:date",
        " instance of item()+", "$v",
        "text()", "node()", "namespace::*/", "preceding::", "ancestor::", "following-sibling::", "position()",
        "xs:float(", "sum(", "(:", "\\1", "{2,}",
    ];

    public override IEnumerable<byte[]> Seeds(string folder) =>
        File.ReadLines(Path.Combine(folder, "xpath.txt")).Select(Encoding.UTF8.GetBytes);

    public override bool Run(byte[] input)
    {
        try
        {
            Check(Encoding.UTF8.GetString(input), isXPath1: input is [Separator, ..]);
            return true;
        }
        catch (SchemaGenException e)
        {
            Require(e.Diagnostics is [{ Rule.Length: > 0 }], "a fault has a code");
            return false;
        }
    }

    private static string NamespaceOf(string prefix) =>
        prefix switch { "xs" => XmlNamespaces.Xsd, "n" => "urn:n", _ => null };

    private static void Check(string text, bool isXPath1)
    {
        var syntax = XPathParser.Parse(isXPath1 ? text[1..] : text, NamespaceOf, xpath1: isXPath1);
        var table = new SyntaxTableWriter();
        int id = table.Add(syntax);
        Require(
            new SyntaxTable([.. table.Cells], [.. table.Strings]).Read(id)
                .Equals(syntax), "a table reads back the same");

        var compiler = new XPathCompiler();
        var scope =
            new StaticContext { Namespaces = NamespaceOf, IsXPath1 = isXPath1, BaseUri = "http://example.org/a/b" };
        var context =
            new DynamicContext(new XPathLimits { MaxSteps = 100_000, MaxMemory = 1 << 20, MaxRegexSteps = 10_000 });
        var tree = NodeTree.Of(DomDocument.Parse(Document));
        var expr = compiler.Compile(syntax, scope);
        var value = context.Run(expr, XdmValue.Node(tree, tree.FirstElementOf(0)));
        Require(expr.Type.Allows(value.Kind), "the static type holds");
        context.CheckLength(value.Count);
        foreach (var item in value.Slice(0, Math.Min(value.Count, 100)))
            Require(
                expr.Type.Allows(item.Kind)
                    && new XPathItem(item).ToString() is not null, "the static type holds for each item");
        if (!expr.Type.IsNodes)
            return;

        context.Reset();
        Require(
            context.Holds(
                expr, XdmValue.Node(tree, tree.FirstElementOf(0))) != value.IsEmpty, "a path is true if it has a node");
        CheckPattern(compiler, scope, context, syntax, tree);
    }

    private static void CheckPattern(
        XPathCompiler compiler, StaticContext scope, DynamicContext context, XPathSyntax syntax, NodeTree tree)
    {
        var everywhere = XPathSyntax.Step(Axis.DescendantOrSelf, new XPathSyntax(XPathSyntaxKind.AnyKindTest));
        var selected = context.Run(
            compiler.Compile(new XPathSyntax(XPathSyntaxKind.Path, everywhere, syntax), scope), XdmValue.Node(tree, 0));
        var expected =
            Enumerable.Range(0, selected.Count).Where(i => selected[i].Tree == tree).Select(i => selected[i].NodeIndex);
        var patterns = compiler.CompilePattern(syntax, scope);
        var matched = Enumerable.Range(0, tree.Count)
            .Where(node => patterns.Any(pattern => context.Matches(pattern, tree, node)));
        RequireSame(string.Join(' ', expected), string.Join(' ', matched), "a pattern matches what it selects");
    }
}
