using System.CommandLine;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Tool.Documents;

namespace SchemaGen.Tool.Options;

/// <summary>How schemas are found and loaded.</summary>
internal sealed class SchemaFlags
{
    public const string AmbiguousContent = "ambiguous-content", InvalidRestriction = "invalid-restriction";

    private readonly Option<string[]> _catalogs = Flags.Repeated(
        "--catalog", "file", "An OASIS catalog that maps URLs and public identifiers to local files. It comes before those of XML_CATALOG_FILES.");

    private readonly Option<string[]> _warn = CreateWarn();
    private readonly Option<string[]> _limits = LimitFlag.Create();

    public IEnumerable<Option> Options => [_catalogs, _warn, _limits];

    public static Option<string[]> CreateWarn() => Flags
        .Repeated("--warn", "fault", $"Lower a fault in a schema to a warning: {AmbiguousContent} (unique particle attribution) or {InvalidRestriction}.")
        .Among(AmbiguousContent, InvalidRestriction);

    public SchemaLoader CreateLoader(ParseResult call, Invocation run)
    {
        XmlDiagnosticSeverity SeverityOf(string fault) => call.GetValue(_warn)!.Contains(fault) ? XmlDiagnosticSeverity.Warning : XmlDiagnosticSeverity.Error;

        var options = new SchemaOptions { AmbiguousContent = SeverityOf(AmbiguousContent), InvalidRestriction = SeverityOf(InvalidRestriction) };
        return new SchemaLoader(call.GetValue(_limits)!.Aggregate(options, LimitFlag.Apply), call.GetValue(_catalogs)!, run);
    }
}
