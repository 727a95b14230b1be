namespace SchemaGen.Tool.Tests.Files;

public class InterruptionTests : ToolTest
{
    [Theory]
    [InlineData("recode utf-8..utf-16 - -o old.txt")]
    [InlineData("format - -o old.txt")]
    [InlineData("validate count.xsd - --format sarif -o old.txt")]
    [InlineData("validate count.xsd - --format json")]
    public void Ctrl_c_while_input_is_awaited_leaves_no_output(string line)
    {
        Folder.Write("old.txt", "old");
        Input = new Pipe($"<r>{new string('a', 200_000)}", async () =>
        {
            CtrlC.CancelAfter(1);
            await new TaskCompletionSource().Task;
        });

        var outcome = Run(line);

        Assert.Equal((130, "", "", "old"), (outcome.ExitCode, outcome.Out, outcome.Error, Read("old.txt")));
        Assert.Equal(["count.xsd", "old.txt"], Directory.GetFiles(Folder.Root).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Input_that_has_ended_is_not_waited_for_again()
    {
        int ends = 0;
        Input = new Pipe("short", () => Task.FromResult(ends++));

        Assert.Equal(("short", 1), (Run("recode utf-8..latin1").Out, ends));
    }

    [Theory]
    [InlineData(80, true)]
    [InlineData(null, false)]
    public void Long_work_shows_progress_only_on_a_terminal(int? terminal, bool isShown)
    {
        Terminal = terminal;
        Input = new Pipe("<r/>", () => Task.Delay(1500));

        Assert.Equal(isShown, Run("validate -s count.xsd -").Error.Contains("Validating: "));
    }
}
