namespace SchemaGen.Tool.Tests.Commands;

public class ValidateTests : ToolTest
{
    private const string Ambiguous = """
        <xs:element name="r"><xs:complexType><xs:sequence>
          <xs:element name="n" minOccurs="0"/><xs:element name="n" minOccurs="0"/>
        </xs:sequence></xs:complexType></xs:element>
        """;

    private const string Widening = """
        <xs:complexType name="Base"><xs:sequence><xs:element name="n"/></xs:sequence></xs:complexType>
        <xs:element name="r"><xs:complexType><xs:complexContent><xs:restriction base="Base">
          <xs:sequence><xs:element name="n" minOccurs="0"/></xs:sequence>
        </xs:restriction></xs:complexContent></xs:complexType></xs:element>
        """;

    [Theory]
    [InlineData("<r/>", "-s count.xsd", 0, "valid (by count.xsd)")]
    [InlineData("<r>1</r>", "-s count.xsd", 1, "invalid (by count.xsd), 1 error")]
    [InlineData("<r>", "-s count.xsd", 1, "ill-formed, 1 error")]
    [InlineData("<r>&e;</r>", "-s r.dtd", 0, "valid (by r.dtd)")]
    [InlineData("<r>&e;</r>", "-s r.dtd --xinclude", 0, "valid (by r.dtd)")]
    [InlineData("<!DOCTYPE r SYSTEM 'r.dtd'><r>&e;</r>", "", 0, "valid (by its DOCTYPE)")]
    [InlineData("<!DOCTYPE r SYSTEM 'r.dtd'><r><r/></r>", "", 1, "invalid (by its DOCTYPE), 1 error")]
    [InlineData("<!DOCTYPE r SYSTEM 'r.dtd'><r><r/></r>", "--well-formed-only", 0, "well-formed (not validated)")]
    [InlineData("<!DOCTYPE r SYSTEM 'none.dtd'><r/>", "", 1, "incomplete (by its DOCTYPE), 1 error")]
    [InlineData($"<r {Xsi} xsi:noNamespaceSchemaLocation='count.xsd'/>", "", 0, "valid (by its schema hints: count.xsd)")]
    [InlineData($"<r {Xsi} xsi:noNamespaceSchemaLocation='count.xsd'>1</r>", "", 1, "invalid (by its schema hints: count.xsd), 1 error")]
    [InlineData($"<r {Xsi} xsi:noNamespaceSchemaLocation='bad.xsd'/>", "", 2, "bad-schema (by its schema hints: bad.xsd), 1 error")]
    [InlineData($"<r {Xsi} xsi:noNamespaceSchemaLocation='bad.xsd'/>", "-s count.xsd", 0, "valid (by count.xsd)")]
    [InlineData("<any/>", "", 0, "well-formed (not validated: no --schema, DTD or schema hint)")]
    [InlineData("<a></b>", "", 1, "ill-formed, 1 error")]
    [InlineData("", "", 1, "ill-formed, 1 error")]
    [InlineData("<a:b/>", "--no-namespaces", 0, "well-formed (not validated: no --schema, DTD or schema hint)")]
    [InlineData("<r><n/><n/><n/></r>", "-s count.xsd --max-errors 2", 1, "invalid (by count.xsd), 2 errors; there may be more, past --max-errors")]
    public void The_verdict_says_what_judged_the_document(string xml, string flags, int exitCode, string verdict)
    {
        Folder.Write("r.dtd", "<!ELEMENT r (#PCDATA)><!ENTITY e 'text'>");
        Folder.Write("bad.xsd", TestSchemas.Wrap("<xs:element name='r' type='none'/>"));

        var outcome = RunOn(xml, $"validate {flags}");

        Assert.Equal((exitCode, $"a.xml: {verdict}\n"), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public void A_doctype_comes_before_hints()
    {
        var outcome = RunOn($"<!DOCTYPE r [<!ELEMENT r EMPTY>]><r {Xsi} xsi:noNamespaceSchemaLocation='count.xsd'/>", "validate");

        Assert.StartsWith("a.xml: invalid (by its DOCTYPE)", outcome.Error);
    }

    [Fact]
    public void Piped_output_is_one_msbuild_line_for_each_diagnostic()
    {
        var outcome = RunOn("<r>\n<n>a\nb</n>\n  <x/></r>", "validate -s count.xsd");

        Assert.Collection(
            outcome.Lines,
            line => Assert.Matches(@"^a\.xml\(2,4\): error SG3\d+: .* \(at /r/n\[1\]\)$", line),
            line => Assert.StartsWith("a.xml(4,3): error SG3004: ", line));
    }

    [Fact]
    public void Quiet_leaves_out_the_verdicts()
    {
        var outcome = RunOn("<r>1</r>", "validate -q -s count.xsd");

        Assert.Equal((1, ""), (outcome.Lines.Length, outcome.Error));
    }

    [Fact]
    public void A_missing_file_gives_2_and_the_others_are_still_judged()
    {
        var outcome = RunOn("<r>", "validate none.xml");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal("none.xml: error SG1202: The file 'none.xml' does not exist", outcome.Lines[0]);
        Assert.EndsWith("2 files: 1 ill-formed, 1 unreadable\n", outcome.Error);
    }

    [Theory]
    [InlineData("-s none.xsd", "none.xsd: error SG1202")]
    [InlineData("-s a.xml", "a.xml(1,1): error SG2")]
    [InlineData("--catalog count.xsd", "count.xsd(1,1): error SG1204")]
    public void A_bad_schema_or_catalog_gives_2(string flags, string start)
    {
        var outcome = RunOn("<r/>", $"validate {flags}");

        Assert.Equal(2, outcome.ExitCode);
        Assert.StartsWith(start, Assert.Single(outcome.Lines));
    }

    [Fact]
    public void Several_schemas_are_one_set()
    {
        Folder.Write("b.xsd", TestSchemas.Wrap("<xs:element name='b'/>"));
        Folder.Write("b.xml", "<b/>");

        Assert.Equal(0, RunOn("<r/>", "validate -s count.xsd --schema b.xsd b.xml").ExitCode);
    }

    [Theory]
    [InlineData(Ambiguous, "ambiguous-content", "invalid-restriction")]
    [InlineData(Widening, "invalid-restriction", "ambiguous-content")]
    public void A_fault_of_a_schema_can_be_lowered_to_a_warning(string definitions, string fault, string other)
    {
        Folder.Write("s.xsd", TestSchemas.Wrap(definitions));

        var given = RunOn("<r/>", $"validate -s s.xsd --warn {fault}");
        var hinted = RunOn($"<r {Xsi} xsi:noNamespaceSchemaLocation='s.xsd'/>", $"validate --warn {fault}");
        var strict = RunOn("<r/>", $"validate -s s.xsd --warn {other}");

        Assert.Equal((0, 0, 2), (given.ExitCode, hinted.ExitCode, strict.ExitCode));
        Assert.Contains("warning SG2", given.Out);
        Assert.Contains("add --warn all", strict.Out);
        Assert.Equal(0, RunOn("<r/>", "validate -s s.xsd --warn all").ExitCode);
        Assert.Equal((0, 2), (Run($"generate s.xsd -o out --warn {fault}").ExitCode, Run("generate s.xsd -o out").ExitCode));
    }

    [Fact]
    public void Reports_come_in_the_order_of_the_call_whichever_file_is_done_first()
    {
        Folder.Write("slow.xml", $"<r>{string.Concat(Enumerable.Repeat("<n>1</n>", 200_000))}<x/></r>");
        string[] names = [.. Enumerable.Range(10, 30).Select(number => Path.Combine("in", number < 25 ? "a" : "b", $"{number}.xml"))];
        foreach (string name in names.Reverse())
            Folder.Write(name, "<x/>");
        Folder.Write("in/other.txt", "<x/>");

        var outcome = Run("validate -s count.xsd --jobs 8 slow.xml", Path.Combine("in", "**", "*.xml"), "slow.xml");

        Assert.Equal(["slow.xml", .. names], outcome.Lines.Select(line => line[..line.IndexOf('(')]));
    }

    [Fact]
    public void Standard_input_is_judged_by_its_own_doctype()
    {
        Input = new Pipe("<!DOCTYPE r [<!ELEMENT r EMPTY>]>\n<r>text</r>");

        var outcome = Run("validate -");

        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith("<stdin>(2,4): error SG3", outcome.Out);
    }

    [Fact]
    public void An_included_fault_is_shown_in_its_own_file()
    {
        Folder.Write("part.xml", "\n<n>x</n>");

        var outcome = RunOn($"<r {XInclude}><xi:include href='part.xml'/></r>", "validate -s count.xsd --xinclude --no-xinclude-fixup");

        Assert.StartsWith("part.xml(2,4): error SG3", Assert.Single(outcome.Lines));
    }

    [Fact]
    public void A_failed_inclusion_is_reported_once()
    {
        var outcome = RunOn($"<r {XInclude}><xi:include href='none.xml'/></r>", "validate --xinclude");

        Assert.Equal((1, "a.xml: incomplete, 1 error\n"), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public void The_report_can_go_to_a_file()
    {
        var outcome = RunOn("<x/>", "validate -s count.xsd -o report.txt");

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Out));
        Assert.StartsWith("a.xml(1,1): error SG3", Read("report.txt"));
    }
}
