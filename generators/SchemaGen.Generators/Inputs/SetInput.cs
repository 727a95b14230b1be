using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs.Rules;
using SchemaGen.Resources;

namespace SchemaGen.Generators.Inputs;

/// <summary>
/// Everything that decides the code of one set, and nothing else:
/// while this stays equal, the set is not generated again.
/// </summary>
/// <param name="Settings">Its names and options.</param>
/// <param name="Entries">
/// The paths from which all its files are reached. Empty when only faults are to be reported.
/// </param>
/// <param name="Files">Its files, by path.</param>
/// <param name="Links">Where each reference among them leads.</param>
/// <param name="Renames">The entries of its names files.</param>
/// <param name="Findings">What was wrong in putting it together.</param>
internal sealed record SetInput(
    SetSettings Settings,
    EquatableArray<string> Entries,
    EquatableArray<InputFile> Files,
    EquatableArray<Link> Links,
    EquatableArray<Rename> Renames,
    EquatableArray<Finding> Findings)
{
    /// <summary>
    /// A build cannot raise the limit on a schema's elements, and vocabularies with long code lists pass the library's
    /// default.
    /// </summary>
    public const int MostElements = 600_000;

    /// <summary>Null for a set without Schematron rules.</summary>
    public RulesInput? Rules { get; init; }

    /// <summary>Whether the project has other sets, so that it could do without this one.</summary>
    public bool HasNeighbours { get; init; }

    /// <summary>
    /// The manifests of the referenced assemblies; none unless some file of the set may have its classes there.
    /// </summary>
    public EquatableArray<string> Libraries { get; init; } = new([]);

    /// <summary>
    /// Whether its SchemaGenRoots may have come from a wildcard, and name the elements of other sets too.
    /// </summary>
    public bool SharesRoots => HasNeighbours && Settings.Origin != SetOrigin.Family;

    public IEnumerable<InputFile> EntryFiles => Files.Items.Where(file => Entries.Items.Contains(file.Path));

    public bool IsDtd => EntryFiles.Any(file => file.Content.Kind == FileKind.Dtd);

    /// <summary>Where a fault of the set as a whole is shown.</summary>
    public XmlLocation Location => EntryFiles.First().Start;
}

/// <summary>
/// A reference, and the path of the file that it was resolved to or the reason why there is none.
/// Loading tells whether that matters.
/// </summary>
internal sealed record Link(ResourceRequest Request, string? Target, Fault? Refusal = null);

/// <summary>A diagnostic with value equality.</summary>
internal sealed record Finding(
    Fault Fault, XmlLocation Location, XmlDiagnosticSeverity Severity = XmlDiagnosticSeverity.Error)
{
    public static Finding Of(XmlDiagnostic diagnostic) =>
        new(diagnostic.Fault, diagnostic.Location, diagnostic.Severity);

    public XmlDiagnostic ToDiagnostic() => Fault.At(Location, severity: Severity);
}
