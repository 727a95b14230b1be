namespace SchemaGen.Diagnostics;

/// <summary>
/// Thrown for bad input of any kind:
/// ill-formed or invalid XML, a broken schema, a refused resource or an exceeded limit.
/// </summary>
public class SchemaGenException : Exception
{
    private const int MostListed = 10;

    internal SchemaGenException(IReadOnlyList<XmlDiagnostic> diagnostics, Exception? cause = null)
        : base(Summarize(diagnostics), cause) => Diagnostics = diagnostics;

    /// <summary>Every fault that was found. The exception's message lists only the first few.</summary>
    public IReadOnlyList<XmlDiagnostic> Diagnostics { get; }

    private static string Summarize(IReadOnlyList<XmlDiagnostic> diagnostics)
    {
        string listed = string.Join("\n", diagnostics.OrderByDescending(d => d.Severity).Take(MostListed));
        return diagnostics.Count <= MostListed
            ? listed
            : FormattableString.Invariant($"{listed}\nand {diagnostics.Count - MostListed} more");
    }
}
