using SchemaGen.Diagnostics;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Compiling;

/// <summary>
/// Evaluates operators and functions of constants while it compiles, on one small budget for the whole expression.
/// </summary>
internal sealed class ConstantFolder
{
    private const int MostFailures = 20;

    private static readonly XPathLimits Limits =
        new() { MaxSteps = 2_000_000, MaxMemory = 4 << 20, MaxRegexSteps = 100_000 };

    private DynamicContext? _context;
    private int _failures;

    public Expr Fold(Expr expr, Expr[] operands)
    {
        if (expr is Constant || expr.Needs != Needs.None || _failures > MostFailures
            || !Array.TrueForAll(operands, IsFixed))
        {
            return expr;
        }

        try
        {
            return new Constant((_context ??= new DynamicContext(Limits)).Run(expr, XdmValue.Empty));
        }
        catch (SchemaGenException)
        {
            // The fault counts only if the expression is reached.
            _failures++;
            return expr;
        }
    }

    // What is done with a date may depend on the implicit time zone.
    private static bool IsFixed(Expr operand) =>
        operand is Constant && (operand.Type.Bits & StaticType.Between(ValueKind.DateTime, ValueKind.GMonth).Bits) == 0;
}
