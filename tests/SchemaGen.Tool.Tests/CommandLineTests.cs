namespace SchemaGen.Tool.Tests;

public class CommandLineTests : ToolTest
{
    [Theory]
    [InlineData("valdate a.xml", "'valdate' is no command; expected one of validate, query, format, recode, dump, generate")]
    [InlineData("validate", "No file is given")]
    [InlineData("validate a.xml --shema count.xsd", "'--shema' is no option of this command")]
    [InlineData("validate a.xml --schema", "--schema")]
    [InlineData("validate a.xml --format xml", "--format cannot be 'xml'; expected text, msbuild, json, sarif or svrl")]
    [InlineData("validate a.xml --jobs 0", "--jobs cannot be '0'")]
    [InlineData("validate a.xml --max-errors many", "--max-errors cannot be 'many'")]
    [InlineData("validate a.xml --allow nowhere", "--allow takes a folder, and 'nowhere' is none")]
    [InlineData("validate a.xml --input-encoding latin-99999", "is not known")]
    [InlineData("validate a.xml --limit deep=1", "with one of the names depth, attributes")]
    [InlineData("validate a.xml --limit depth=ten", "expected a whole number")]
    [InlineData("validate a.xml --limit depth=9G", "too large")]
    [InlineData("validate a.xml --limit nesting=1000", "must be from 1 to 512")]
    [InlineData("validate a.xml --warn upa", "expected all, ambiguous-content or invalid-restriction")]
    [InlineData("validate a.xml --no-xinclude-fixup", "needs --xinclude")]
    [InlineData("validate a.xml -s count.xsd --well-formed-only", "--schema and --well-formed-only exclude each other")]
    [InlineData("validate a.xml -s -", "A schema cannot come from standard input")]
    [InlineData("validate a.xml -o a.xml", "would replace the document")]
    [InlineData("validate .", "give a pattern such as \"./**/*.xml\"")]
    [InlineData("validate *.svg", "No file matches '*.svg'")]
    [InlineData("validate */../a.xml", "'..' can only stand before")]
    [InlineData("format a.xml count.xsd", "2 files cannot go to one output")]
    [InlineData("format a.xml -i -o b.xml", "exclude each other")]
    [InlineData("format - -i", "cannot replace standard input")]
    [InlineData("format a.xml -o .", "'.' is a folder")]
    [InlineData("format a.xml -o nowhere/b.xml", "'nowhere/b.xml' cannot be written")]
    [InlineData("format a.xml --indent 2 --no-indent", "exclude each other")]
    [InlineData("format a.xml --bom --output-encoding latin1", "ISO-8859-1 has no byte order mark; leave out --bom")]
    [InlineData("recode a.xml", "must name two encodings")]
    [InlineData("recode utf-8..windwos-1252 a.xml", "did you mean")]
    [InlineData("recode utf-8..latin1 --bom a.xml", "has no byte order mark")]
    [InlineData("dump count.xsd -o count.xsd", "would replace the schema")]
    [InlineData("generate count.xsd", "--output")]
    [InlineData("generate a.xml -o out", "nothing to generate")]
    [InlineData("generate count.xsd -o out --namespace other.xsd=A", "not among the given files")]
    public void A_bad_call_gets_a_message_and_2(string line, string message)
    {
        Folder.Write("a.xml", "<r/>");

        var outcome = Run(line);

        Assert.Contains(message, outcome.Error);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
    }

    [Fact]
    public void An_empty_name_is_a_bad_call() => Assert.Equal(2, Run("validate", "").ExitCode);

    [Fact]
    public void No_arguments_show_the_help_and_give_2()
    {
        var outcome = Run("");

        Assert.Equal((2, Run("--help").Out), (outcome.ExitCode, outcome.Out));
    }

    [Theory]
    [InlineData("validate")]
    [InlineData("format")]
    [InlineData("recode")]
    [InlineData("dump")]
    [InlineData("generate")]
    public void The_manual_has_every_flag_of_the_help(string command)
    {
        var help = Run($"{command} --help");
        string manual = File.ReadAllText(Path.Combine(Corpus.Checkout, "docs", "tool.md"));

        Assert.Equal(0, help.ExitCode);
        Assert.Contains($"schemagen {command}", help.Out);
        Assert.All(System.Text.RegularExpressions.Regex.Matches(help.Out, "--[a-z0-9-]+"), flag => Assert.Matches($"{flag.Value}[ `]", manual));
    }
}
