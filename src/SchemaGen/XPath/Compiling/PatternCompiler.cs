using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Operators;
using SchemaGen.XPath.Evaluation.Paths;
using SchemaGen.XPath.Functions;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath.Compiling;

/// <summary>
/// Compiles patterns. A node matches the pattern P if it is among <c>root(.)//(P)</c> (XSLT 2.0, 5.5.3). Paths of child
/// and attribute steps, with unions anywhere, are matched upwards; any other expression is evaluated as defined.
/// </summary>
internal sealed class PatternCompiler(ExpressionCompiler expressions)
{
    // Matching takes stack for each step.
    private const int MostSteps = 200;

    private int _steps;

    public MatchPattern[] Compile(XPathSyntax syntax)
    {
        if (syntax.Kind == XPathSyntaxKind.Union)
        {
            StackRoom.Ensure();
            return [.. syntax.Children.SelectMany(Compile)];
        }

        _steps = 0;
        return IsUpward(syntax, isFirst: true) ? Build(syntax, [], null, isAnyAncestor: false) : [Select(syntax)];
    }

    private bool IsUpward(XPathSyntax syntax, bool isFirst)
    {
        if (++_steps > MostSteps)
            return false;
        var children = syntax.Children;
        return syntax.Kind switch
        {
            XPathSyntaxKind.Root => isFirst,
            XPathSyntaxKind.Step => syntax.Axis is Axis.Child or Axis.Attribute,
            XPathSyntaxKind.Union => Array.TrueForAll(children, child => IsUpward(child, isFirst)),
            XPathSyntaxKind.Filter => IsUpward(children[0], isFirst)
                && !Array.Exists(expressions.CompileAll(children.AsSpan(1)), predicate => predicate.IsPositional),
            XPathSyntaxKind.Path =>
                IsUpward(children[0], isFirst) && IsUpward(children[children.Length - 1], isFirst: false)
                && children.Skip(1).Take(children.Length - 2)
                .All(part => PathCompiler.IsAllBelow(part) || IsUpward(part, isFirst: false)),
            _ => false,
        };
    }

    /// <param name="syntax">A part for which <see cref="IsUpward"/> holds.</param>
    /// <param name="filters">Further predicates on its nodes.</param>
    /// <param name="above">The alternatives for what precedes it.</param>
    /// <param name="isAnyAncestor">Whether <c>//</c> stands between.</param>
    private MatchPattern[] Build(XPathSyntax syntax, Expr[] filters, MatchPattern[]? above, bool isAnyAncestor)
    {
        var children = syntax.Children;
        switch (syntax.Kind)
        {
            case XPathSyntaxKind.Root:
                return [new StepPattern(new NodeTest(NodeKind.Document), filters, null, null, false)];
            case XPathSyntaxKind.Step:
                return [BuildStep(syntax, filters, above, isAnyAncestor)];
            case XPathSyntaxKind.Union:
                return [.. children.SelectMany(child => Build(child, filters, above, isAnyAncestor))];
            case XPathSyntaxKind.Filter:
                return Build(
                    children[0], [.. expressions.CompileAll(children.AsSpan(1)), .. filters], above, isAnyAncestor);
        }

        for (int i = 0; i < children.Length; i++)
        {
            bool isGap = PathCompiler.IsAllBelow(children[i]);
            if (!isGap)
                above = Build(children[i], i == children.Length - 1 ? filters : [], above, isAnyAncestor);
            isAnyAncestor = isGap;
        }

        return above!;
    }

    private StepPattern BuildStep(XPathSyntax syntax, Expr[] filters, MatchPattern[]? above, bool isAnyAncestor)
    {
        var step = expressions.Paths.CompileStep(syntax);
        var test = step.Test.OnAxis(step.Axis);
        if (!step.IsPositional)
            return new StepPattern(test, [.. step.Predicates, .. filters], null, above, isAnyAncestor);
        var selection = new PathExpr(null, [step with { Predicates = [.. step.Predicates, .. filters] }]);
        return new StepPattern(test, [], expressions.CacheByFocus(selection), above, isAnyAncestor);
    }

    private SelectionPattern Select(XPathSyntax syntax)
    {
        var nodes = Conversion.Of(expressions.Compile(syntax), Parameters.AnyNodes, "The value of a pattern");
        bool startsAnywhere = (nodes.Needs & (Needs.Item | Needs.Parent)) != 0;
        var origins =
            new PathExpr(null, [new AxisStep(startsAnywhere ? Axis.DescendantOrSelf : Axis.Self, NodeTest.Any, [])]);
        return new SelectionPattern(expressions.CacheByFocus(new MappingPath(origins, nodes)));
    }
}
