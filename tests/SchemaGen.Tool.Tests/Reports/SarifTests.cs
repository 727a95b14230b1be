using System.Text.Json.Nodes;

namespace SchemaGen.Tool.Tests.Reports;

public class SarifTests : ToolTest
{
    [Fact]
    public void Every_result_has_a_rule_with_the_texts_that_GitHub_requires()
    {
        Folder.Write("a.xml", $"<r {Xsi} xsi:noNamespaceSchemaLocation='count.xsd' xsi:schemaLocation='urn:z'><n>x</n></r>");

        var run = RunOf("validate --format sarif --require-schema a.xml count.xsd missing.xml");

        var rules = run["tool"]["driver"]["rules"].AsArray();
        var results = run["results"].AsArray();
        Assert.Equal(["SG3044", "SG3008", "SG5040", "SG5041", "SG1202"], results.Select(result => (string)result["ruleId"]));
        Assert.All(results, result => Assert.Equal((string)result["ruleId"], (string)rules[(int)result["ruleIndex"]]["id"]));
        Assert.Equal("A resource does not exist", (string)rules[0]["shortDescription"]["text"]);
        Assert.StartsWith("A resource does not exist. Correct the path.", (string)rules[0]["fullDescription"]["text"]);
        Assert.StartsWith("Correct the path.", (string)rules[0]["help"]["text"]);
    }

    [Fact]
    public void Paths_start_at_the_source_root()
    {
        Folder.Write("repo/data/a.xml", "<r><n>x</n></r>");

        var run = RunOf("validate -s count.xsd --format sarif --source-root repo repo/data/a.xml");

        var result = run["results"][0];
        Assert.Equal("data/a.xml", UriOf(result["locations"][0]));
        Assert.EndsWith("/repo/", (string)run["originalUriBaseIds"]["SRCROOT"]["uri"]);
        Assert.Matches("^file:///.*/count.xsd$", UriOf(result["relatedLocations"][0]));
    }

    [Theory]
    [InlineData("--format sarif --source-root nowhere", "takes a folder")]
    [InlineData("--format json --source-root .", "needs --format sarif")]
    public void A_source_root_that_cannot_work_is_refused(string flags, string reason) =>
        Assert.Contains(reason, RunOn("<r/>", $"validate {flags}").Error);

    private static string UriOf(JsonNode location) => (string)location["physicalLocation"]["artifactLocation"]["uri"];

    private JsonNode RunOf(string line) => JsonNode.Parse(Run(line).Bytes)["runs"][0];
}
