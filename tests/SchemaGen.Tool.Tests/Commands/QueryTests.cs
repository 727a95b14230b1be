namespace SchemaGen.Tool.Tests.Commands;

public class QueryTests : ToolTest
{
    private const string Order = "<order xmlns='urn:o' xmlns:c='urn:c'><line><c:price>0.1</c:price></line><line><c:price>0.2</c:price></line></order>";

    public QueryTests() => Folder.Write("a.xml", Order);

    [Fact]
    public void The_namespaces_of_the_root_are_known()
    {
        var outcome = Run("query", "sum(/order/line/xs:decimal(c:price))", "a.xml");

        Assert.Equal((0, "0.3\n", ""), (outcome.ExitCode, outcome.Out, outcome.Error));
    }

    [Fact]
    public void An_element_is_printed_as_XML_and_other_items_as_their_values() =>
        Assert.Equal(
            ["<c:price xmlns:c=\"urn:c\">0.1</c:price>", "0.1", "0.2"], Run(
                "query", "(//c:price)[1], //text()", "a.xml").Lines);

    [Fact]
    public void Flags_give_prefixes_variables_and_the_time_zone() => Assert.Equal(
        ["2", "0", "a=b", "PT1H"],
        Run(
            "query", "count(//o:line), count(//line), $v, implicit-timezone()", "a.xml", "-n", "o=urn:o", "-n", "=",
            "--variable", "v=a=b", "--timezone", "+01:00")
            .Lines);

    [Fact]
    public void With_several_files_each_item_names_its_own_and_a_fault_stops_only_that_file()
    {
        Folder.Write("b.xml", "<n>x</n>");
        Folder.Write("c.xml", "<n>3</n>");

        var outcome = Run("query", "xs:decimal((//text())[1])", "*.xml");

        Assert.Equal((1, "a.xml: 0.1\nc.xml: 3\n"), (outcome.ExitCode, outcome.Out));
        Assert.Equal("b.xml: error SG1804: 'x' is not a valid xs:decimal [FORG0001]\n", outcome.Error);
    }

    [Fact]
    public void A_wrong_expression_is_a_wrong_call()
    {
        var outcome = Run("query", "line[", "a.xml");

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.StartsWith("schemagen: error SG1801: ", outcome.Error);
    }

    [Fact]
    public void Doc_reads_only_what_the_document_may_read()
    {
        Folder.Write("in/b.xml", "<b/>");
        Folder.Write("in/codes.xml", "<c>A</c>");

        Assert.Equal("A\n", Run("query", "string(doc('codes.xml'))", "in/b.xml").Out);
        Assert.Contains("--allow", Run("query", "doc('../a.xml')", "in/b.xml").Error);
    }

    [Fact]
    public void A_refusal_names_the_flag_that_lifts_it()
    {
        Assert.Contains(
            "raise --limit xpath-items=N", Run("query", "1 to 99", "a.xml", "--limit", "xpath-items=5").Error);
        Assert.Equal(99, Run("query", "1 to 99", "a.xml", "--limit", "xpath-items=1K").Lines.Length);
    }

    [Fact]
    public void Text_cannot_steer_a_terminal()
    {
        Terminal = 80;
        Folder.Write("b.xml", "<n>a\nb&#x9B;</n>");

        Assert.Equal(["a", "b\uFFFD"], Run("query", "string()", "b.xml").Lines);
    }
}
