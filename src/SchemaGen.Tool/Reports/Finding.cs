using SchemaGen.Diagnostics;
using SchemaGen.Tool.Files;

namespace SchemaGen.Tool.Reports;

/// <summary>A diagnostic as the tool reports it.</summary>
/// <param name="Code">Its code in docs/diagnostics.md.</param>
/// <param name="IsError">False for a warning.</param>
/// <param name="Message">Names flags where the library names its options.</param>
/// <param name="Location">Its file is a full path.</param>
internal sealed record Finding(string Code, bool IsError, string Message, XmlLocation Location)
{
    public string? Path { get; init; }

    public string? Rule { get; init; }

    public XmlLocation SchemaLocation { get; init; }

    /// <summary>The source around the place, when it is to be shown and could be read.</summary>
    public Excerpt? Excerpt { get; init; }

    /// <summary>Whether it is less than a warning.</summary>
    public bool IsInformation { get; init; }

    public string Severity => IsError ? "error" : IsInformation ? "info" : "warning";

    /// <summary>Takes over a diagnostic; <paramref name="file"/> stands in where it names none.</summary>
    public static Finding Of(XmlDiagnostic diagnostic, string? file = null) => new(
        diagnostic.Code,
        diagnostic.Severity == XmlDiagnosticSeverity.Error,

        // An assertion's message is the schema's own text.
        diagnostic.Code is "SG7001" or "SG7002" ? diagnostic.Message : FlagWording.Of(diagnostic.Message),
        diagnostic.Location with { File = diagnostic.File ?? file })
    {
        IsInformation = diagnostic.Severity == XmlDiagnosticSeverity.Information,
        Path = diagnostic.Path,
        Rule = diagnostic.Rule,
        SchemaLocation = diagnostic.SchemaLocation,
    };

    public static Finding CannotOpen(string path, FileNames names, Exception cause) =>
        cause is FileNotFoundException or DirectoryNotFoundException
            ? new("SG1202", IsError: true, $"The file '{names.Shown(path)}' does not exist", new(path, 0, 0))
            : new("SG1203", IsError: true, $"'{names.Shown(path)}' cannot be read: {cause.Message}", new(path, 0, 0));
}
