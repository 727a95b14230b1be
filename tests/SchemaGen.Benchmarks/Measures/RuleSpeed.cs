using System.Diagnostics;
using SchemaGen.Benchmarks.Peers;
using SchemaGen.Benchmarks.Workloads;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>The Schematron rules of EN 16931 on invoices, from bytes to result, beside Saxon-HE.</summary>
internal static class RuleSpeed
{
    private const int SaxonWarmUp = 20;

    public static string Folder => Corpus.PathOf("schematron", "en16931-ubl", "rules");

    public static void Report()
    {
        if (Corpus.Absence is not null)
            return;

        using var folder = new TempFolder();
        string entry = Path.Combine(Folder, "EN16931-UBL-validation.sch");
        var generated = new GeneratedCode([entry], hasClasses: false);
        var saxon = Saxon.Absence is null ? new Saxon(entry, folder) : null;
        if (saxon is null)
            Console.WriteLine($"{Saxon.Absence}\n");
        else
            RequireAgreement(saxon, generated.Schema);

        ReportWarm(generated.Schema, SchemaSet.Load(entry), saxon);
        ReportCold(generated, saxon, folder);
        ReportGrowth(generated.Schema);
    }

    private static string Invoice(string size) => Corpus.PathOf("schematron", "en16931-ubl", "documents", "speed", size + ".xml");

    // The timed invoices break no rule, so they would not show a stylesheet that checks nothing.
    private static void RequireAgreement(Saxon saxon, SchemaSet set)
    {
        string broken = Corpus.PathOf("schematron", "en16931-ubl", "documents", "unit", "CreditNote-unit-UBL", "BR-01.2.xml");
        int found = set.ValidateFile(broken).Diagnostics.Count;
        if (found == 0 || saxon.Run(broken, 0).Findings != found)
            throw new InvalidOperationException("Saxon and SchemaGen do not find the same.");
    }

    private static void ReportWarm(SchemaSet generated, SchemaSet loaded, Saxon saxon)
    {
        Console.WriteLine("| Warm, ms | Saxon-HE | generated | loaded | ratio, generated (floor 5) |\n|---|--:|--:|--:|--:|");
        foreach (string size in (string[])["small", "large"])
        {
            byte[] bytes = File.ReadAllBytes(Invoice(size));
            double[] ours = Timing.InTurns(() => generated.Validate(bytes).ThrowIfInvalid(), () => loaded.Validate(bytes).ThrowIfInvalid());
            double peer = saxon?.Run(Invoice(size), SaxonWarmUp).Seconds ?? double.NaN;
            Console.WriteLine($"| {bytes.Length / 1000} kB | {peer * 1e3:F2} | {ours[0] * 1e3:F3} | {ours[1] * 1e3:F3} | **{peer / ours[0]:F1}** |");
        }
    }

    private static void ReportCold(GeneratedCode generated, Saxon saxon, TempFolder folder)
    {
        static double Seconds(Action process)
        {
            long start = Stopwatch.GetTimestamp();
            process();
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        string runtime = Startup.Precompiled(typeof(SchemaSet).Assembly.Location, folder.Root);
        string[] child = [Startup.ChildCommand, "generated", Invoice("small"), generated.Assembly.Location, runtime];
        var rounds = Enumerable.Range(0, 5)
            .Select(_ => (Ours: Seconds(() => Timing.InChild(child)), Peer: saxon is null ? double.NaN : Seconds(() => saxon.Run(Invoice("small"), 0))))
            .ToList();
        double ours = Timing.Median(rounds.Select(round => round.Ours)), peer = Timing.Median(rounds.Select(round => round.Peer));
        Console.WriteLine("\n| Cold, ms | Saxon-HE | generated | ratio (floor 10) |\n|---|--:|--:|--:|");
        Console.WriteLine($"| the whole process | {peer * 1e3:F0} | {ours * 1e3:F0} | **{peer / ours:F1}** |");
    }

    private static void ReportGrowth(SchemaSet set)
    {
        byte[] WithLines(int count)
        {
            var invoice = DomDocument.Load(Invoice("large"));
            var lines = invoice.Root.Elements().Where(element => element.LocalName == "InvoiceLine").ToList();
            lines.ForEach(line => line.Remove());
            for (int i = 0; i < count; i++)
                invoice.Root.Append(lines[i % lines.Count].Clone());
            return System.Text.Encoding.UTF8.GetBytes(invoice.ToXml());
        }

        int[] counts = [100, 1000, 10_000];
        double[] times = Timing.InTurns([.. counts.Select(WithLines).Select(Action (bytes) => () => _ = set.Validate(bytes))]);
        Console.WriteLine("\n| Invoice lines | ms | times the row above (at most 12) |\n|--:|--:|--:|");
        for (int i = 0; i < counts.Length; i++)
            Console.WriteLine($"| {counts[i]} | {times[i] * 1e3:F2} | {(i == 0 ? "" : $"{times[i] / times[i - 1]:F1}")} |");
    }
}
