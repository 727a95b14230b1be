using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Paths;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>The nodes of one tree by their key values, each list in document order.</summary>
internal sealed class KeyIndex(IEqualityComparer<XdmValue> comparer) : Dictionary<XdmValue, List<int>>(comparer);

/// <param name="Parts">Each alternative of each declaration, with what gives its values.</param>
/// <param name="IsSelfContained">Whether those depend on nothing but the tree.</param>
internal sealed record KeyCode((MatchPattern Match, Expr Use)[] Parts, bool IsSelfContained);

/// <summary>The <c>xsl:key</c> declarations of one name (XSLT 2.0, 16.3).</summary>
internal sealed class XsltKey(RuleCompiler compiler)
{
    private const int BytesPerValue = 128;

    private KeyCode? _code;

    public List<XsltInstruction> Declarations { get; } = [];

    public KeyCode Code => _code ??= Compile();

    /// <summary>XPath 1.0 compares all values as strings.</summary>
    public XdmValue Comparable(RuleRun run, XdmValue value) =>
        run.Read(compiler.IsXPath1 ? run.StringOf(value) : Iteration.AsKey(value));

    public KeyIndex Build(RuleRun run, NodeTree tree)
    {
        var parts = Code.Parts;
        var index = new KeyIndex(run.Keys);
        var outer = run.Focus;
        var frame = run.EnterFrame();
        int caller = run.Locals.Enter();
        run.Spend((long)tree.Count * parts.Length);
        for (int node = 0; node < tree.Count; node++)
        {
            run.Focus = new XsltFocus(XdmValue.Node(tree, node), 1, 1);
            foreach (var (match, use) in parts)
            {
                long mark = run.MemoryMark;
                if (tree.KindOf(node) != NodeKind.Declaration && match.Matches(run, tree, node))
                    Add(run, index, node, run.Atomize(run.EvaluateApart(use, run.Focus)));
                run.Release(mark);
            }
        }

        run.Locals.Leave(caller);
        run.LeaveFrame(frame);
        run.Focus = outer;
        return index;
    }

    private void Add(RuleRun run, KeyIndex index, int node, XdmValue values)
    {
        foreach (var item in values)
        {
            var value = Comparable(run, item);
            if (value.IsNaN)
                continue;
            if (!index.TryGetValue(value, out var nodes))
            {
                run.Retain(BytesPerValue + (value.IsText ? value.Text.Length : value.HeadSize));
                index.Add(value, nodes = []);
            }

            run.Retain(8);
            run.Spend(4);
            if (nodes.Count == 0 || nodes[nodes.Count - 1] != node)
                nodes.Add(node);
        }
    }

    private KeyCode Compile()
    {
        lock (compiler.Gate)
        {
            int before = compiler.StatefulBindings;
            var parts = new List<(MatchPattern, Expr)>();
            foreach (var key in Declarations)
            {
                var use = compiler.Instructions.ValueOf(key.Body, null, new VariableScope(), "");
                parts.AddRange(compiler.CompilePattern(key.Arguments[0], key.Location).Select(match => (match, use)));
            }

            return new KeyCode([.. parts], compiler.StatefulBindings == before);
        }
    }
}

/// <summary><c>key()</c>. Without a <paramref name="top"/>, it searches the tree of the context node.</summary>
internal sealed class KeyCall(RuleDeclarations declarations, Expr name, Expr values, Expr? top)
    : Expr(StaticType.Nodes, top is null ? Needs.Root : Needs.None, top is null ? [name, values] : [name, values, top])
{
    private readonly XsltKey? _key = name is Constant constant ? declarations.FindKey(constant.Value.ToString()) : null;

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
        Find((RuleRun)context, focus, int.MaxValue);

    public override bool Test(DynamicContext context, XdmValue focus) => !Find((RuleRun)context, focus, 1).IsEmpty;

    private XsltKey Named(RuleRun run, XdmValue focus)
    {
        string text = run.Read(name.Evaluate(run, focus)).ToString();
        return declarations.FindKey(text) ?? throw XsltErrors.Undeclared("XTDE1260", "key", text).ToException();
    }

    private XdmValue Find(RuleRun run, XdmValue focus, int wanted)
    {
        var key = _key ?? Named(run, focus);
        var sought = run.Atomize(values.Evaluate(run, focus));
        var scope = top is null ? PathExpr.RequireNode(focus) : top.Evaluate(run, focus);
        var tree = scope.Tree.Host ?? scope.Tree;
        int first = top is null || tree != scope.Tree ? 0 : scope.NodeIndex;
        var index = run.Documents.IndexOf(key, tree);

        var stack = run.Nodes;
        int start = stack.Count;
        foreach (var value in sought)
        {
            run.Spend(4);
            if (!index.TryGetValue(key.Comparable(run, value), out var nodes))
                continue;
            int at = first == 0 ? 0 : nodes.BinarySearch(first);
            for (at = at < 0 ? ~at : at; at < nodes.Count
                && nodes[at] < tree.EndOf(first)
                && stack.Count - start < wanted; at++)
            {
                run.Spend(1);
                stack.Push(nodes[at]);
            }

            run.CheckRoom(8L * stack.Count);
        }

        stack.Order(run, start);
        return stack.Pop(run, tree, start);
    }
}
