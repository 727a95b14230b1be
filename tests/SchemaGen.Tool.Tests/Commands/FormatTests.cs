using System.Text;

namespace SchemaGen.Tool.Tests.Commands;

public class FormatTests : ToolTest
{
    [Theory]
    [InlineData("<r><n>1</n></r>", "", "<r>\n  <n>1</n>\n</r>\n")]
    [InlineData("<r>\n\t\t\t<n>1</n></r>", "--indent 4", "<r>\n    <n>1</n>\n</r>\n")]
    [InlineData("<r><n>1</n></r>", "--indent tab --newline crlf", "<r>\r\n\t<n>1</n>\r\n</r>\r\n")]
    [InlineData("<r>\r\n<n>1</n></r>", "", "<r>\r\n  <n>1</n>\r\n</r>\r\n")]
    [InlineData("<p>a <b>b</b><i>c</i></p>", "", "<p>a <b>b</b><i>c</i></p>\n")]
    [InlineData("<r  a='1'><n>1</n></r>", "--no-indent", "<r  a='1'><n>1</n></r>")]
    [InlineData("<r/>", "--no-indent --bom", "\uFEFF<r/>")]
    [InlineData("\uFEFF<r/>", "--no-indent --no-bom", "<r/>")]
    [InlineData("<r/>", "--add-defaults -s count.xsd", "<r unit=\"piece\"/>\n")]
    [InlineData("<r/>", "-s count.xsd", "<r/>\n")]
    [InlineData("<r>&e;</r>", "--add-defaults -s r.dtd", "<r a=\"1\">&e;</r>\n")]
    [InlineData("<!DOCTYPE r SYSTEM 'r.dtd'><r>&e;</r>", "", "<!DOCTYPE r SYSTEM 'r.dtd'>\n<r>&e;</r>\n")]
    [InlineData("<!DOCTYPE r SYSTEM 'r.dtd'><r/>", "--add-defaults", "<!DOCTYPE r SYSTEM 'r.dtd'>\n<r a=\"1\"/>\n")]
    public void It_writes_what_the_flags_ask_for(string xml, string flags, string expected)
    {
        Folder.Write("r.dtd", "<!ELEMENT r (#PCDATA)><!ATTLIST r a CDATA '1'><!ENTITY e 'text'>");

        var outcome = RunOn(xml, $"format {flags}");

        Assert.Equal((0, "", expected), (outcome.ExitCode, outcome.Error, Encoding.UTF8.GetString(outcome.Bytes)));
    }

    [Fact]
    public void Another_encoding_is_declared_and_what_it_lacks_becomes_a_reference()
    {
        var outcome = RunOn("<s>é €</s>", "format --output-encoding latin1");

        Assert.Equal("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n<s>é &#x20AC;</s>\n", Encoding.Latin1.GetString(outcome.Bytes));
    }

    [Fact]
    public void An_overridden_encoding_is_declared_so_that_the_result_can_be_read()
    {
        RunOn(CodePage("windows-1252").GetBytes("<?xml version='1.0' encoding='UTF-8'?><s>€</s>"), "format -i --input-encoding windows-1252");

        Assert.Equal("€", Tree.DomDocument.Load(Folder.PathOf("a.xml")).Root.Value);
    }

    [Theory]
    [InlineData("", "<n xml:base=\"parts/n.xml\">1</n>")]
    [InlineData("--no-xinclude-fixup", "<n>1</n>")]
    public void Inclusions_are_expanded(string flags, string expected)
    {
        Folder.Write("parts/n.xml", "<n>1</n>");

        Assert.Contains($"\n  {expected}\n", RunOn($"<r {XInclude}><xi:include href='parts/n.xml'/></r>", $"format --xinclude {flags}").Out);
    }

    [Fact]
    public void Defaults_without_a_schema_get_a_warning() =>
        Assert.StartsWith("a.xml: warning SG5041: No defaults are added", RunOn("<r/>", "format --add-defaults").Error);

    [Fact]
    public void In_place_replaces_the_good_files_and_leaves_the_bad()
    {
        Folder.Write("bad.xml", "<r><n></r>");
        Folder.Write("good.xml", "<r><n/></r>");

        var outcome = Run("format --in-place *.xml");

        Assert.Equal((1, "<r><n></r>", "<r>\n  <n/>\n</r>\n"), (outcome.ExitCode, Read("bad.xml"), Read("good.xml")));
    }

    [Theory]
    [InlineData("<r><n>x</n></r>", "-s count.xsd")]
    [InlineData("<r><n/><жук/></r>", "--output-encoding ascii")]
    public void A_failure_writes_nothing(string xml, string flags)
    {
        Folder.Write("b.xml", "old");

        var piped = RunOn(xml, $"format {flags}");
        var saved = RunOn(xml, $"format {flags} -o b.xml");

        Assert.Equal((1, "", 1, "old"), (piped.ExitCode, piped.Out, saved.ExitCode, Read("b.xml")));
        Assert.Equal(3, Directory.GetFiles(Folder.Root).Length);
    }

    [Theory]
    [InlineData("-i", "a.xml", true)]
    [InlineData("-o b.xml", "b.xml", false)]
    [InlineData("-o b.xml.gz", "b.xml.gz", true)]
    public void Gzip_stays_in_place_and_otherwise_follows_the_name(string flags, string result, bool isCompressed)
    {
        RunOn(Gzip("<r/>"), $"format {flags}");

        Assert.Equal(isCompressed ? 0x1F : '<', File.ReadAllBytes(Folder.PathOf(result))[0]);
    }

    [Fact]
    public void It_works_as_a_filter()
    {
        Input = new Pipe("<r><n/></r>");

        Assert.Equal("<r>\n  <n/>\n</r>\n", Run("format -").Out);
    }
}
