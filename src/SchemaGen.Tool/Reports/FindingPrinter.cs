using SchemaGen.Diagnostics;
using SchemaGen.Tool.Files;
using SchemaGen.Tool.Terminal;
using Spectre.Console;

namespace SchemaGen.Tool.Reports;

/// <summary>
/// Prints diagnostics in MSBuild's format, each on one line or, for people, with its source line and a caret.
/// </summary>
internal sealed class FindingPrinter(Printer printer, FileNames names, bool showsSource)
{
    public FindingPrinter(Invocation run)
        : this(run.Error, run.Names, run.Error.IsTerminal)
    {
    }

    public bool ShowsSource => showsSource;

    /// <summary>For the faults of schemas and catalogs, whose excerpts have not been read yet.</summary>
    public void ReadAndPrint(IReadOnlyList<Finding> findings) =>
        Print(showsSource ? ExcerptReader.AddTo(findings) : findings);

    public void Print(IReadOnlyList<Finding> findings)
    {
        foreach (var finding in findings)
        {
            string place = Shown(finding.Location) is { Length: > 0 } known ? known : "schemagen";
            string kind = $"{finding.Severity} {finding.Code}";
            if (showsSource)
            {
                PrintWithSource(finding, place, kind);
            }
            else
            {
                printer.WriteLine(
                    $"{place}: {kind}: {finding.Message}{(finding.Path is null ? "" : $" (at {finding.Path})")}");
            }
        }

        printer.Writer.Flush();
    }

    private string Shown(XmlLocation place) =>
        (place with { File = place.File is null ? null : names.Shown(place.File) }).ToString();

    private void PrintWithSource(Finding finding, string place, string kind)
    {
        var colour = finding.IsError ? Styles.Error : Styles.Warning;
        printer.WriteLine(
            new Words($"{place}: ", Styles.Place),
            new Words($"{kind}: ", colour),
            new Words(finding.Message, Style.Plain));

        string number = $"{finding.Location.Line,5} | ";
        string margin = "| ".PadLeft(number.Length);
        if (finding.Excerpt is { } excerpt)
        {
            var line = CaretLine.Fit(excerpt, Math.Max(printer.Width - number.Length - 1, 20));
            printer.WriteLine(new Words(number, Styles.Aside), new Words(line.Text, Style.Plain));
            printer.WriteLine(new Words(margin, Styles.Aside), new Words("^".PadLeft(line.Caret + 1), colour));
        }

        string?[] notes =
        [
            finding.Path is null ? null : $"at {finding.Path}",
            finding.SchemaLocation.File is null ? null : $"see {Shown(finding.SchemaLocation)}",
        ];
        if (notes.Any(note => note is not null))
        {
            printer.WriteLine(new Words(
                "= ".PadLeft(number.Length) + string.Join("; ", notes.OfType<string>()), Styles.Aside));
        }

        if (finding.Excerpt is not null)
            printer.WriteLine();
    }
}
