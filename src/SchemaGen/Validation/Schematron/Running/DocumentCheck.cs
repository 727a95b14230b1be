using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.Validation.Schematron.Reports;
using SchemaGen.Validation.Schematron.Xslt;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Running;

/// <summary>
/// Applies one schema's rules to a document, in one walk for all its patterns. A limit ends it with an exception.
/// </summary>
internal sealed class DocumentCheck(RuleProgram program, RuleRun run, RuleLog log)
{
    private readonly FindingReporter _reporter = new(program.Schema, run, log);

    public void Run(DomNode node, bool isShallow)
    {
        var instance = CheckedTree.Of(node, out int start);
        run.Start(instance.Tree, log.Options);
        if (start < 0)
            return;

        // The root element stands for its document, as it does in typed objects.
        var tree = instance.Tree;
        bool isWhole = !isShallow
            && (start == 0 || (tree.KindOf(start) == NodeKind.Element && tree.ParentOf(start) == 0));
        int end = isShallow ? tree.FirstChildOf(start) : tree.EndOf(start);
        Walk(program.OnInstance, instance, isWhole ? 0 : start, isWhole ? tree.Count : end);
        foreach (var group in isWhole ? program.OnOthers : [])
            CheckOthers(group, instance);
    }

    private bool IsRecoverable(SchemaGenException failure) =>
        !log.IsInCallback && !XPathErrors.IsLimit(XPathErrors.FaultOf(failure));

    private void CheckOthers(PatternGroup group, CheckedTree instance)
    {
        XdmValue documents;
        try
        {
            run.Current = run.Instance;
            documents = run.Run(new DocumentCall(group.Documents!, new Constant(run.Instance), ""), run.Instance);
        }
        catch (SchemaGenException failure) when (IsRecoverable(failure))
        {
            _reporter.ReportDocuments(group.Patterns[0], failure, instance);
            return;
        }

        foreach (var document in documents)
        {
            // What was cached for the root of one document must not serve the next.
            run.Cache.Clear();
            Walk(group, new CheckedTree(document.Tree, isSubordinate: true), 0, document.Tree.Count);
        }
    }

    private void Walk(PatternGroup group, CheckedTree document, int start, int end)
    {
        var tree = document.Tree;
        var names = group.DispatchFor(tree.Names);
        for (int node = start; node < end; node++)
        {
            var candidates = names.Of(run, tree, node).Candidates;
            if (candidates.Length == 0)
                continue;
            if (log.IsFull)
                return;

            // Within a pattern only the first rule that matches fires (ISO/IEC 19757-3, 6.5).
            int fired = -1;
            foreach (var candidate in candidates)
            {
                if (candidate.Rule.Pattern == fired || !Matches(candidate, document, node))
                    continue;
                fired = candidate.Rule.Pattern;
                Fire(candidate.Rule, names, document, node);
            }
        }
    }

    private bool Matches(RuleCandidate candidate, CheckedTree document, int node)
    {
        try
        {
            run.Current = XdmValue.Node(document.Tree, node);
            return run.Matches(candidate.Match, document.Tree, node);
        }
        catch (SchemaGenException failure) when (IsRecoverable(failure))
        {
            run.EndRule();
            _reporter.ReportContext(candidate.Rule, failure, document, node);
            return false;
        }
    }

    private void Fire(RunnableRule rule, NameDispatch names, CheckedTree document, int node)
    {
        var focus = XdmValue.Node(document.Tree, node);
        _reporter.StartRule(rule, document);
        foreach (var variable in rule.Variables)
            variable.Declare(run, focus);

        bool[]? triggered = rule.Triggers is null ? null : run.Triggered(rule.Unconditional);
        rule.Triggers?.Mark(run, names, document.Tree, node, triggered!);
        var assertions = rule.Source.Assertions;
        for (int i = 0; i < assertions.Length; i++)
        {
            if (triggered is not null && !triggered[i])
                continue;
            try
            {
                if (run.Holds(rule.TestOf(i), focus) == assertions[i].IsReport)
                    _reporter.ReportFinding(rule, i, document, node);
            }
            catch (SchemaGenException failure) when (IsRecoverable(failure))
            {
                run.Locals.Unwind();
                run.Current = focus;
                _reporter.ReportAssertion(assertions[i], failure, document, node);
            }
        }

        run.EndRule();
    }
}
