using System.Text;

namespace SchemaGen.Tool.Tests.Reports;

public class CaretTests : ToolTest
{
    private const string Validate = "validate -s count.xsd";

    public CaretTests() => Terminal = 60;

    [Fact]
    public void A_terminal_gets_the_line_the_path_and_the_place_in_the_schema()
    {
        string[] lines = RunOn("<r>\n  <n>x</n>\n</r>", Validate).Lines;

        Assert.StartsWith("a.xml(2,6): error SG3", lines[0]);
        Assert.Equal(["    2 |   <n>x</n>", "      |      ^"], lines[1..3]);
        Assert.StartsWith("      = at /r/n[1]; see count.xsd(", lines[3]);
        Assert.Equal("a.xml: invalid (by count.xsd), 1 error", lines[4]);
    }

    [Theory]
    [InlineData("\t<s>\t</s>", "    <s>    </s>", 15)]
    [InlineData("<s>日本語</s>", "<s>日本語</s>", 13)]
    [InlineData("<s>🌿</s>", "<s>🌿</s>", 9)]
    [InlineData("<s>e\u0301</s>", "<s>e\u0301</s>", 8)]
    [InlineData("<s>[red]a[/]</s>", "<s>[red]a[/]</s>", 16)]
    [InlineData("<s>\u009B\u202E</s>", "<s>\uFFFD\uFFFD</s>", 9)]
    public void The_caret_counts_cells(string before, string shown, int cells) => AssertCaret(RunOn($"<r>\n{before}<x/>\n</r>", Validate), shown + "<x/>", cells);

    [Theory]
    [InlineData("windows-1251", "жук", 10)]
    [InlineData("shift_jis", "日本", 11)]
    [InlineData("utf-16BE", "жук", 10)]
    [InlineData("utf-32", "жук", 10)]
    [InlineData("IBM037", "été", 10)]
    public void The_line_is_decoded_as_the_document_was(string encoding, string word, int cells)
    {
        var outcome = RunOn(CodePage(encoding).GetBytes($"<?xml version='1.0' encoding='{encoding}'?><r>\r\n\r<s>{word}</s><x/>\r\n</r>"), Validate);

        AssertCaret(outcome, $"<s>{word}</s><x/>", cells);
    }

    [Fact]
    public void An_overridden_encoding_holds_for_the_line_too() =>
        AssertCaret(RunOn(CodePage("koi8-r").GetBytes("<r><s>жук</s><x/></r>"), $"{Validate} --input-encoding koi8-r"), "<r><s>жук</s><x/></r>", 13);

    [Fact]
    public void A_byte_order_mark_takes_no_column() => AssertCaret(RunOn("\uFEFF<r><x/></r>", Validate), "<r><x/></r>", 3);

    [Fact]
    public void Gzip_is_undone() => AssertCaret(RunOn(Gzip("<r><x/></r>"), Validate), "<r><x/></r>", 3);

    [Fact]
    public void An_undecodable_byte_is_pointed_at() => AssertCaret(RunOn(Encoding.Latin1.GetBytes("<s>café</s>"), "validate"), "<s>caf\uFFFD</s>", 6);

    [Fact]
    public void An_escape_in_the_source_does_not_reach_the_terminal() => AssertCaret(RunOn("<s>\e[2J</s>", "validate"), "<s>␛[2J</s>", 3);

    [Fact]
    public void Standard_input_has_its_lines_too()
    {
        Input = new Pipe("<r>\n<x/></r>");

        AssertCaret(Run($"{Validate} -"), "<x/></r>", 0);
    }

    [Fact]
    public void A_long_line_is_cut_to_the_terminal_around_each_fault()
    {
        string filler = string.Concat(Enumerable.Repeat("<s>text</s>", 20_000));

        string[] lines = RunOn($"<r>{filler}<n>X</n><n>Y</n>{filler}<n>Z</n></r>", Validate).Lines;

        var shown = lines.Index().Where(line => line.Item.EndsWith('^')).Select(caret => (Text: lines[caret.Index - 1], Caret: caret.Item.Length - 1)).ToList();
        Assert.Equal("XYZ", string.Concat(shown.Select(line => line.Text[line.Caret])));
        Assert.All(shown, line => Assert.Matches(@"^    1 \| \.\.\..{40,48}$", line.Text));
    }

    [Fact]
    public void A_fault_in_a_schema_shows_the_schemas_line()
    {
        Folder.Write("bad.dtd", "<!ELEMENT r EMPTY>\n<!ELEMENT s (a b)>");

        AssertCaret(RunOn("<r/>", "validate -s bad.dtd"), "<!ELEMENT s (a b)>", 15);
    }

    [Theory]
    [InlineData(80, "msbuild", false)]
    [InlineData(null, "text", true)]
    public void The_format_can_be_chosen_wherever_the_output_goes(int? terminal, string format, bool hasCaret)
    {
        Terminal = terminal;

        var outcome = RunOn("<x/>", $"{Validate} --format {format}");

        Assert.Equal(hasCaret, outcome.Out.Contains('^'));
        Assert.DoesNotContain((byte)'\e', outcome.Bytes);
    }

    private static void AssertCaret(Outcome outcome, string line, int cells) =>
        Assert.Equal([line, new string(' ', cells) + "^"], outcome.Lines[1..3].Select(shown => shown["    1 | ".Length..]));
}
