using SchemaGen.Validation;
using SchemaGen.Writing;

namespace SchemaGen.Tool.Reports;

/// <summary>The report of one document in SVRL, Schematron's own format.</summary>
/// <param name="output">Takes the report.</param>
/// <param name="messages">Takes the diagnostics as text too, since a document that cannot be validated at all gets no
/// report.</param>
internal sealed class SvrlReport(Stream output, IReport messages) : IReport
{
    /// <summary>Null as long as the document has not been validated.</summary>
    public ValidationResult? Result { get; set; }

    public void Begin(IReadOnlyList<Finding> findings) => messages.Begin(findings);

    public void Add(FileReport file) => messages.Add(file);

    public void Complete(ExitCode exitCode)
    {
        messages.Complete(exitCode);
        Result?.ToSvrl().Save(output, new WriteOptions { Indent = true });
    }
}
