using SchemaGen.Tool.Documents;
using SchemaGen.Tool.Files;
using SchemaGen.Tool.Terminal;
using Spectre.Console;

namespace SchemaGen.Tool.Reports;

/// <summary>Prints each file's diagnostics and verdict as soon as it is its turn, and a count at the end.</summary>
/// <param name="findings">Takes the diagnostics.</param>
/// <param name="verdicts">Takes all else; null to leave that out.</param>
/// <param name="names">Names the files.</param>
internal sealed class TextReport(FindingPrinter findings, Printer? verdicts, FileNames names) : IReport
{
    private const int MostSchemasNamed = 3;

    private readonly List<Verdict> _seen = [];

    public void Begin(IReadOnlyList<Finding> setUp) => findings.ReadAndPrint(setUp);

    public void Add(FileReport file)
    {
        findings.Print(file.Findings);
        _seen.Add(file.Verdict);
        if (file.Verdict == Verdict.Unreadable)
            return;

        int errors = file.Findings.Count(finding => finding.IsError);
        int warnings = file.Findings.Count - errors;
        string counts = (errors == 0 ? "" : $", {Count(errors, "error")}")
            + (warnings == 0 ? "" : $", {Count(warnings, "warning")}");
        verdicts?.WriteLine(
            new Words($"{names.Shown(file.Path)}: ", Style.Plain),
            new Words(file.Verdict.Name, StyleOf(file.Verdict.ExitCode)),
            new Words(
                Describe(file) + counts + (file.IsTruncated ? "; there may be more, past --max-errors" : ""),
                Style.Plain));
        verdicts?.Writer.Flush();
    }

    public void Complete(ExitCode exitCode)
    {
        var counts = _seen.CountBy(verdict => verdict)
            .OrderBy(same => same.Key.ExitCode)
            .Select(same => $"{same.Value} {same.Key.Name}");
        if (_seen.Count > 1)
        {
            verdicts?.WriteLine(new Words($"{_seen.Count} files: {string.Join(", ", counts)}", StyleOf(exitCode)));
        }
        else if (_seen.Count == 0)
        {
            verdicts?.WriteLine(new Words(
                "No document was validated, because a schema or catalog cannot be used.", Styles.Error));
        }
    }

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static Style StyleOf(ExitCode exitCode) => exitCode == ExitCode.Success ? Styles.Good : Styles.Error;

    private string Describe(FileReport file) => file.Basis switch
    {
        null => "",
        _ when file.Verdict == Verdict.IllFormed => "",
        { Kind: BasisKind.Schema } basis => $" (by {List(basis.Files)})",
        { Kind: BasisKind.Doctype } => " (by its DOCTYPE)",
        { Kind: BasisKind.Hints, Files: [] } => " (by its schema hints, of which none could be read)",
        { Kind: BasisKind.Hints } basis => $" (by its schema hints: {List(basis.Files)})",
        _ when file.Verdict != Verdict.WellFormed => "",
        { IsChosen: true } => " (not validated)",
        _ => " (not validated: no --schema, DTD or schema hint)",
    };

    private string List(IReadOnlyList<string> files) =>
        string.Join(", ", files.Take(MostSchemasNamed).Select(names.Shown))
        + (files.Count > MostSchemasNamed ? $" and {files.Count - MostSchemasNamed} more" : "");
}
