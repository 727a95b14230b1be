using System.CommandLine;
using SchemaGen.Tool.Reports;

namespace SchemaGen.Tool.Commands;

/// <summary>One of the tool's commands.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Does the work of a call that has been parsed without errors.</summary>
    public abstract ExitCode Execute(ParseResult call, Invocation run);

    /// <summary>Shows each report in its turn, and gives the worst outcome.</summary>
    protected static ExitCode ShowAll(IEnumerable<FileReport> reports, Action<FileReport> show)
    {
        var worst = ExitCode.Success;
        foreach (var report in reports)
        {
            show(report);
            worst = report.Verdict.ExitCode > worst ? report.Verdict.ExitCode : worst;
        }

        return worst;
    }

    protected void AddOptions(IEnumerable<Option> options)
    {
        foreach (var option in options)
            Add(option);
    }
}
