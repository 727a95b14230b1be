using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Tool.Files;
using SchemaGen.Tool.Options;
using SchemaGen.Tool.Reports;

namespace SchemaGen.Tool.Commands;

internal sealed partial class RecodeCommand : ToolCommand
{
    private const int HeadLength = 1024;

    private readonly Argument<string> _pair =
        new("from..to") { Description = "Two encodings, such as latin1..utf-8.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Argument<string[]> _files =
        Flags.Files("files", "Text files or patterns. The default is standard input.", ArgumentArity.ZeroOrMore);
    private readonly OutputFlags _output = new();
    private readonly Option<bool> _list = Flags.Switch(
        "--list", "List the encodings with their aliases. Their other IANA names and cpNNNN work too.", "-l");
    private readonly Option<string> _unmappable = Flags.Choice(
        "--unmappable",
        "For a character that the target lacks: fail (the default), write ?, leave it out, or write &#x20AC;.",
        "fail",
        "replace",
        "skip",
        "reference");

    public RecodeCommand()
        : base(
            "recode",
            "Convert any text from one encoding to another. For XML, "
                + "format --output-encoding also mends the declaration.")
    {
        Add(_pair);
        Add(_files);
        AddOptions([_list, _unmappable, .. _output.Options]);
    }

    public override ExitCode Execute(ParseResult call, Invocation run)
    {
        if (call.GetValue(_list))
        {
            return call.GetValue(_pair) is null
                ? List(run)
                : throw new UsageException("--list takes no encodings and no files");
        }

        var recoder = RecoderOf(call);
        var paths = run.Names.Documents(call.GetValue(_files) is { Length: > 0 } names ? names : ["-"]);
        var targetOf = _output.Targets(call, run.Names, paths);
        var printer = new FindingPrinter(run);
        bool showsText = targetOf(paths[0]) is null && run.Out.IsTerminal;
        var batch = new Batch(run, "Recoding", paths) { IsSilent = showsText };
        var reports = batch.Run(Environment.ProcessorCount, input =>
        {
            var report = Recode(recoder, input, targetOf(input.Path), run);
            return printer.ShowsSource && report.Verdict != Verdict.Valid
                ? report with { Findings = ExcerptReader.AddTo(report.Findings, input, recoder.From.Name) }
                : report;
        });
        return ShowAll(reports, report =>
        {
            // The text on the screen has stopped at the fault, in the middle of a line.
            if (showsText && report.Verdict != Verdict.Valid)
                run.Error.WriteLine();
            printer.Print(report.Findings);
        });
    }

    private static ExitCode List(Invocation run)
    {
        var registry = EncodingRegistry.Default;
        var handlers = registry.GetHandlers();
        int width = handlers.Max(handler => handler.Name.Length) + 2;
        foreach (var handler in handlers)
        {
            run.Out.WriteLine(
                (handler.Name.PadRight(width) + string.Join(' ', registry.GetAliases(handler.Name))).TrimEnd());
        }

        return ExitCode.Success;
    }

    private static FileReport Recode(Recoder recoder, InputFile input, string? target, Invocation run)
    {
        try
        {
            var warnings = StaleDeclaration(recoder, input);
            if (target is null)
                recoder.Convert(input.Restart(), run.Shell.Out.Stream);
            else
                run.Outputs.Write(target, stream => recoder.Convert(input.Restart(), stream));
            return new FileReport(input.Path, Verdict.Valid, warnings);
        }
        catch (SchemaGenException e)
        {
            return new FileReport(
                input.Path,
                Verdict.Invalid,
                [.. e.Diagnostics.Select(diagnostic => Finding.Of(diagnostic, input.Path))]);
        }
    }

    // A declaration that names the old encoding would make every reader of the result misread it.
    private static Finding[] StaleDeclaration(Recoder recoder, InputFile input)
    {
        byte[] head = new byte[HeadLength];
        int length = input.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        new Recoder(recoder.From.Name, "UTF-8").TryConvert(head.AsSpan(0, length), out byte[] text, out _);
        if (Declaration().Match(Encoding.UTF8.GetString(text)).Groups[1] is not { Success: true, Value: var declared }
            || (EncodingRegistry.Default.Find(declared)?.Name is { } name
                && (recoder.To.Name == name || recoder.To.Name == name + "LE" || recoder.To.Name == name + "BE")))
        {
            return [];
        }

        string advice = $"to convert XML, use 'schemagen format --no-indent --output-encoding {recoder.To.Name}'";
        return [ToolFindings.FalseDeclaration(input.Path, declared, advice)];
    }

    [GeneratedRegex("""\A\uFEFF?<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)""")]
    private static partial Regex Declaration();

    private Recoder RecoderOf(ParseResult call)
    {
        if (call.GetValue(_pair)?.Split("..") is not [{ Length: > 0 } from, { Length: > 0 } to])
        {
            throw new UsageException(
                "The first argument must name two encodings, as in latin1..utf-8; "
                    + "'schemagen recode --list' shows them all");
        }

        var options = new RecodeOptions
        {
            ByteOrderMark = _output.ByteOrderMark(call),
            Unmappable = call.GetValue(_unmappable) switch
            {
                "replace" => UnmappableAction.Replace,
                "skip" => UnmappableAction.Skip,
                "reference" => UnmappableAction.CharacterReference,
                _ => UnmappableAction.Fail,
            },
        };
        return new Recoder(Flags.KnownEncoding(from), Flags.KnownEncoding(to, options.ByteOrderMark), options);
    }
}
