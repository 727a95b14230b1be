using System.Text.Json;
using SchemaGen.Diagnostics;
using SchemaGen.Tool.Files;

namespace SchemaGen.Tool.Reports;

/// <summary>The tool's own JSON. Every member is always there, and null where it is not known.</summary>
internal sealed class JsonReport(Stream output, FileNames names) : StructuredReport(output)
{
    protected override void Write(Utf8JsonWriter json, ExitCode exitCode)
    {
        json.WriteStartObject();
        json.WriteNumber("exitCode", (int)exitCode);
        WriteFindings(json, SetUp);
        WriteObjects(json, "files", Files, file =>
        {
            json.WriteString("file", names.Shown(file.Path));
            json.WriteBoolean("ok", file.Verdict.ExitCode == ExitCode.Success);
            json.WriteString("verdict", file.Verdict.Name);
            json.WriteString(
                "checkedBy",
                file.Basis is null ? null : JsonNamingPolicy.KebabCaseLower.ConvertName(file.Basis.Kind.ToString()));
            json.WriteStartArray("schemas");
            foreach (string schema in file.Basis?.Files ?? [])
                json.WriteStringValue(names.Shown(schema));
            json.WriteEndArray();
            json.WriteBoolean("truncated", file.IsTruncated);
            WriteFindings(json, file.Findings);
        });
        json.WriteEndObject();
    }

    private static void WriteCount(Utf8JsonWriter json, string name, int value)
    {
        if (value > 0)
            json.WriteNumber(name, value);
        else
            json.WriteNull(name);
    }

    private void WriteFindings(Utf8JsonWriter json, IReadOnlyList<Finding> findings) =>
        WriteObjects(json, "diagnostics", findings, finding =>
        {
            json.WriteString("code", finding.Code);
            json.WriteString("severity", finding.Severity);
            json.WriteString("message", finding.Message);
            WritePlace(json, finding.Location);
            json.WriteString("path", finding.Path);
            json.WriteString("rule", finding.Rule);
            if (finding.SchemaLocation.File is null)
                json.WriteNull("schema");
            else
                WriteObject(json, "schema", () => WritePlace(json, finding.SchemaLocation));
        });

    private void WritePlace(Utf8JsonWriter json, XmlLocation place)
    {
        json.WriteString("file", place.File is null ? null : names.Shown(place.File));
        WriteCount(json, "line", place.Line);
        WriteCount(json, "column", place.Column);
    }
}
