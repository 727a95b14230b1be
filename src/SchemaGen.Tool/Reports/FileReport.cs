using SchemaGen.Tool.Documents;

namespace SchemaGen.Tool.Reports;

/// <summary>What became of a document.</summary>
/// <param name="Name">The word for it in every format.</param>
/// <param name="ExitCode">What it makes the process return.</param>
internal sealed record Verdict(string Name, ExitCode ExitCode)
{
    public static Verdict Valid { get; } = new("valid", ExitCode.Success);

    public static Verdict WellFormed { get; } = new("well-formed", ExitCode.Success);

    public static Verdict Invalid { get; } = new("invalid", ExitCode.BadDocument);

    public static Verdict IllFormed { get; } = new("ill-formed", ExitCode.BadDocument);

    /// <summary>It passes a limit, or needs a file that it may not read.</summary>
    public static Verdict Refused { get; } = new("refused", ExitCode.BadDocument);

    /// <summary>A DTD, entity, schema or inclusion that it names cannot be had.</summary>
    public static Verdict Incomplete { get; } = new("incomplete", ExitCode.BadDocument);

    /// <summary>It is well-formed, but the call demands a schema and none applies.</summary>
    public static Verdict NoSchema { get; } = new("no-schema", ExitCode.BadDocument);

    public static Verdict Unformatted { get; } = new("unformatted", ExitCode.BadDocument);

    public static Verdict BadSchema { get; } = new("bad-schema", ExitCode.BadCall);

    public static Verdict Unreadable { get; } = new("unreadable", ExitCode.BadCall);

    /// <summary>
    /// The verdict on a document that has errors. Their codes tell whether it is the document's text that is at fault.
    /// </summary>
    public static Verdict OfFailure(IEnumerable<Finding> causes, bool isWellFormed)
    {
        string[] codes = [.. causes.Select(finding => finding.Code)];
        bool Has(params string[] starts) =>
            codes.Any(code => starts.Any(start => code.StartsWith(start, StringComparison.Ordinal)));

        return Has("SG1201", "SG13") ? Refused
            : Has("SG12", "SG4") ? Incomplete
            : Has("SG2") ? BadSchema
            : isWellFormed ? Invalid
            : IllFormed;
    }
}

/// <summary>All that is to be said about one file.</summary>
internal sealed record FileReport(string Path, Verdict Verdict, IReadOnlyList<Finding> Findings)
{
    /// <summary>What judged it; null when it did not come to that.</summary>
    public Basis? Basis { get; init; }

    /// <summary>Whether there may be more errors than are listed.</summary>
    public bool IsTruncated { get; init; }

    public FileReport With(params Finding[] more) => this with { Findings = [.. Findings, .. more] };
}
