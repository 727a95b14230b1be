using System.Text.Json;
using SchemaGen.Diagnostics;
using SchemaGen.Tool.Files;

namespace SchemaGen.Tool.Reports;

/// <summary>
/// A log in SARIF 2.1.0, the OASIS format that code scanning services read. Section numbers are those of its
/// specification.
/// </summary>
/// <param name="output">Takes the log.</param>
/// <param name="names">Its folder is the root from which paths are given.</param>
internal sealed class SarifReport(Stream output, FileNames names) : StructuredReport(output)
{
    private const string BaseId = "SRCROOT";

    protected override void Write(Utf8JsonWriter json, ExitCode exitCode)
    {
        json.WriteStartObject();
        json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.WriteString("version", "2.1.0");
        WriteObjects(json, "runs", [exitCode], code => WriteRun(json, code));
        json.WriteEndObject();
    }

    // 3.11.5 and 3.11.6: braces would be placeholders, and [text](target) a link.
    private static string Literal(string text)
    {
        text = text.Replace("{", "{{").Replace("}", "}}");
        return text.Contains("](") ? text.Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]") : text;
    }

    private static string Escape(string path) =>
        string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    private static string FileUri(string path) => path switch
    {
        [_, ':', '\\', ..] => $"file:///{path[..2]}{Escape(path[2..])}",
        ['\\', '\\', ..] => $"file:{Escape(path)}",
        _ => $"file://{Escape(path)}",
    };

    // 3.49. GitHub refuses a rule that lacks one of the three texts.
    private static void WriteRule(Utf8JsonWriter json, RuleDescription rule)
    {
        string remedy = rule.Remedy.Replace("`", "'");
        json.WriteString("id", rule.Code);
        WriteText(json, "shortDescription", rule.Title);
        WriteText(json, "fullDescription", $"{rule.Title}. {remedy}");
        WriteObject(json, "help", () =>
        {
            json.WriteString("text", Literal(remedy));
            json.WriteString("markdown", Literal(rule.Remedy));
        });
    }

    private static void WriteText(Utf8JsonWriter json, string name, string text) =>
        WriteObject(json, name, () => json.WriteString("text", Literal(text)));

    private void WriteRun(Utf8JsonWriter json, ExitCode exitCode)
    {
        var findings = SetUp.Concat(Files.SelectMany(file => file.Findings)).ToList();
        List<string> codes = [.. findings.Select(finding => finding.Code).Distinct().Order(StringComparer.Ordinal)];
        WriteObject(json, "tool", () => WriteObject(json, "driver", () =>
        {
            json.WriteString("name", "schemagen");
            json.WriteString("version", typeof(SarifReport).Assembly.GetName().Version!.ToString(3));
            WriteObjects(json, "rules", codes.Select(RuleDescriptions.Of), rule => WriteRule(json, rule));
        }));
        WriteObjects(json, "invocations", [exitCode], code =>
        {
            json.WriteBoolean("executionSuccessful", code != ExitCode.BadCall);
            json.WriteNumber("exitCode", (int)code);
        });
        string root = FileUri(names.Folder).TrimEnd('/') + "/";
        WriteObject(json, "originalUriBaseIds", () => WriteObject(json, BaseId, () => json.WriteString("uri", root)));
        json.WriteString("columnKind", "utf16CodeUnits");
        WriteObjects(json, "results", findings, finding => WriteResult(json, finding, codes.IndexOf(finding.Code)));
    }

    private void WriteResult(Utf8JsonWriter json, Finding finding, int ruleIndex)
    {
        json.WriteString("ruleId", finding.Code);
        json.WriteNumber("ruleIndex", ruleIndex);
        json.WriteString("level", finding.IsInformation ? "note" : finding.Severity);
        WriteText(json, "message", finding.Message);
        if (finding.Rule is not null)
            WriteObject(json, "properties", () => json.WriteString("rule", finding.Rule));
        WriteObjects<XmlLocation>(json, "locations", finding.Location.File is null ? [] : [finding.Location], place =>
        {
            WritePlace(json, place);
            if (finding.Path is not null)
            {
                WriteObjects(
                    json, "logicalLocations", [finding.Path], path => json.WriteString("fullyQualifiedName", path));
            }
        });
        if (finding.SchemaLocation.File is null)
            return;

        WriteObjects(json, "relatedLocations", [finding.SchemaLocation], place =>
        {
            WritePlace(json, place);
            WriteText(json, "message", "The schema states the rule here.");
        });
    }

    private void WritePlace(Utf8JsonWriter json, XmlLocation place) => WriteObject(json, "physicalLocation", () =>
    {
        WriteObject(json, "artifactLocation", () =>
        {
            string? relative = names.Within(place.File!);
            string? absolute = Path.IsPathRooted(place.File) ? FileUri(place.File) : place.File;
            json.WriteString("uri", relative is null ? absolute : Escape(relative));
            if (relative is not null)
                json.WriteString("uriBaseId", BaseId);
        });
        if (place.Line == 0)
            return;

        WriteObject(json, "region", () =>
        {
            json.WriteNumber("startLine", place.Line);
            json.WriteNumber("startColumn", Math.Max(place.Column, 1));
        });
    });
}
