using SchemaGen.Tool.Files;
using SchemaGen.Tool.Terminal;
using Spectre.Console;

namespace SchemaGen.Tool;

/// <summary>What one run of a command works with.</summary>
internal sealed class Invocation : IDisposable
{
    public Invocation(Shell shell, CancellationToken cancellation)
    {
        Shell = shell;
        Cancellation = cancellation;
        Out = new Printer(shell.Out);
        Error = new Printer(shell.Error);
        Progress = new ProgressLine(Error, cancellation);
        Names = new FileNames(shell.Folder);
        Outputs = new OutputFiles(Names, cancellation);
    }

    public Shell Shell { get; }

    public CancellationToken Cancellation { get; }

    public Printer Out { get; }

    public Printer Error { get; }

    public ProgressLine Progress { get; }

    public FileNames Names { get; }

    public OutputFiles Outputs { get; }

    public void Fail(string message) =>
        Error.WriteLine(new Words("schemagen: error: ", Styles.Error), new Words(message, Style.Plain));

    public void Dispose()
    {
        Outputs.Dispose();
        Out.Writer.Flush();
        Error.Writer.Flush();
    }
}
