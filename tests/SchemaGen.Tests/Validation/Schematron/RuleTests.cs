using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Tree;
using SchemaGen.Validation;
using static SchemaGen.Testing.TestRules;

namespace SchemaGen.Tests.Validation.Schematron;

public class RuleTests
{
    private static readonly string Positive =
        Rule("n", "<assert id='P' test='. > 0'>Not positive: <value-of select='.'/></assert>");

    [Fact]
    public void A_failed_assert_has_its_id_its_text_and_both_places()
    {
        string schema = Schema("<pattern><rule context='n'>\n  <assert id='P' test='. > 0'> The <name/>\n is <value-of select='.'/>. </assert></rule></pattern>");
        var set = SchemaSet.Parse(schema, new SchemaOptions { BaseUri = "rules.sch" });

        var finding = Assert.Single(set.Findings("<r><n>1</n>\n<n>-2</n></r>"));

        Assert.Equal(
            ("SG7001", "P", "The n is -2.", "/r/n[2]", 2),
            (finding.Code, finding.Rule, finding.Message, finding.Path, finding.Line));
        Assert.Equal(("rules.sch", 2), (finding.SchemaLocation.File, finding.SchemaLocation.Line));
    }

    [Theory]
    [InlineData("", "", XmlDiagnosticSeverity.Error)]
    [InlineData("", "flag='Warning'", XmlDiagnosticSeverity.Warning)]
    [InlineData("", "role='info'", XmlDiagnosticSeverity.Information)]
    [InlineData("role='warn'", "flag='other'", XmlDiagnosticSeverity.Warning)]
    [InlineData("flag='warning'", "flag='fatal'", XmlDiagnosticSeverity.Error)]
    public void A_flag_or_role_sets_the_severity(string ofRule, string ofReport, XmlDiagnosticSeverity expected)
    {
        var set = Rules($"<pattern><rule context='r' {ofRule}><report test='true()' {ofReport}/></rule></pattern>");

        var result = set.Validate("<r/>"u8.ToArray());

        Assert.Equal(("SG7002", expected), (result.Diagnostics.Single().Code, result.Diagnostics[0].Severity));
        Assert.Equal(expected != XmlDiagnosticSeverity.Error, result.IsValid);
    }

    [Theory]
    [InlineData("/", "/")]
    [InlineData("@k", "/r/a[1]/@k")]
    [InlineData("a[2]", "/r/a[2]")]
    [InlineData("a/text()", "/r/a[2]/text()")]
    [InlineData("comment()", "/r/comment()")]
    [InlineData("(a | b)[not(@k)]/text()", "/r/a[2]/text()")]
    [InlineData("*[ends-with(name(), 'b') and not(*)]", "/r/p:b")]
    [InlineData("*:b | f:none", "/r/p:b")]
    [InlineData("a[@k = current()/@k]", "/r/a[1]")]
    [InlineData("a[@k]/..", "/r")]
    public void A_context_matches_its_nodes(string context, string path) => Assert.Equal(
        path, Assert.Single(Rules(Rule(context, "<report test='true()'/>")).Findings(
            "<r><a k='1'/><a>t</a><!--c--><p:b xmlns:p='urn:p'/></r>")).Path);

    [Theory]
    [InlineData("<r/>", "")]
    [InlineData("<r><a/><a><b/></a></r>", "path count or report")]
    [InlineData("<r><a k='1'/></r>", "attribute union")]
    [InlineData("<r><c k='2'><d/></c></r>", "union")]
    [InlineData("<r><c><d>x</d></c></r>", "predicate")]
    public void Assertions_that_forbid_a_path_fire_only_where_it_is(string xml, string expected)
    {
        var set = Rules(Rule("r", """
            <assert test="not(a/b)">path</assert> <assert test="empty(a/@k)">attribute</assert> <assert test="count(a) le 1">count</assert>
            <assert test="not((a | c)/@k)">union</assert> <assert test="not(c/d[. = 'x'])">predicate</assert>
            <assert test="not(a/b) or c">or</assert> <report test="a/b and true()">report</report> <assert test="count(z) = 0">zero</assert>
            """));

        Assert.Equal(expected, string.Join(' ', set.Messages(xml)));
    }

    [Fact]
    public void An_assertion_that_needs_a_path_fires_without_it() => Assert.Equal(["one", "some"], Rules(Rule("r", """
        <assert test="not(a)"/><assert test="not(b)"/><assert test="not(c)"/><assert test="not(d)"/>
        <assert test="count(e) = 1">one</assert><report test="not(e)">some</report>
        """)).Messages("<r/>"));

    [Fact]
    public void An_error_in_one_test_is_reported_at_its_node_and_the_others_go_on()
    {
        var findings = Rules(Rule("n", "<assert test='xs:integer(.) > 0'/><report test='true()'>next</report>"))
            .Findings("<r><n>x</n></r>");

        Assert.Equal(
            [("SG7003", "FORG0001", "/r/n"), ("SG7002", null, "/r/n")],
            findings.Select(finding => (finding.Code, finding.Rule, finding.Path)));
    }

    [Fact]
    public void An_error_in_a_message_does_not_hide_the_assertion() => Assert.Equal(
        ["SG7001", "SG7003"], Rules(Rule("r", "<assert test='false()'>Bad <value-of select='1 div 0'/></assert>"))
            .Findings("<r/>")
            .Select(finding => finding.Code));

    [Fact]
    public void An_error_in_a_context_is_a_warning_and_no_match()
    {
        var finding = Assert.Single(Rules(Rule("r[. = true()]", "<assert test='false()'/>")).Findings("<r>x</r>"));

        Assert.Equal(("SG7003", XmlDiagnosticSeverity.Warning), (finding.Code, finding.Severity));
    }

    [Fact]
    public void A_variable_that_is_not_read_cannot_fail() =>
        Assert.Empty(Rules(Rule("r", "<let name='n' value='xs:integer(.)'/><assert test='not(@number) or $n > 0'/>")).Findings("<r>x</r>"));

    [Fact]
    public void Two_patterns_may_each_have_a_variable_of_one_name()
    {
        static string Pattern(string value) =>
            $"<pattern><let name='v' value='{value}'/><rule context='r'><report test='/r[$v]'><value-of select='$v'/></report></rule></pattern>";

        Assert.Equal(["1", "2"], Rules(Pattern("/r/@a") + Pattern("/r/@b")).Messages("<r a='1' b='2'/>"));
    }

    [Fact]
    public void A_parameter_replaces_only_its_whole_name() => Assert.Equal(["2 1"], Rules("""
        <pattern abstract="true" id="A"><rule context="$in"><report test="$n"><value-of select="$n_max, $n_max-1"/></report></rule></pattern>
        <pattern is-a="A"><param name="in" value="r"/><param name="n" value="1"/><param name="n_max " value="2"/></pattern>
        """).Messages("<r/>"));

    [Theory]
    [InlineData("..", "r")]
    [InlineData("name(..)", "r")]
    [InlineData("@*", "k")]
    [InlineData("@k", "v")]
    public void A_name_is_that_of_its_path_unless_that_would_say_nothing(string path, string expected) => Assert.Equal(
        [expected], Rules(Rule("n", $"<report test='.'><name path='{path}'/></report>")).Messages("<r><n k='v'/></r>"));

    [Fact]
    public void A_subject_moves_the_finding() =>
        Assert.Equal(
            "/r/@k", Rules(Rule("r", "<report test='@k' subject='@k'/>")).Findings("<r k='1'/>").Single().Path);

    [Theory]
    [InlineData("xslt", "1 Infinity")]
    [InlineData("xslt2", "1 2 INF")]
    public void The_binding_decides_how_values_are_shown(string binding, string expected) => Assert.Equal(
        [expected], Rules(
            Rule("r", "<report test='n'><value-of select='n'/> <value-of select='n[1] div 0'/></report>"), binding)
            .Messages("<r><n>1</n><n>2</n></r>"));

    [Theory]
    [InlineData(null, "a")]
    [InlineData("second", "b")]
    [InlineData("#ALL", "a b")]
    public void A_phase_chooses_the_patterns(string phase, string expected)
    {
        string schema = Schema("""
            <phase id="first"><active pattern="a"/></phase><phase id="second"><active pattern="b"/></phase>
            <pattern id="a"><let name="shared" value="'b'"/><rule context="r"><report test=".">a</report></rule></pattern>
            <pattern id="b"><rule context="r"><report test="."><value-of select="$shared"/></report></rule></pattern>
            """).Replace("queryBinding", "defaultPhase='first' queryBinding");

        Assert.Equal(
            expected, string.Join(' ', SchemaSet.Parse(schema, new SchemaOptions { Phase = phase }).Messages("<r/>")));
    }

    [Fact]
    public async Task Files_streams_and_trees_get_the_grammars_faults_and_then_the_rules()
    {
        const string Xml = "<r><n>0</n><x/></r>";
        using var folder = new TempFolder();
        string xsd = TestSchemas.Wrap("<xs:element name='r'><xs:complexType><xs:sequence><xs:element name='n'/></xs:sequence></xs:complexType></xs:element>");
        var set = SchemaSet.Load([folder.Write("a.xsd", xsd), folder.Write("a.sch", Schema(Positive))]);

        ValidationResult[] results =
        [
            set.ValidateFile(folder.Write("a.xml", Xml)),
            set.Validate(new MemoryStream(Encoding.UTF8.GetBytes(Xml))),
            await set.ValidateAsync(new MemoryStream(Encoding.UTF8.GetBytes(Xml))),
            set.Validate(DomDocument.Parse(Xml)),
        ];

        Assert.All(
            results,
            result => Assert.Equal(["SG3004", "SG7001"], result.Diagnostics.Select(diagnostic => diagnostic.Code)));
    }

    [Fact]
    public void An_inner_element_is_checked_alone_but_sees_its_document()
    {
        var document = DomDocument.Parse("<r max='1'><n>2</n><n>3</n></r>");

        var result = Rules(Rule("n", "<assert test='. &lt;= /r/@max'/>")).Validate(document.Root.LastElement);

        Assert.Equal("/r/n[2]", Assert.Single(result.Diagnostics).Path);
    }

    [Fact]
    public void An_element_in_no_document_is_checked_as_the_root_of_one()
    {
        var root = new DomElement("r");
        root.Append(new DomElement("n", "0"));

        Assert.Equal("/r/n", Rules(Rule("/r/n", "<assert test='/r/n > 0'/>")).Validate(root).Diagnostics.Single().Path);
    }

    [Fact]
    public void Validation_without_a_tree_refuses_rules_unless_told_to_skip_them()
    {
        var set = SchemaSet.Combine(SchemaSet.Parse(TestSchemas.Wrap("<xs:element name='n'/>")), Rules(Positive));

        Assert.Equal("SG7004", Assert.Throws<SchemaGenException>(() => set.CreateValidator()).Diagnostics[0].Code);
        Assert.Empty(set.Findings("<n>0</n>", new ValidationOptions { SkipRules = true }));
    }

    [Fact]
    public void The_list_ends_at_the_limit_on_errors()
    {
        var result = Rules(Positive)
            .Validate("<r><n>0</n><n>0</n><n>0</n></r>"u8.ToArray(), new ValidationOptions { MaxErrors = 2 });

        Assert.Equal((2, true), (result.Diagnostics.Count, result.IsTruncated));
    }

    [Fact]
    public void Threads_share_a_set()
    {
        var set = Rules(
            "<let name='all' value='sum(//n)'/>" + Rule("r", "<report test='.'><value-of select='$all'/></report>"));

        Parallel.For(0, 200, i => Assert.Equal([$"{i + 1}"], set.Messages($"<r><n>{i}</n><n>1</n></r>")));
    }

    [Fact]
    public void The_caller_gives_the_implicit_time_zone()
    {
        var set = Rules(Rule("r", "<assert test=\"xs:dateTime(.) = xs:dateTime('2026-01-01T00:00:00Z')\"/>"));

        Assert.Empty(set.Findings(
            "<r>2026-01-01T02:00:00</r>", new ValidationOptions { ImplicitTimeZone = TimeSpan.FromHours(2) }));
        Assert.Single(set.Findings("<r>2026-01-01T02:00:00</r>"));
    }
}
