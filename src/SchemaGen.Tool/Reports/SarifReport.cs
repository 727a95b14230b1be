using System.Text.Json;
using SchemaGen.Diagnostics;
using SchemaGen.Tool.Files;

namespace SchemaGen.Tool.Reports;

/// <summary>A log in SARIF 2.1.0, the OASIS format that code scanning services read. Section numbers are those of its specification.</summary>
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

    private static string Escape(string path) => string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    private static string FileUri(string path) => path switch
    {
        [_, ':', '\\', ..] => $"file:///{path[..2]}{Escape(path[2..])}",
        ['\\', '\\', ..] => $"file:{Escape(path)}",
        _ => $"file://{Escape(path)}",
    };

    private void WriteRun(Utf8JsonWriter json, ExitCode exitCode)
    {
        var findings = SetUp.Concat(Files.SelectMany(file => file.Findings)).ToList();
        WriteObject(json, "tool", () => WriteObject(json, "driver", () =>
        {
            json.WriteString("name", "schemagen");
            json.WriteString("version", typeof(SarifReport).Assembly.GetName().Version!.ToString(3));
            var codes = findings.Select(finding => finding.Code).OfType<string>().Distinct().Order(StringComparer.Ordinal);
            WriteObjects(json, "rules", codes, code => json.WriteString("id", code));
        }));
        WriteObjects(json, "invocations", [exitCode], code =>
        {
            json.WriteBoolean("executionSuccessful", code != ExitCode.BadCall);
            json.WriteNumber("exitCode", (int)code);
        });
        WriteObject(json, "originalUriBaseIds", () => WriteObject(json, BaseId, () => json.WriteString("uri", FileUri(names.Folder).TrimEnd('/') + "/")));
        json.WriteString("columnKind", "utf16CodeUnits");
        WriteObjects(json, "results", findings, finding => WriteResult(json, finding));
    }

    private void WriteResult(Utf8JsonWriter json, Finding finding)
    {
        if (finding.Code is not null)
            json.WriteString("ruleId", finding.Code);
        json.WriteString("level", finding.Severity);
        WriteObject(json, "message", () => json.WriteString("text", Literal(finding.Message)));
        WriteObjects<XmlLocation>(json, "locations", finding.Location.File is null ? [] : [finding.Location], place =>
        {
            WritePlace(json, place);
            if (finding.Path is not null)
                WriteObjects(json, "logicalLocations", [finding.Path], path => json.WriteString("fullyQualifiedName", path));
        });
        if (finding.SchemaLocation.File is null)
            return;

        WriteObjects(json, "relatedLocations", [finding.SchemaLocation], place =>
        {
            WritePlace(json, place);
            WriteObject(json, "message", () => json.WriteString("text", "The schema states the rule here."));
        });
    }

    private void WritePlace(Utf8JsonWriter json, XmlLocation place) => WriteObject(json, "physicalLocation", () =>
    {
        WriteObject(json, "artifactLocation", () =>
        {
            string? relative = names.Within(place.File!);
            json.WriteString("uri", relative is not null ? Escape(relative) : Path.IsPathRooted(place.File) ? FileUri(place.File) : place.File);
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
