using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Paths;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath.Compiling;

/// <summary>
/// Compiles the parts of a path: runs of axis steps become a <see cref="PathExpr"/>, and the others map over what
/// precedes them.
/// </summary>
internal sealed class PathCompiler(ExpressionCompiler expressions)
{
    private const int PartsPerGuard = 8;

    /// <summary>The step that <c>//</c> stands for.</summary>
    public static bool IsAllBelow(XPathSyntax part) =>
        part is { Kind: XPathSyntaxKind.Step, Axis: Axis.DescendantOrSelf }
        && part.Children is [{ Kind: XPathSyntaxKind.AnyKindTest }];

    public AxisStep CompileStep(XPathSyntax step) =>
        new(
            step.Axis, expressions.Types.CompileTest(
                step.Children[0], step.Axis), expressions.CompileAll(step.Children.AsSpan(1)));

    public Expr Compile(XPathSyntax[] parts)
    {
        Expr? path = null;
        var steps = new List<AxisStep>();
        for (int i = 0, mapped = 0; i < parts.Length; i++)
        {
            var part = parts[i];
            if (part is { Kind: XPathSyntaxKind.Step, Axis: not Axis.Namespace })
            {
                AddStep(steps, CompileStep(part));
                continue;
            }

            // A leading dot only names the context node.
            if (i == 0 && part.Kind == XPathSyntaxKind.ContextItem && parts[1].Kind == XPathSyntaxKind.Step)
                continue;
            var expr = part.Kind == XPathSyntaxKind.Step ? CompileNamespaceStep(part) : expressions.Compile(part);
            path = Join(path, steps) is { } origins ? new MappingPath(origins, expr) : expr;
            path = ++mapped % PartsPerGuard == 0 ? new StackGuard(path) : path;
            steps.Clear();
        }

        return Join(path, steps)!;
    }

    /// <summary>Makes one step of <c>//</c> and the next, unless that counts positions among siblings.</summary>
    private static void AddStep(List<AxisStep> steps, AxisStep step)
    {
        bool followsAllBelow = steps is [.., { Axis: Axis.DescendantOrSelf, Predicates: [], Test: var test }]
            && test == NodeTest.Any;
        if (followsAllBelow && step.Axis is Axis.Child or Axis.Attribute && !step.IsPositional)
        {
            steps[steps.Count - 1] = step.Axis == Axis.Child
                ? step with { Axis = Axis.Descendant }
                : step with { IsDeep = true };
        }
        else
        {
            steps.Add(step);
        }
    }

    private FilterExpr CompileNamespaceStep(XPathSyntax part)
    {
        var step = CompileStep(part);
        return new FilterExpr(new NamespaceAxis(step.Test), step.Predicates);
    }

    private Expr? Join(Expr? start, List<AxisStep> steps)
    {
        if (steps.Count == 0)
            return start;

        // Many nodes climb to the same ancestor, as all invoice lines do to the invoice. A search from there is done
        // once.
        int climb = steps.FindIndex(step => step.Axis is not (Axis.Parent or Axis.Ancestor or Axis.AncestorOrSelf));
        bool isFar = climb > 1 || (climb == 1 && steps[0].Axis != Axis.Parent);
        if (start is null && isFar && steps.Skip(climb).Any(step => step.Predicates.Length > 0))
        {
            var search = new PathExpr(null, [.. steps.Skip(climb)]);
            if (ExpressionCompiler.CanCache(search))
                return new MappingPath(new PathExpr(null, [.. steps.Take(climb)]), expressions.CacheByFocus(search));
        }

        return new PathExpr(start, [.. steps]);
    }
}
