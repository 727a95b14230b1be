using SchemaGen.Validation;

namespace SchemaGen.Tool.Tests.Commands;

public class DumpTests : ToolTest
{
    [Fact]
    public void It_lists_the_components_of_a_schema()
    {
        var printed = Run("dump count.xsd");
        Run("dump count.xsd -o list.txt");

        string outline = SchemaSet.Parse(CountSchema).Model.Dump();
        Assert.Equal((0, outline, outline), (printed.ExitCode, printed.Out, Read("list.txt")));
    }

    [Fact]
    public void It_lists_the_elements_of_a_dtd()
    {
        Folder.Write("r.dtd", "<!ELEMENT recipe (step+)><!ELEMENT step (#PCDATA)>");

        Assert.Contains("element recipe", Run("dump r.dtd").Out);
    }

    [Fact]
    public void An_empty_dtd_is_legal_but_gets_a_warning()
    {
        var outcome = Run("dump", Folder.Write("empty.dtd", ""));

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains("declares no element", outcome.Error);
    }

    [Fact]
    public void A_bad_schema_gives_its_errors_and_2()
    {
        Folder.Write("bad.xsd", TestSchemas.Wrap("\n<xs:element name='r' type='none'/>"));

        var outcome = Run("dump bad.xsd");

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.StartsWith("bad.xsd(2,", outcome.Error);
    }
}
