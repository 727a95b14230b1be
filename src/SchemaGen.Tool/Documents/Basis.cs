using SchemaGen.Tool.Reports;
using SchemaGen.Validation;

namespace SchemaGen.Tool.Documents;

/// <summary>Its names, in lower case, are values of the JSON report.</summary>
internal enum BasisKind
{
    Schema,
    Doctype,
    Hints,
    WellFormedness,
}

/// <summary>What a document is judged by.</summary>
/// <param name="Kind">Where it comes from.</param>
/// <param name="Set">Null for well-formedness alone, and for hinted schemas that have errors.</param>
/// <param name="Files">The schemas that were given or hinted at.</param>
internal sealed record Basis(BasisKind Kind, SchemaSet? Set, IReadOnlyList<string> Files)
{
    public static Basis Doctype { get; } = new(BasisKind.Doctype, SchemaSet.DocumentDtd, []);

    public static Basis WellFormedness { get; } = new(BasisKind.WellFormedness, null, []);

    /// <summary>Whether the call asked for no more than well-formedness.</summary>
    public bool IsChosen { get; init; }

    /// <summary>The faults of the hints, and of the schemas that they name.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}
