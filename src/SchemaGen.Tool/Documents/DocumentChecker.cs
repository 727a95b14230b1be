using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tool.Files;
using SchemaGen.Tool.Reports;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.XInclude;

namespace SchemaGen.Tool.Documents;

/// <summary>Reads and judges documents as the flags say. Threads may share it.</summary>
internal sealed record DocumentChecker(FileAccessRules Access, BasisChooser Chooser)
{
    /// <summary>What judges every document; null to let each choose.</summary>
    public Basis? Given { get; init; }

    public bool Includes { get; init; }

    public bool FixesIncludes { get; init; }

    public ValidationOptions Validation { get; init; } = new();

    /// <summary>Takes the result of each validation, for a report that needs more than its diagnostics.</summary>
    public Action<ValidationResult?>? OnResult { get; init; }

    /// <summary>Judges a document as it streams by, unless XInclude needs its tree.</summary>
    public FileReport Check(InputFile input) => Judge(input, needsTree: Includes, out _);

    /// <summary>Judges a document and keeps its tree, which is null after an error.</summary>
    public FileReport Load(InputFile input, out DomDocument? document)
    {
        var report = Judge(input, needsTree: true, out document);
        document = report.Verdict.ExitCode == ExitCode.Success ? document : null;
        return report;
    }

    public FileReport WithExcerpts(FileReport report, InputFile input) =>
        report with { Findings = ExcerptReader.AddTo(report.Findings, input, Access.Encoding) };

    private static void ReadToEnd(InputFile input, ReadOptions read)
    {
        using var reader = new Utf8XmlReader(input, read);
        while (reader.Read())
        {
        }
    }

    private FileReport Judge(InputFile input, bool needsTree, out DomDocument? document)
    {
        var read = Access.OptionsFor(input);
        var basis = Given ?? Chooser.Choose(input, read);
        var diagnostics = new List<XmlDiagnostic>();
        document = null;
        if (basis is { Kind: BasisKind.Hints, Set: null })
        {
            var report = Report(isWellFormed: true);
            return report.Verdict == Verdict.Refused ? report : report with { Verdict = Verdict.BadSchema };
        }

        var options = Validation with { Read = read, UseSchemaLocationHints = basis.Kind == BasisKind.Hints };
        try
        {
            input.Restart();
            if (needsTree)
                document = LoadTree(input, read, basis, diagnostics);
            else if (basis.Set is null)
                ReadToEnd(input, read);
        }
        catch (SchemaGenException e)
        {
            diagnostics.AddRange(e.Diagnostics.Except(diagnostics));
            return Report(isWellFormed: false);
        }

        var result = document is null ? basis.Set?.Validate(input, options) : basis.Set?.Validate(document, options);
        OnResult?.Invoke(result);
        diagnostics.AddRange(result?.Diagnostics ?? []);
        return Report(result?.IsWellFormed ?? true) with { IsTruncated = result?.IsTruncated ?? false };

        FileReport Report(bool isWellFormed)
        {
            List<Finding> findings =
            [
                .. basis.Findings, .. diagnostics.Select(diagnostic => Finding.Of(diagnostic, input.Path)),
            ];

            // A hint that leads nowhere is only a warning, but when all do, that is why the document fails.
            var causes = findings.Where(finding =>
                finding.IsError || (isWellFormed && basis is { Kind: BasisKind.Hints, Files: [] }));
            var success = basis.Set is null ? Verdict.WellFormed : Verdict.Valid;
            var verdict = findings.Exists(finding => finding.IsError)
                ? Verdict.OfFailure(causes, isWellFormed)
                : success;
            return new FileReport(input.Path, verdict, findings) { Basis = basis };
        }
    }

    private DomDocument LoadTree(InputFile input, ReadOptions read, Basis basis, List<XmlDiagnostic> diagnostics)
    {
        var document = basis.Set?.ReadDocument(input, read) ?? DomDocument.Load(input, read);

        // The encoding was given for the document, and not for the files that it includes.
        if (Includes)
        {
            new XIncludeProcessor(read with { Encoding = null })
            {
                FixBase = FixesIncludes,
                FixLanguage = FixesIncludes,
                OnDiagnostic = diagnostics.Add,
            }
                .Process(document);
        }

        return document;
    }
}
