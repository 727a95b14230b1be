using System.Collections.Concurrent;
using System.CommandLine;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tool.Documents;
using SchemaGen.Tool.Files;
using SchemaGen.Tool.Options;
using SchemaGen.Tool.Reports;
using SchemaGen.Tree;
using SchemaGen.XPath;

namespace SchemaGen.Tool.Commands;

internal sealed class QueryCommand : ToolCommand
{
    private readonly Argument<string> _expression = new("expression") { Description = "An XPath 2.0 expression." };
    private readonly DocumentFlags _documents = new();
    private readonly Option<string[]> _namespaces = Flags.Repeated(
        "--namespace", "prefix=uri",
        "Bind a prefix, or with =URI the names that have none. Those of each document's root are known.", "-n");

    private readonly Option<string[]> _variables =
        Flags.Repeated("--variable", "name=text", "Give a variable a string.");
    private readonly Option<string> _zone =
        Flags.Text("--timezone", "offset", "The zone of dates that have none, such as +01:00. The default is UTC.");
    private readonly Option<bool> _xpath1 = Flags.Switch("--xpath1", "Convert values as XPath 1.0 does.");

    public QueryCommand()
        : base("query", "Evaluate an XPath 2.0 expression on each document, and print the items of the result.")
    {
        Add(_expression);
        Add(_documents.Files);
        AddOptions([_namespaces, _variables, _zone, _xpath1, _documents.Schemas, .. _documents.Options]);
    }

    public override ExitCode Execute(ParseResult call, Invocation run)
    {
        var paths = run.Names.Documents(call.GetValue(_documents.Files)!);
        var printer = new FindingPrinter(run);
        var checker = _documents.CreateChecker(call, run, out var findings);
        if (checker is null)
        {
            printer.ReadAndPrint(findings);
            return ExitCode.BadCall;
        }

        var variables = Pairs(call, _variables).ToDictionary(pair => pair.Key, object? (pair) => pair.Value);
        var query = new Query(call.GetValue(_expression)!, OptionsOf(call, checker), variables);
        findings.AddRange(query.Check());
        printer.ReadAndPrint(findings);
        if (findings.Exists(finding => finding.IsError))
            return ExitCode.BadCall;

        checker = checker with { Given = checker.Given ?? Basis.WellFormedness };
        var results =
            new ConcurrentDictionary<FileReport, IReadOnlyList<XPathItem>>(ReferenceEqualityComparer.Instance);
        var reports = new Batch(run, "Querying", paths).Run(_documents.Jobs(call), input =>
        {
            var report = query.Run(checker, input, out var items);
            report = printer.ShowsSource ? checker.WithExcerpts(report, input) : report;
            results[report] = items;
            return report;
        });
        return ShowAll(reports, report =>
        {
            if (results.TryRemove(report, out var items))
                Print(items, paths.Count > 1 ? run.Names.Shown(report.Path) + ": " : "", run);
            printer.Print(report.Findings);
        });
    }

    private static Dictionary<string, string> Pairs(ParseResult call, Option<string[]> option)
    {
        var pairs = new Dictionary<string, string>();
        foreach (string pair in call.GetValue(option)!)
        {
            if (pair.Split('=', 2) is not [var name, var value])
            {
                throw new UsageException(
                    $"{option.Name} cannot be '{pair}'; expected {option.HelpName!.ToUpperInvariant()}");
            }

            pairs[name] = value;
        }

        return pairs;
    }

    private static void Print(IReadOnlyList<XPathItem> items, string label, Invocation run)
    {
        foreach (var item in items)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            string text = item.Node switch
            {
                DomDocument document => document.Root.ToXml(),
                DomElement or DomComment or DomProcessingInstruction => item.Node.ToXml(),
                _ => item.ToString(),
            };

            // A pipe gets the text as it is; on a terminal it must not steer.
            if (!run.Out.IsTerminal)
                run.Out.Writer.WriteLine(label + text);
            foreach (string line in run.Out.IsTerminal ? (label + text).ReplaceLineEndings("\n").Split('\n') : [])
                run.Out.WriteLine(line.Replace("\t", "    "));
        }

        run.Out.Writer.Flush();
    }

    private XPathOptions OptionsOf(ParseResult call, DocumentChecker checker) => new()
    {
        Namespaces = Pairs(call, _namespaces),
        XPath1Compatibility = call.GetValue(_xpath1),
        Limits = checker.Chooser.Options.XPathLimits,
        ImplicitTimeZone = call.GetValue(_zone) is not { } zone ? TimeSpan.Zero
            : XsdTime.TryParse("00:00:00" + zone, out var time) && time.Offset is { } offset ? offset
            : throw new UsageException($"{_zone.Name} cannot be '{zone}'; expected Z or an offset such as +01:00"),
    };

    /// <summary>The expression of a call. It is compiled for each document, whose prefixes it may use.</summary>
    private sealed record Query(string Expression, XPathOptions Options, Dictionary<string, object?> Variables)
    {
        /// <summary>The faults that no document can mend.</summary>
        public IEnumerable<Finding> Check() => XPathQuery.TryParse(Expression, out _, out var faults, Options)
            ? []
            : faults.Where(fault => fault.Rule != "XPST0081").Select(fault => FindingOf(fault, null));

        public FileReport Run(DocumentChecker checker, InputFile input, out IReadOnlyList<XPathItem> items)
        {
            items = [];
            var report = checker.Load(input, out var document);
            try
            {
                if (document is not null)
                    items = Parse(document, checker.Access.OptionsFor(input)).Evaluate(document, Variables);
                return report;
            }
            catch (SchemaGenException e)
            {
                return report.With(FindingOf(e.Diagnostics[0], input.Path)) with { Verdict = Verdict.Refused };
            }
        }

        private static Finding FindingOf(XmlDiagnostic fault, string? path)
        {
            var finding = Finding.Of(fault, path);
            return finding with { Message = $"{finding.Message} [{finding.Rule}]" };
        }

        private XPathQuery Parse(DomDocument document, ReadOptions read)
        {
            var namespaces = new Dictionary<string, string>(Options.Namespaces!);
            foreach (var declaration in document.Root.Attributes.Where(attribute => attribute.IsNamespaceDeclaration))
                namespaces.TryAdd(declaration.Prefix.Length == 0 ? "" : declaration.LocalName, declaration.Value);
            return XPathQuery.Parse(
                Expression, Options with { Namespaces = namespaces, Read = read with { Encoding = null } });
        }
    }
}
