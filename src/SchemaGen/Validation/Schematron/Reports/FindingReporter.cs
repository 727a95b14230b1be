using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.Validation.Schematron.Xslt;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Functions;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Reports;

/// <summary>
/// Words what one schema's rules find on a document, and keeps the record for SVRL. Each counts against the limit on
/// memory.
/// </summary>
internal sealed class FindingReporter
{
    private const int BytesPerDiagnostic = 512;
    private const int BytesPerFiredRule = 96;
    private const int StepsPerException = 5000;

    private readonly RuleRun _run;
    private readonly RuleLog _log;
    private readonly RuleRecord _record;
    private FiredRule? _fired;

    public FindingReporter(SchematronSchema schema, RuleRun run, RuleLog log)
    {
        _run = run;
        _log = log;
        _record = new RuleRecord(schema);
        log.Records.Add(_record);
    }

    public void StartRule(RunnableRule rule, CheckedTree document)
    {
        _fired = null;
        if (_log.Options.RecordFiredRules)
            Record(rule, document);
    }

    public void ReportFinding(RunnableRule rule, int index, CheckedTree document, int node)
    {
        if (_log.IsFull)
            return;

        var assertion = rule.Source.Assertions[index];
        var code = rule.FindingOf(index);
        var focus = XdmValue.Node(document.Tree, node);
        long mark = _run.MemoryMark;
        var faults = new List<SchemaGenException>();

        // The assertion has fired whatever becomes of its message, so a fault there is reported beside it.
        var subject = code.Subject is null ? focus : Evaluate(code.Subject, focus, faults);
        var message = Evaluate(Content(code.Message), focus, faults);
        string text = message.IsEmpty
            ? string.Concat(assertion.Message.Select(part => part.Kind == XsltKind.Literal ? part.Text : ""))
            : message.ToString();
        text = StringFunctions.NormalizeSpace(_run, XdmValue.String(text)).ToString();
        var notes =
            Array.ConvertAll(code.Notes, note => _run.WithLastingTrees(() => Evaluate(Content(note), focus, faults)));
        _run.Release(mark);

        int shown = !subject.IsEmpty && subject[0].IsNode && subject[0].Tree == document.Tree
            ? subject[0].NodeIndex
            : node;
        var fault = BusinessRuleErrors.Assertion(assertion.IsReport, text, assertion.Labels.Id);
        var diagnostic = Report(fault, assertion.Location, assertion.Severity, document, shown);
        NodeTree[] trees = Array.ConvertAll(notes, note => note.IsEmpty ? EmptyDocument() : note.Tree);
        (_fired ?? Record(rule, document)).Findings.Add(
            new RuleFinding(assertion, diagnostic, text, document.PlaceOf(shown), trees));
        foreach (var failure in faults)
        {
            ReportFailure(
                BusinessRuleErrors.MessageOf(assertion.Labels.Id),
                failure,
                assertion.Location,
                assertion.Severity,
                document,
                node);
        }
    }

    public void ReportAssertion(
        SchematronAssertion assertion, SchemaGenException failure, CheckedTree document, int node) =>
        ReportFailure(
            BusinessRuleErrors.TestOf(assertion.Labels.Id),
            failure,
            assertion.Location,
            XmlDiagnosticSeverity.Error,
            document,
            node);

    /// <summary>
    /// XSLT lets a processor take an error in a pattern as no match (5.5.4), and the reference validators do. So it is
    /// a warning.
    /// </summary>
    public void ReportContext(RunnableRule rule, SchemaGenException failure, CheckedTree document, int node) =>
        ReportFailure(
            BusinessRuleErrors.ContextOf(rule.Source.Context.Text),
            failure,
            rule.Source.Location,
            XmlDiagnosticSeverity.Warning,
            document,
            node);

    public void ReportDocuments(int pattern, SchemaGenException failure, CheckedTree instance)
    {
        string what = BusinessRuleErrors.DocumentsOf(_record.Schema.Patterns[pattern].Id);
        ReportFailure(
            what, failure, new XmlLocation(_record.Schema.File, 0, 0), XmlDiagnosticSeverity.Error, instance, 0);
    }

    private static ContentExpr Content(Instruction content) =>
        new(new DocumentConstructor(content), StaticType.Node, atomizes: false);

    private static NodeTree EmptyDocument()
    {
        var builder = new NodeTreeBuilder();
        builder.StartDocument();
        builder.End();
        return builder.Finish();
    }

    private XdmValue Evaluate(Expr expr, XdmValue focus, List<SchemaGenException> faults)
    {
        try
        {
            return _run.Run(expr, focus);
        }
        catch (SchemaGenException failure) when (!XPathErrors.IsLimit(XPathErrors.FaultOf(failure)))
        {
            _run.Locals.Unwind();
            _run.Current = focus;
            faults.Add(failure);
            return XdmValue.Empty;
        }
    }

    private FiredRule Record(RunnableRule rule, CheckedTree document)
    {
        _run.Retain(BytesPerFiredRule);
        _record.Rules.Add(_fired = new FiredRule(rule.Pattern, rule.Source, document.Uri));
        return _fired;
    }

    private void ReportFailure(
        string what,
        SchemaGenException failure,
        XmlLocation inSchema,
        XmlDiagnosticSeverity severity,
        CheckedTree document,
        int node)
    {
        _run.Spend(StepsPerException);
        Report(BusinessRuleErrors.NotEvaluated(what, XPathErrors.FaultOf(failure)), inSchema, severity, document, node);
    }

    private XmlDiagnostic Report(
        Fault fault, XmlLocation inSchema, XmlDiagnosticSeverity severity, CheckedTree document, int node)
    {
        string path = document.PlaceOf(node).ToPath();
        _run.Retain(BytesPerDiagnostic + (2L * (path.Length + fault.Message.Length)));
        var diagnostic = fault.At(document.LocationOf(node), path, inSchema, severity);
        _log.Report(diagnostic);
        return diagnostic;
    }
}
