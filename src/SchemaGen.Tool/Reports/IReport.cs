namespace SchemaGen.Tool.Reports;

/// <summary>The outcome of <c>validate</c> in one of its formats.</summary>
internal interface IReport
{
    /// <summary>Takes the faults of the catalogs and schemas that the call names, before any document.</summary>
    void Begin(IReadOnlyList<Finding> findings);

    void Add(FileReport file);

    /// <summary>Is not called after Ctrl+C.</summary>
    void Complete(ExitCode exitCode);
}
