using System.CommandLine;
using SchemaGen.Tool.Documents;
using SchemaGen.Tool.Files;
using SchemaGen.Tool.Options;
using SchemaGen.Tool.Reports;
using SchemaGen.Tool.Terminal;

namespace SchemaGen.Tool.Commands;

internal sealed class ValidateCommand : ToolCommand
{
    private static readonly string[] SchemaExtensions = [".xsd", ".dtd", ".sch", ".wsdl"];

    private readonly DocumentFlags _documents = new();
    private readonly Option<bool> _wellFormedOnly =
        Flags.Switch("--well-formed-only", "Validate by no DOCTYPE or schema hint.");
    private readonly Option<bool> _requireSchema =
        Flags.Switch("--require-schema", "Fail a document to which no schema applies.");
    private readonly Option<string> _format = Flags.Choice(
        "--format",
        "The default is text, with source lines, on a terminal, and else msbuild, with one line for each diagnostic.",
        "text",
        "msbuild",
        "json",
        "sarif",
        "svrl");

    private readonly Option<string> _output =
        Flags.Text("--output", "file", "Write the report to this file instead of standard output.", "-o");
    private readonly Option<string> _sourceRoot = Flags.Text(
        "--source-root",
        "dir",
        "The folder that the paths in a SARIF report start at. The default is the working folder.");

    private readonly Option<bool> _quiet = Flags.Switch("--quiet", "Print only diagnostics, and no verdicts.", "-q");
    private readonly Option<int?> _maxErrors =
        Flags.Count("--max-errors", "Stop validating a document after this many errors. The default is 10000.");

    public ValidateCommand()
        : base(
            "validate",
            "Check documents by the given schemas; else each by its DOCTYPE, else by its schema hints, "
                + "else for well-formedness.")
    {
        Add(_documents.Files);
        AddOptions(
            [_documents.Schemas, _requireSchema, _wellFormedOnly, _format, _sourceRoot, _output, _quiet, _maxErrors]);
        AddOptions(_documents.Options);
    }

    public override ExitCode Execute(ParseResult call, Invocation run)
    {
        call.Exclude(_documents.Schemas, _wellFormedOnly);
        call.Exclude(_requireSchema, _wellFormedOnly);
        var root = SourceRoot(call, run.Names);
        var paths = run.Names.Documents(call.GetValue(_documents.Files)!);
        string? target = run.Names.Output(call.GetValue(_output));
        if (paths.Contains(target!))
        {
            throw new UsageException(
                $"The report would replace the document '{run.Names.Shown(target!)}'; give --output another file");
        }

        if (call.GetValue(_format) == "svrl" && (paths.Count != 1 || call.GetValue(_documents.Schemas) is not [_, ..]))
        {
            throw new UsageException(
                $"{_format.Name} svrl needs {_documents.Schemas.Name}, and reports on one document");
        }

        using var held = new MemoryStream();
        var printer = target is null ? run.Out : new Printer(new Channel(held, IsTerminal: false));
        string format = call.GetValue(_format) ?? (printer.IsTerminal ? "text" : "msbuild");
        var verdicts = call.GetValue(_quiet) ? null : format == "text" ? printer : run.Error;
        IReport report = format switch
        {
            "json" => new JsonReport(target is null ? run.Shell.Out.Stream : held, run.Names),
            "sarif" => new SarifReport(target is null ? run.Shell.Out.Stream : held, root),
            "svrl" => new SvrlReport(
                target is null ? run.Shell.Out.Stream : held,
                new TextReport(new FindingPrinter(run.Error, run.Names, showsSource: false), verdicts, run.Names)),
            _ => new TextReport(
                new FindingPrinter(printer, run.Names, showsSource: format == "text"), verdicts, run.Names),
        };

        var checker = _documents.CreateChecker(call, run, out var findings);
        if (report is SvrlReport svrl && checker is not null)
        {
            checker = checker with
            {
                Validation = checker.Validation with { RecordFiredRules = true },
                OnResult = result => svrl.Result = result,
            };
        }

        report.Begin(findings);
        var exitCode = checker is null
            ? ExitCode.BadCall
            : ShowAll(Check(call, run, checker, paths, showsSource: format == "text"), report.Add);
        report.Complete(exitCode);
        printer.Writer.Flush();
        if (target is not null)
            run.Outputs.Write(target, held.WriteTo);
        return exitCode;
    }

    private FileNames SourceRoot(ParseResult call, FileNames names)
    {
        if (call.GetValue(_sourceRoot) is not { } name)
            return names;
        if (call.GetValue(_format) != "sarif")
            throw new UsageException($"{_sourceRoot.Name} needs {_format.Name} sarif");

        string folder = names.Full(name);
        return Directory.Exists(folder)
            ? new FileNames(folder)
            : throw new UsageException($"{_sourceRoot.Name} takes a folder, and '{name}' is none");
    }

    private IEnumerable<FileReport> Check(
        ParseResult call, Invocation run, DocumentChecker checker, List<string> paths, bool showsSource)
    {
        if (call.GetValue(_wellFormedOnly))
            checker = checker with { Given = Basis.WellFormedness with { IsChosen = true } };
        if (call.GetValue(_maxErrors) is { } most)
            checker = checker with { Validation = checker.Validation with { MaxErrors = most } };
        bool requiresSchema = call.GetValue(_requireSchema);
        return new Batch(run, "Validating", paths).Run(_documents.Jobs(call), input =>
        {
            var report = checker.Check(input);
            if (checker.Given is null
                && SchemaExtensions.Contains(Path.GetExtension(input.Path), StringComparer.OrdinalIgnoreCase))
            {
                report = report.With(ToolFindings.SchemaAsDocument(input.Path, run.Names.Shown(input.Path)));
            }

            if (requiresSchema && report.Verdict == Verdict.WellFormed)
                report = report.With(ToolFindings.NotValidated(input.Path)) with { Verdict = Verdict.NoSchema };
            return showsSource ? checker.WithExcerpts(report, input) : report;
        });
    }
}
