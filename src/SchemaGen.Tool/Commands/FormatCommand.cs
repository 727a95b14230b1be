using System.CommandLine;
using SchemaGen.Diagnostics;
using SchemaGen.Tool.Documents;
using SchemaGen.Tool.Files;
using SchemaGen.Tool.Options;
using SchemaGen.Tool.Reports;
using SchemaGen.Tree;

namespace SchemaGen.Tool.Commands;

internal sealed class FormatCommand : ToolCommand
{
    private readonly DocumentFlags _documents = new();
    private readonly OutputFlags _output = new();
    private readonly FormFlags _form;

    private readonly Option<bool> _check =
        Flags.Switch("--check", "Write nothing, and fail if formatting would change a file.");

    private readonly Option<bool> _addDefaults =
        Flags.Switch("--add-defaults", "Validate, and write in the default values that the schema or DTD gives.");

    public FormatCommand()
        : base("format", "Indent, re-encode or canonicalise documents, expand their XIncludes, or add default values.")
    {
        _form = new FormFlags(_output);
        Add(_documents.Files);
        AddOptions([.. _output.Options, _check, .. _form.Options, _addDefaults]);
        AddOptions([_documents.Schemas, .. _documents.Options]);
    }

    public override ExitCode Execute(ParseResult call, Invocation run)
    {
        var paths = run.Names.Documents(call.GetValue(_documents.Files)!);
        _output.ExcludeTargets(call, _check);
        var targetOf = call.GetValue(_check) ? null : _output.Targets(call, run.Names, paths);
        var formatter = new Formatter(_form.Layout(call), _form.Canonical(call));
        var printer = new FindingPrinter(run);
        var checker = _documents.CreateChecker(call, run, out var findings);
        printer.ReadAndPrint(findings);
        if (checker is null)
            return ExitCode.BadCall;

        checker = call.GetValue(_addDefaults)
            ? checker with { Validation = checker.Validation with { AddDefaults = true } }
            : checker with { Given = checker.Given ?? Basis.WellFormedness };

        // Standard output gets a document only once it is whole, and after the progress line is gone.
        using var held = new MemoryStream();
        var reports = new Batch(run, "Formatting", paths).Run(_documents.Jobs(call), input =>
        {
            var report = checker.Load(input, out var document);
            if (checker.Validation.AddDefaults && report.Verdict == Verdict.WellFormed)
                report = report.With(ToolFindings.NoDefaults(input.Path));
            if (document is not null && formatter.EndangeredSignature(document) is { } signature)
                report = report.With(ToolFindings.Signed(input.Path, signature.Location));

            // Before the file is replaced, so that the lines are those of the diagnostics.
            report = printer.ShowsSource ? checker.WithExcerpts(report, input) : report;
            try
            {
                if (document is not null && targetOf is null && !formatter.IsFormatted(document, input))
                    return report.With(ToolFindings.Unformatted(input.Path)) with { Verdict = Verdict.Unformatted };

                input.Dispose();
                if (document is not null && targetOf is not null)
                    Write(document, input.Path, targetOf(input.Path));
                return report;
            }
            catch (SchemaGenException e)
            {
                Finding[] refusals = [.. e.Diagnostics.Select(diagnostic => Finding.Of(diagnostic, report.Path))];
                return report.With(refusals) with { Verdict = Verdict.Refused };
            }
        });

        var exitCode = ShowAll(reports, report => printer.Print(report.Findings));
        if (exitCode == ExitCode.Success)
            held.WriteTo(run.Shell.Out.Stream);
        return exitCode;

        void Write(DomDocument document, string path, string? target)
        {
            bool gzip = target == path ? document.IsGzipped : target is not null && IsCompressed(target);
            if (target is null)
                formatter.Write(document, held, gzip);
            else
                run.Outputs.Write(target, stream => formatter.Write(document, stream, gzip));
        }
    }

    private static bool IsCompressed(string path) => Path.GetExtension(path).ToUpperInvariant() is ".GZ" or ".SVGZ";
}
