using SchemaGen.Diagnostics;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>A compiled part of a sequence constructor (XSLT 2.0, 5.7). It is immutable, and threads share it.</summary>
internal abstract class Instruction
{
    /// <summary>Adds what it makes to the sink.</summary>
    public abstract void Run(RuleRun run, XdmValue focus, ContentSink sink);

    protected static XdmValue Evaluate(Expr expr, RuleRun run, XdmValue focus)
    {
        run.Spend(expr.Weight);
        return expr.Evaluate(run, focus);
    }
}

/// <summary>
/// A sequence constructor where XPath needs a value. With <paramref name="atomizes"/>, it makes no text nodes.
/// </summary>
internal sealed class ContentExpr(Instruction content, StaticType type, bool atomizes)
    : Expr(type, Needs.Host | Needs.Item | Needs.Position | Needs.Size)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var sink = new SequenceSink((RuleRun)context, atomizes);
        content.Run((RuleRun)context, focus, sink);
        return sink.ToValue();
    }
}

internal sealed class InstructionBlock(Instruction[] steps) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        StackRoom.Ensure();
        run.Spend(steps.Length + 1);
        foreach (var step in steps)
            step.Run(run, focus, sink);
    }
}

/// <summary><c>xsl:sequence</c> or <c>xsl:copy-of</c>.</summary>
internal sealed class Selection(Expr select, bool copies) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        var items = Evaluate(select, run, focus);
        if (copies)
            sink.AddCopies(items);
        else
            sink.Add(items);
    }
}

/// <summary><c>xsl:choose</c> or <c>xsl:if</c>.</summary>
internal sealed class Choice(Expr[] tests, Instruction[] branches) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        for (int i = 0; i < tests.Length; i++)
        {
            run.Spend(tests[i].Weight);
            long mark = run.MemoryMark;
            bool holds = tests[i].Test(run, focus);
            run.Release(mark);
            if (holds)
            {
                branches[i].Run(run, focus, sink);
                return;
            }
        }
    }
}

/// <summary><c>xsl:message</c>, which has an effect only when it ends the evaluation.</summary>
internal sealed class Termination(Expr terminate, SimpleContent message) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        if (Evaluate(terminate, run, focus).ToString().Trim() is "yes" or "true" or "1")
            throw XsltErrors.Terminated(message.Evaluate(run, focus).Text).ToException();
    }
}
