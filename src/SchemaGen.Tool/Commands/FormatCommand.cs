using System.CommandLine;
using SchemaGen.Diagnostics;
using SchemaGen.Tool.Documents;
using SchemaGen.Tool.Files;
using SchemaGen.Tool.Options;
using SchemaGen.Tool.Reports;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Tool.Commands;

internal sealed class FormatCommand : ToolCommand
{
    private readonly DocumentFlags _documents = new();
    private readonly OutputFlags _output = new();
    private readonly Option<string> _indent = Flags.Text("--indent", "n|tab", "One level of indentation: 0 to 8 spaces, or a tab. The default is 2.")
        .Among("0", "1", "2", "3", "4", "5", "6", "7", "8", "tab");

    private readonly Option<bool> _noIndent = Flags.Switch("--no-indent", "Keep the layout as it is.");
    private readonly Option<string> _newline = Flags.Choice("--newline", "The line end that indenting writes. The default is the document's own.", "lf", "crlf");
    private readonly Option<string> _encoding = Flags.Text("--output-encoding", "name", "Write and declare this encoding. The default is the document's own.");
    private readonly Option<bool> _addDefaults = Flags.Switch("--add-defaults", "Validate, and write in the default values that the schema or DTD gives.");

    public FormatCommand()
        : base("format", "Indent or re-encode documents, expand their XIncludes, or add their default values.")
    {
        Add(_documents.Files);
        AddOptions([.. _output.Options, _indent, _noIndent, _newline, _encoding, _addDefaults, _documents.Schemas, .. _documents.Options]);
    }

    public override ExitCode Execute(ParseResult call, Invocation run)
    {
        var paths = run.Names.Documents(call.GetValue(_documents.Files)!);
        var targetOf = _output.Targets(call, run.Names, paths);
        var options = WriteOptionsOf(call);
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

            // Before the file is replaced, so that the lines are those of the diagnostics.
            report = printer.ShowsSource ? checker.WithExcerpts(report, input) : report;
            input.Dispose();
            if (document is null)
                return report;

            // Naming the encoding mends a declaration that --input-encoding has overruled.
            var write = checker.Access.Encoding is null ? options : options with { Encoding = options.Encoding ?? document.EncodingName };
            return Save(document, report, targetOf(input.Path), write, held, run);
        });

        var exitCode = ShowAll(reports, report => printer.Print(report.Findings));
        if (exitCode == ExitCode.Success)
            held.WriteTo(run.Shell.Out.Stream);
        return exitCode;
    }

    private static FileReport Save(DomDocument document, FileReport report, string? target, WriteOptions options, Stream held, Invocation run)
    {
        try
        {
            if (target is null)
                document.Save(held, options with { Gzip = false });
            else
                run.Outputs.Write(target, stream => document.Save(stream, options with { Gzip = target == report.Path ? null : IsCompressed(target) }));
            return report;
        }
        catch (SchemaGenException e)
        {
            return report.With([.. e.Diagnostics.Select(diagnostic => Finding.Of(diagnostic, report.Path))]) with { Verdict = Verdict.Refused };
        }
    }

    private static bool IsCompressed(string path) => Path.GetExtension(path).ToUpperInvariant() is ".GZ" or ".SVGZ";

    private WriteOptions WriteOptionsOf(ParseResult call)
    {
        call.Exclude(_noIndent, _indent);
        call.Exclude(_noIndent, _newline);
        return new WriteOptions
        {
            Indent = !call.GetValue(_noIndent),
            IndentText = (call.GetValue(_indent) ?? "2") is [var digit] ? new string(' ', digit - '0') : "\t",
            NewLine = call.GetValue(_newline) switch { null => null, "lf" => "\n", _ => "\r\n" },
            Encoding = call.GetValue(_encoding) is { } name ? Flags.KnownEncoding(name, _output.ByteOrderMark(call)) : null,
            ByteOrderMark = _output.ByteOrderMark(call),
        };
    }
}
