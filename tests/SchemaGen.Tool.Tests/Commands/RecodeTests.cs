using System.Text;

namespace SchemaGen.Tool.Tests.Commands;

public class RecodeTests : ToolTest
{
    [Fact]
    public void It_reads_standard_input_when_no_file_is_named()
    {
        string text = string.Concat(Enumerable.Repeat("жук ", 20_000));
        Input = new Pipe(text);

        Assert.Equal(CodePage("koi8-r").GetBytes(text), Run("recode utf-8..koi8-r").Bytes);
    }

    [Theory]
    [InlineData("replace", "3 ?")]
    [InlineData("skip", "3 ")]
    [InlineData("reference", "3 &#x20AC;")]
    public void A_character_that_the_target_lacks_is_treated_as_asked(string action, string expected) =>
        Assert.Equal(expected, RunOn("3 €", $"recode utf-8..latin1 --unmappable {action}").Out);

    [Fact]
    public void By_default_it_is_a_located_error_and_the_file_stays()
    {
        var outcome = RunOn("é\n3 €", "recode utf-8..latin1 --in-place");

        Assert.Equal((1, "é\n3 €"), (outcome.ExitCode, Read("a.xml")));
        Assert.Matches(@"^a\.xml\(2,3\): error SG1104: .* use --unmappable\n$", outcome.Error);
    }

    [Theory]
    [InlineData("utf-8..utf-16", "FFFE6100")]
    [InlineData("utf-8..utf-16 --no-bom", "6100")]
    [InlineData("ascii..utf-8 --bom", "EFBBBF61")]
    public void The_byte_order_mark_can_be_chosen(string flags, string expected)
    {
        RunOn("a", $"recode {flags} -o b.txt");

        Assert.Equal(expected, Convert.ToHexString(File.ReadAllBytes(Folder.PathOf("b.txt"))));
    }

    [Theory]
    [InlineData("latin1..utf-8", true)]
    [InlineData("latin1..l1", false)]
    public void A_declaration_that_becomes_untrue_gets_a_warning(string pair, bool warns)
    {
        var outcome = RunOn(Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='ISO-8859-1'?><s>é</s>"), $"recode {pair}");

        Assert.Equal((0, warns), (outcome.ExitCode, outcome.Error.Contains("The XML declaration still says 'ISO-8859-1'")));
    }

    [Theory]
    [InlineData(80, "\na.xml(1,3): error")]
    [InlineData(null, "a.xml(1,3): error")]
    public void On_a_terminal_a_fault_does_not_continue_the_line_of_text(int? terminal, string start)
    {
        Terminal = terminal;

        Assert.StartsWith(start, RunOn("ab日", "recode utf-8..latin1").Error);
    }

    [Fact]
    public void The_list_has_names_and_aliases() => Assert.Matches(@"(?mi)^ISO-8859-1 .* latin1\b", Run("recode --list").Out);
}
