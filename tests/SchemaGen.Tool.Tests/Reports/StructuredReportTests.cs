using System.Text.Json.Nodes;

namespace SchemaGen.Tool.Tests.Reports;

public class StructuredReportTests : ToolTest
{
    private const string Awkward = "<r>\n<n>\"\\ {0} [a](b) é</n></r>";

    [Fact]
    public void Json_has_a_verdict_for_each_file_and_all_of_each_diagnostic()
    {
        Folder.Write("good.xml", "<r/>");

        var outcome = RunOn(Awkward, "validate -s count.xsd --format json good.xml none.xml");

        var files = JsonNode.Parse(outcome.Bytes)["files"].AsArray();
        Assert.Equal(
            ["good.xml valid true schema", "none.xml unreadable false ", "a.xml invalid false schema"],
            files.Select(file => $"{file["file"]} {file["verdict"]} {file["ok"]} {file["checkedBy"]}"));
        var fault = Assert.Single(files[2]["diagnostics"].AsArray());
        Assert.Equal("error a.xml 2 4 /r/n[1] count.xsd", $"{fault["severity"]} {fault["file"]} {fault["line"]} {fault["column"]} {fault["path"]} {fault["schema"]["file"]}");
        Assert.Contains("'\"\\ {0} [a](b) é'", (string)fault["message"]);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public void Json_reports_a_bad_schema_too()
    {
        var report = JsonNode.Parse(RunOn("<r/>", "validate -s none.xsd --format json").Bytes);

        Assert.Equal((2, "SG1202", 0), ((int)report["exitCode"], (string)report["diagnostics"][0]["code"], report["files"].AsArray().Count));
    }

    [Fact]
    public void Sarif_has_escaped_uris_and_literal_messages()
    {
        Folder.Write("in/é #1%.xml", Awkward);

        Run("validate -s count.xsd --format sarif -o log.sarif in/*.xml");

        var log = JsonNode.Parse(Read("log.sarif"));
        var (run, result) = (log["runs"][0], Assert.Single(log["runs"][0]["results"].AsArray()));
        var place = result["locations"][0]["physicalLocation"];
        Assert.Equal("2.1.0 error", $"{log["version"]} {result["level"]}");
        Assert.Equal((string)run["tool"]["driver"]["rules"][0]["id"], (string)result["ruleId"]);
        Assert.Equal("in/%C3%A9%20%231%25.xml 2 4", $"{place["artifactLocation"]["uri"]} {place["region"]["startLine"]} {place["region"]["startColumn"]}");
        Assert.Equal(Folder.Root + Path.DirectorySeparatorChar, new Uri((string)run["originalUriBaseIds"]["SRCROOT"]["uri"]).LocalPath);
        Assert.Contains("""'"\\ {{0}} \[a\](b) é'""", (string)result["message"]["text"]);
    }

    [Fact]
    public void Sarif_of_a_valid_document_has_no_results() =>
        Assert.Empty(JsonNode.Parse(RunOn("<r/>", "validate -s count.xsd --format sarif").Bytes)["runs"][0]["results"].AsArray());
}
