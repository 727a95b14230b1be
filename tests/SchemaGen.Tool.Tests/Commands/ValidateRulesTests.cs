using System.Xml.Linq;
using static SchemaGen.Testing.TestRules;

namespace SchemaGen.Tool.Tests.Commands;

public class ValidateRulesTests : ToolTest
{
    public ValidateRulesTests() => Folder.Write("rules.sch", Schema("""
        <phase id="notes"><active pattern="b"/></phase>
        <pattern id="a"><rule context="n"><assert id="P" test=". > 0">Not positive; set ReadOptions.Encoding</assert></rule></pattern>
        <pattern id="b"><rule context="r"><report role="info" test="n">Has numbers</report></rule></pattern>
        """));

    [Fact]
    public void Rules_apply_beside_an_XML_Schema_with_their_own_words_and_severity()
    {
        var outcome = RunOn("<r><n>0</n></r>", "validate -s count.xsd -s rules.sch");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(
            ["a.xml(1,1): info SG7002: Has numbers (at /r)", "a.xml(1,4): error SG7001: Not positive; set ReadOptions.Encoding (at /r/n)"],
            outcome.Lines);
    }

    [Theory]
    [InlineData("notes", 0)]
    [InlineData("#ALL", 1)]
    [InlineData("none", 2)]
    public void A_phase_chooses_the_patterns(string phase, int exitCode) =>
        Assert.Equal(exitCode, RunOn("<r><n>0</n></r>", $"validate -s rules.sch --phase {phase}").ExitCode);

    [Fact]
    public void The_SVRL_report_lists_each_rule_that_fired()
    {
        var outcome = RunOn("<r><n>1</n><n>0</n></r>", "validate -s rules.sch --format svrl");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(
            "active-pattern fired-rule fired-rule failed-assert active-pattern fired-rule successful-report",
            string.Join(' ', XDocument.Parse(outcome.Out).Root.Elements().Skip(1).Select(element => element.Name.LocalName)));
    }

    [Theory]
    [InlineData("validate --format svrl")]
    [InlineData("validate -s rules.sch --format svrl count.xsd")]
    public void An_SVRL_report_needs_a_schema_and_one_document(string command)
    {
        var outcome = RunOn("<r/>", command);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains("--format svrl", outcome.Error);
    }
}
