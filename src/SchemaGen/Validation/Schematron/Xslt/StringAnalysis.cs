using SchemaGen.Diagnostics;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Operators;
using SchemaGen.XPath.Functions;
using SchemaGen.XPath.Regexes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>
/// <c>xsl:analyze-string</c> (XSLT 2.0, 15). The groups of the current match, from 0, are a sequence in a slot.
/// </summary>
internal sealed class StringAnalysis(
    Expr select, Expr pattern, Expr flags, int groupSlot, Instruction matching, Instruction between)
    : Instruction
{
    private readonly Expr _text = Conversion.Of(select, Parameters.OptionalString, "The text of xsl:analyze-string");
    private Compiled? _last;

    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        var parts = Split(run, Evaluate(_text, run, focus), Compile(run, focus));
        var outer = run.Focus;
        for (int i = 0; i < parts.Count; i++)
        {
            run.Focus = new XsltFocus(parts[i].Text, i + 1, parts.Count);
            run.Locals.Set(groupSlot, parts[i].Groups);
            (parts[i].Groups.IsEmpty ? between : matching).Run(run, parts[i].Text, sink);
        }

        run.Focus = outer;
    }

    private static List<(XdmValue Text, XdmValue Groups)> Split(RuleRun run, XdmValue text, RegexProgram program)
    {
        var parts = new List<(XdmValue, XdmValue)>();
        var matcher = new RegexMatcher(program, text.Text, run);
        int done = 0;
        for (; matcher.FindNext(); done = matcher.End)
        {
            if (matcher.Start == matcher.End)
                throw XsltErrors.MatchesNothing(program.Pattern).ToException();
            if (matcher.Start > done)
                parts.Add((text.SliceText(done, matcher.Start - done), default));

            var groups = new SequenceBuilder(run);
            for (int number = 0; number <= program.Groups.Length; number++)
            {
                byte[] group = TextBuilder.Allocate(run, matcher.Group(number).Length);
                matcher.Group(number).CopyTo(group);
                groups.Add(XdmValue.String(group));
            }

            run.Allocate(128);
            parts.Add((groups.ToValue()[0], groups.ToValue()));
        }

        if (done < text.Text.Length)
            parts.Add((text.SliceText(done, text.Text.Length - done), default));
        return parts;
    }

    private RegexProgram Compile(RuleRun run, XdmValue focus)
    {
        string expression = run.Read(Evaluate(pattern, run, focus)).ToString();
        string options = run.Read(Evaluate(flags, run, focus)).ToString();
        if (_last is { } last && last.Program.Pattern == expression && last.Flags == options)
            return last.Program;

        run.Spend(2000L * expression.Length);
        return (_last = new Compiled(RegexParser.Parse(expression, options), options)).Program;
    }

    private sealed record Compiled(RegexProgram Program, string Flags);
}
