using SchemaGen.Diagnostics;
using SchemaGen.Validation;
using SchemaGen.XPath;
using static SchemaGen.Testing.Bounded;
using static SchemaGen.Testing.TestRules;

namespace SchemaGen.Limits.Tests;

public class RuleTests
{
    [Theory]
    [InlineData("<xsl:sequence select='f:f($n)'/>", "recur")]
    [InlineData("<xsl:sequence select='f:f(concat($n, $n))'/>", "MaxMemory")]
    [InlineData("<xsl:sequence select='f:f(($n, $n))'/>", "MaxSequenceLength")]
    [InlineData("<xsl:variable name='t'><e><xsl:copy-of select='$n, $n'/></e></xsl:variable><xsl:sequence select='f:f($t)'/>", "MaxMemory")]
    [InlineData("<xsl:for-each select='1 to 900000'><e/></xsl:for-each>", "MaxMemory")]
    public void A_function_that_grows_without_end_is_stopped(string body, string named)
    {
        var set = Rules($"<xsl:function name='f:f'><xsl:param name='n'/>{body}</xsl:function>" + Rule("r", "<assert test='f:f(name())'/>"));

        var refusal = Assert.Single(Run(() => set.Findings("<r/>")));

        Assert.Equal(("SG1805", XmlDiagnosticSeverity.Error), (refusal.Code, refusal.Severity));
        Assert.Contains(named, refusal.Message, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void The_work_of_all_rules_on_a_document_counts_together()
    {
        var set = Rules(Rule("n", "<assert test='count(preceding-sibling::n) >= 0'/>"));
        var options = new ValidationOptions { XPathLimits = new XPathLimits { MaxSteps = 1000 } };

        Assert.Contains("MaxSteps", Assert.Single(Run(() => set.Findings($"<r>{Repeat("<n/>", 20_000)}</r>", options))).Message);
        Assert.Empty(set.Findings("<r><n/></r>", options));
    }

    [Fact]
    public void A_value_from_the_root_is_computed_once_however_many_nodes_use_it()
    {
        var set = Rules(Rule("n", "<let name='k' value='/r/@k'/><assert test='count(//n[@k = $k]) = 0'/>"));
        var options = new ValidationOptions { XPathLimits = new XPathLimits { MaxSteps = 1000 } };

        Assert.Empty(Run(() => set.Findings($"<r k='1'>{Repeat("<n/>", 50_000)}</r>", options)));
    }

    [Fact]
    public void Warnings_do_not_fill_the_memory()
    {
        var set = Rules(Rule("n", "<report test='.' role='warning'><value-of select='/r/@long'/></report>"));

        var findings = Run(() => set.Findings($"<r long='{new string('x', 100_000)}'>{Repeat("<n/>", 50_000)}</r>"));

        Assert.Contains("MaxMemory", findings[^1].Message);
    }

    [Theory]
    [InlineData("extensions", "SchemaOptions.Max")]
    [InlineData("chain", "SchemaOptions.MaxDepth")]
    [InlineData("instructions", "SchemaOptions.MaxDepth")]
    [InlineData("parameters", "SchemaOptions.MaxSteps")]
    [InlineData("variables", "stack")]
    public void A_schema_that_multiplies_or_nests_too_far_is_refused(string kind, string named)
    {
        static string Extending(int count, int times) =>
            $"<pattern>{Numbered(count, i => $"<rule abstract='true' id='a{i}'>{Repeat($"<extends rule='a{i + 1}'/>", times)}</rule>")}"
            + $"<rule abstract='true' id='a{count}'><assert test='.'/></rule><rule context='r'><extends rule='a0'/></rule></pattern>";

        string content = kind switch
        {
            "extensions" => Extending(40, 2),
            "chain" => Extending(5000, 1),
            "instructions" => $"<xsl:function name='f:f'>{Repeat("<xsl:if test='1'>", 900)}{Repeat("</xsl:if>", 900)}</xsl:function>",
            "parameters" => $"<pattern abstract='true' id='a'><rule context='r'><assert test='{Repeat("$p,", 10_000)}1'/></rule></pattern>"
                + $"<pattern is-a='a'><param name='p' value='{Repeat("a,", 10_000)}1'/></pattern>",
            _ => Numbered(20_000, i => $"<let name='v{i}' value='$v{i + 1}'/>") + "<let name='v20000' value='.'/>",
        };

        var refusal = Assert.Throws<SchemaGenException>(() => Run(() => Rules(content)));

        Assert.Contains(refusal.Diagnostics, fault => fault.Message.Contains(named));
    }
}
