using System.Text;

namespace SchemaGen.Tool.Tests.Commands;

public class CanonicalFormatTests : ToolTest
{
    private const string Xml = "<?xml version='1.0'?>\n<!--c--><r xmlns:p='urn:p' b='2' a='1'><p:n/></r>\n";

    [Theory]
    [InlineData("--c14n", "<!--c-->\n<r xmlns:p=\"urn:p\" a=\"1\" b=\"2\"><p:n></p:n></r>")]
    [InlineData("--exc-c14n", "<!--c-->\n<r a=\"1\" b=\"2\"><p:n xmlns:p=\"urn:p\"></p:n></r>")]
    [InlineData("--exc-c14n --no-comments", "<r a=\"1\" b=\"2\"><p:n xmlns:p=\"urn:p\"></p:n></r>")]
    public void It_writes_a_canonical_form(string flags, string expected)
    {
        var outcome = RunOn(Xml, $"format {flags}");

        Assert.Equal((0, expected), (outcome.ExitCode, Encoding.UTF8.GetString(outcome.Bytes)));
    }

    [ProgramFact("xmllint")]
    public void The_bytes_are_those_of_xmllint_with_an_external_DTD()
    {
        Folder.Write("r.dtd", "<!ATTLIST r d CDATA 'é' t NMTOKENS #IMPLIED><!ENTITY e '<b>&#9;</b>'>");

        foreach (string flag in (string[])["--c14n", "--exc-c14n"])
        {
            var outcome = RunOn("<!DOCTYPE r SYSTEM 'r.dtd'><r t=' a  b '>\r\n&e;</r><?p  d ?>", $"format {flag}");

            Assert.Equal(OutsideProgram.Run("xmllint", flag, Folder.PathOf("a.xml")).Output, outcome.Bytes);
        }
    }

    [Theory]
    [InlineData("--c14n --exc-c14n")]
    [InlineData("--c14n --indent 4")]
    [InlineData("--exc-c14n --output-encoding latin1")]
    [InlineData("--c14n --bom")]
    [InlineData("--no-comments")]
    [InlineData("--check -i")]
    public void Flags_that_contradict_each_other_are_refused(string flags) => Assert.Equal(2, RunOn(Xml, $"format {flags}").ExitCode);

    [Fact]
    public void A_document_without_a_canonical_form_gives_no_output()
    {
        var outcome = RunOn("<r xmlns='relative'/>", "format --c14n");

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains("a.xml(1,1): error SG1550", outcome.Error);
    }

    [Fact]
    public void Check_names_the_files_that_would_change_and_changes_none()
    {
        Folder.Write("good.xml", "<r>\n  <n/>\n</r>\n");
        Folder.Write("bad.xml", "<r><n/></r>");

        var outcome = Run("format --check good.xml bad.xml");

        Assert.Equal((1, "", "<r><n/></r>"), (outcome.ExitCode, outcome.Out, Read("bad.xml")));
        Assert.Contains("bad.xml: error SG5050", outcome.Error);
        Assert.DoesNotContain("good.xml", outcome.Error);
    }

    [Theory]
    [InlineData("<r>\n\t<n/>\n</r>\n", "--indent tab")]
    [InlineData("<r></r>", "--c14n")]
    public void Check_passes_what_the_same_flags_would_write_also_when_gzipped(string xml, string flags)
    {
        Assert.Equal(0, RunOn(xml, $"format --check {flags}").ExitCode);
        Assert.Equal(0, RunOn(Gzip(xml), $"format --check {flags}").ExitCode);
        Assert.Equal(1, RunOn(Gzip(xml), "format --check").ExitCode);
    }

    [Theory]
    [InlineData("<r><n/>", "</r>", true)]
    [InlineData("<r>\n  <n/>", "\n</r>", false)]
    public void Indenting_warns_if_it_changes_a_signed_document(string before, string after, bool warns)
    {
        var outcome = RunOn($"{before}<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'><a/></Signature>{after}", "format");

        Assert.Equal((0, warns), (outcome.ExitCode, outcome.Error.Contains("warning SG5051", StringComparison.Ordinal)));
    }
}
