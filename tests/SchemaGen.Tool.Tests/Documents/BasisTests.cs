namespace SchemaGen.Tool.Tests.Documents;

/// <summary>What validates a document when the call names no schema, and how the tool says that nothing does.</summary>
public class BasisTests : ToolTest
{
    private const string Hint = $"{Xsi} xsi:noNamespaceSchemaLocation='count.xsd'";

    [Theory]
    [InlineData($"<!DOCTYPE r><r {Hint}><n>1</n></r>", "valid (by its schema hints")]
    [InlineData($"<!DOCTYPE r [<!ENTITY n '1'>]><r {Hint}><n>&n;</n></r>", "valid (by its schema hints")]
    [InlineData($"<!DOCTYPE r SYSTEM 'n.ent'><r {Hint}><n>&n;</n></r>", "invalid (by its schema hints")]
    [InlineData("<!DOCTYPE html><html/>", "well-formed (not validated")]
    [InlineData($"<!DOCTYPE r [<!ELEMENT r EMPTY>]><r {Hint}/>", "invalid (by its DOCTYPE")]
    [InlineData($"<!DOCTYPE r SYSTEM 'missing.dtd'><r {Hint}/>", "incomplete (by its DOCTYPE")]
    public void A_DOCTYPE_that_declares_no_element_is_no_grammar(string xml, string verdict)
    {
        Folder.Write("n.ent", "<!ENTITY n 'one'>");

        Assert.StartsWith($"a.xml: {verdict}", RunOn(xml, "validate").Error);
    }

    [Fact]
    public void A_schema_among_the_documents_brings_a_warning_that_names_the_flag()
    {
        var outcome = RunOn("<r><n>x</n></r>", "validate --quiet count.xsd");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Matches("^count.xsd: warning SG5040: .*write --schema count.xsd$", Assert.Single(outcome.Lines));
        Assert.Empty(Run("validate --well-formed-only count.xsd").Lines);
    }

    [Theory]
    [InlineData("<r/>", "", 1)]
    [InlineData("<!DOCTYPE r><r/>", "", 1)]
    [InlineData("<r/>", "--schema count.xsd", 0)]
    [InlineData($"<r {Hint}/>", "", 0)]
    [InlineData("<r/>", "--well-formed-only", 2)]
    public void Require_schema_fails_a_document_that_nothing_validates(string xml, string flags, int exitCode)
    {
        var outcome = RunOn(xml, $"validate --require-schema {flags}");

        Assert.Equal((exitCode, exitCode == 1), (outcome.ExitCode, outcome.Out.Contains("error SG5041")));
    }

    [Fact]
    public void An_attribute_that_XInclude_added_is_blamed_on_the_inclusion()
    {
        Folder.Write("part.xml", "<s>y</s>");

        var outcome = RunOn($"<r {XInclude}>\n  <xi:include href='part.xml'/></r>", "validate -s count.xsd --xinclude");

        Assert.Matches(@"^a.xml\(2,3\): error SG3007: .*'xml:base'.*XInclude added it.*--no-xinclude-fixup", Assert.Single(outcome.Lines));
    }

    [Fact]
    public void Generate_names_a_missing_module_where_it_is_used_and_speaks_of_flags()
    {
        Folder.Write("book.dtd", "<!ENTITY % chars SYSTEM 'sub/chars.ent'>\n%chars;\n<!ENTITY % on 'INCLUDE'><![%on;[ ]]>");

        var outcome = Run("generate book.dtd --output out");

        Assert.Matches(@"book.dtd\(2,1\): error SG5001: .*chars.ent.*given files.*--catalog", outcome.Out + outcome.Error);
    }
}
