using System.CommandLine;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Tool.Documents;

namespace SchemaGen.Tool.Options;

/// <summary>How schemas are found and loaded.</summary>
internal sealed class SchemaFlags
{
    public const string All = "all", AmbiguousContent = "ambiguous-content", InvalidRestriction = "invalid-restriction";

    private readonly Option<string[]> _catalogs = Flags.Repeated(
        "--catalog",
        "file",
        "An OASIS catalog that maps URLs and public identifiers to local files. "
            + "It comes before those of XML_CATALOG_FILES.");

    private readonly Option<string[]> _warn = CreateWarn();
    private readonly Option<string> _version = CreateVersion();
    private readonly Option<string> _phase = CreatePhase();
    private readonly Option<string[]> _limits = LimitFlag.Create();

    public IEnumerable<Option> Options => [_catalogs, _warn, _version, _phase, _limits];

    public static Option<string[]> CreateWarn() => Flags
        .Repeated("--warn", "fault", $"Lower faults in a schema to warnings: {All} that can be lowered, "
            + $"or only {AmbiguousContent} (unique particle attribution) or {InvalidRestriction}.")
        .Among(All, AmbiguousContent, InvalidRestriction);

    public static Option<string> CreateVersion() => Flags.Choice(
        "--xsd-version",
        "The version of XML Schema. The default, auto, takes 1.1 for a schema that needs it.",
        "auto",
        "1.0",
        "1.1");

    public static Option<string> CreatePhase() => Flags.Text(
        "--phase", "name", "The Schematron phase whose patterns apply, or #ALL. The default is the schema's own.");

    /// <summary>The value of <c>SchemaGenWarnings</c> that means the same as this one of <c>--warn</c>.</summary>
    public static string AsMetadata(string fault) => fault switch
    {
        All => "All",
        AmbiguousContent => "AmbiguousContent",
        _ => "InvalidRestriction",
    };

    public SchemaLoader CreateLoader(ParseResult call, Invocation run)
    {
        XmlDiagnosticSeverity SeverityOf(string fault) =>
            call.GetValue(_warn)!.Contains(fault) ? XmlDiagnosticSeverity.Warning : XmlDiagnosticSeverity.Error;

        var options = new SchemaOptions
        {
            Version = call.GetValue(_version) switch
            {
                "1.0" => XsdVersion.Xsd10,
                "1.1" => XsdVersion.Xsd11,
                _ => XsdVersion.Auto,
            },
            Phase = call.GetValue(_phase),
            Lenient = call.GetValue(_warn)!.Contains(All),
            AmbiguousContent = SeverityOf(AmbiguousContent),
            InvalidRestriction = SeverityOf(InvalidRestriction),
        };
        return new SchemaLoader(
            call.GetValue(_limits)!.Aggregate(options, LimitFlag.Apply), call.GetValue(_catalogs)!, run);
    }
}
