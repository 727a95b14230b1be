using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Validation;
using static SchemaGen.Testing.TestRules;

namespace SchemaGen.Tests.Validation.Schematron;

public class RuleLoadingTests
{
    [Theory]
    [InlineData("<pattern>\n<rule context='r'><asert test='1'/></rule></pattern>", "SG2401", "Did you mean 'assert'")]
    [InlineData("<pattern>\n<rule><assert test='1'/></rule></pattern>", "SG2401", "'context'")]
    [InlineData("<pattern>\n<rule xmlns='' context='r'/></pattern>", "SG2401", "rule")]
    [InlineData("<pattern>\n<rule context='r' visit-each='*'/></pattern>", "SG2402", "'visit-each'")]
    [InlineData("\n<xsl:template match='r'/>", "SG2402", "'match'")]
    [InlineData("\n<xsl:strip-space elements='*'/>", "SG2402", "'xsl:strip-space'")]
    [InlineData("<xsl:function name='f:a'>\n<xsl:apply-templates/></xsl:function>", "SG2402", "'xsl:apply-templates'")]
    [InlineData("\n<let name='v' value=\"unparsed-text('a')\"/>", "SG2402", "'unparsed-text'")]
    [InlineData("\n<pattern is-a='none'/>", "SG2403", "'none'")]
    [InlineData("<pattern><rule context='r'>\n<extends rule='none'/></rule></pattern>", "SG2403", "'none'")]
    [InlineData("<xsl:function name='f:a'/>\n<xsl:function name='f:a'/>", "SG2404", "'f:a'")]
    [InlineData("<pattern><rule abstract='true' id='a'>\n<extends rule='a'/></rule><rule context='r'><extends rule='a'/></rule></pattern>", "SG2405", "'a'")]
    [InlineData("\n<let name='a' value='$b'/><let name='b' value='$a'/>", "SG2405", "'a'")]
    [InlineData("<pattern>\n<rule context='a = b'/></pattern>", "SG2406", "'a = b'")]
    [InlineData("<pattern><rule context='r'><assert\ntest='1 +'/></rule></pattern>", "SG1801", "character")]
    [InlineData("<pattern><rule context='r'><assert\ntest='f:none()'/></rule></pattern>", "SG1802", "none")]
    [InlineData("\n<include href='none.sch'/>", "SG1202", "none.sch")]
    public void A_fault_is_refused_by_name_at_its_line(string content, string code, string named)
    {
        var refusal = Assert.Throws<SchemaGenException>(() => Rules(content));

        var fault =
            Assert.Single(refusal.Diagnostics, diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error);
        Assert.Equal((code, 2), (fault.Code, fault.Line));
        Assert.Contains(named, fault.Message);
    }

    [Fact]
    public void An_unknown_binding_or_phase_is_refused()
    {
        var options = new SchemaOptions { Phase = "late" };

        Assert.Contains("'stx'", Assert.Throws<SchemaGenException>(() => Rules(Rule("r", ""), "stx")).Message);
        Assert.Contains(
            "'early'",
            Assert.Throws<SchemaGenException>(() => SchemaSet.Parse(Schema("<phase id='early'/>"), options)).Message);
    }

    [Fact]
    public void An_undefined_key_is_a_warning_until_a_document_reaches_it()
    {
        var set = Rules(Rule("r", "<assert test=\"not(@k) or key('none', @k)\"/>"));

        Assert.Equal("SG2403", Assert.Single(set.Warnings).Code);
        Assert.Empty(set.Findings("<r/>"));
        Assert.Equal("XTDE1260", set.Findings("<r k='1'/>").Single().Rule);
    }

    [Fact]
    public void A_whole_folder_loads_each_rule_once()
    {
        using var folder = new TempFolder();
        string[] files =
        [
            folder.Write(
                "parts/a.sch",
                $"<pattern {Namespaces}><rule context='r'><report test='.'>fragment</report></rule></pattern>"),
            folder.Write(
                "parts/b.sch",
                Schema("<pattern id='p'><rule context='r'><report test='.'>by id</report></rule></pattern>" + Rule(
                    "r", "<report test='.'/>"))),
            folder.Write("main.sch", Schema("<include href='parts/a.sch'/><include href='parts/b.sch#p'/>")),
        ];

        Assert.Equal(["fragment", "by id"], SchemaSet.Load(files).Messages("<r/>"));
        Assert.Equal("SG2401", Assert.Throws<SchemaGenException>(() => SchemaSet.Load(files[0])).Diagnostics[0].Code);
    }

    [Fact]
    public void A_stylesheet_of_functions_can_be_included()
    {
        using var folder = new TempFolder();
        folder.Write("lib.xsl", $"<xsl:stylesheet {Namespaces} xmlns:g='urn:f'><xsl:function name='g:one'><xsl:sequence select='1'/></xsl:function></xsl:stylesheet>");
        string entry = folder.Write(
            "a.sch", Schema("<xsl:include href='lib.xsl'/>" + Rule("r", "<report test='f:one()'>called</report>")));

        Assert.Equal(["called"], SchemaSet.Load(entry).Messages("<r/>"));
    }

    [Theory]
    [InlineData("document('lists/codes.xml')")]
    [InlineData("doc(resolve-uri('lists/codes.xml', static-base-uri()))")]
    [InlineData("doc(concat($folder, 'codes.xml'))")]
    public void A_file_that_the_rules_name_is_read_when_they_load(string call)
    {
        using var folder = new TempFolder();
        string codes = folder.Write("lists/codes.xml", "<!DOCTYPE l [<!ENTITY e 'EUR'>]><l><c>&e;</c></l>");
        var set = SchemaSet.Load(folder.Write(
            "a.sch",
            Schema("<let name='folder' value=\"'lists/'\"/>" + Rule("r", $"<assert test=\". = {call}/l/c\"/>"))));
        File.Delete(codes);

        Assert.Empty(set.Findings("<r>EUR</r>"));
        Assert.Equal("SG7001", set.Findings("<r>USD</r>").Single().Code);
    }

    [Theory]
    [InlineData("<pattern><rule context='r'><report test='document(@href)/other'/></rule></pattern>")]
    [InlineData("<pattern><rule context='r'><report test='doc(string(@href))/other'/></rule></pattern>")]
    [InlineData("<pattern documents='/r/@href'><rule context='other'><report test='.'/></rule></pattern>")]
    public void A_document_opens_a_file_only_through_the_callers_resolver(string pattern)
    {
        using var folder = new TempFolder();
        folder.Write("other.xml", "<other/>");
        string document = folder.Write("in.xml", "<r href='other.xml'/>");
        var set = SchemaSet.Load(folder.Write("a.sch", Schema(pattern)));
        var allowed =
            new ValidationOptions { Read = new ReadOptions { Resolver = ResourceResolver.Files(folder.Root) } };

        var refusal = Assert.Single(set.ValidateFile(document).Diagnostics);

        Assert.Equal(("SG7003", "FODC0002"), (refusal.Code, refusal.Rule));
        Assert.Contains("Read.Resolver", refusal.Message);
        Assert.Equal("SG7002", set.ValidateFile(document, allowed).Diagnostics.Single().Code);
    }

    [Fact]
    public void A_document_cannot_learn_whether_a_file_exists()
    {
        using var folder = new TempFolder();
        var set = SchemaSet.Load(folder.Write("a.sch", Schema(Rule("r", "<report test='doc-available(@href)'/>"))));

        Assert.Empty(set.Findings($"<r href='{folder.Write("other.xml", "<other/>")}'/>"));
    }
}
