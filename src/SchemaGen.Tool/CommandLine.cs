using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using SchemaGen.Tool.Commands;
using SchemaGen.Tool.Terminal;

namespace SchemaGen.Tool;

/// <summary>
/// Parses the arguments, runs the command that they name, and turns every way in which it can end into an exit code.
/// </summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Shell shell, CancellationToken cancellation)
    {
        var root = new Command(
            "schemagen", "Validates, queries, formats and recodes XML, and generates C# from XML Schemas and DTDs.")
        {
            new ValidateCommand(), new QueryCommand(), new FormatCommand(), new RecodeCommand(), new DumpCommand(),
            new GenerateCommand(),
            new HelpOption(), new VersionOption(),
        };

        var call = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null });
        using var run = new Invocation(shell, cancellation);
        try
        {
            if (call.Action is ParseErrorAction)
                return Refuse(call, run);
            if (call.Action is null && call.CommandResult.Command is ToolCommand command)
                return (int)command.Execute(call, run);

            call.Invoke(new InvocationConfiguration { Output = run.Out.Writer, Error = run.Error.Writer });
            return (int)(arguments.Length == 0 ? ExitCode.BadCall : ExitCode.Success);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            return (int)ExitCode.Interrupted;
        }
        catch (Exception e) when (e is UsageException or IOException or UnauthorizedAccessException)
        {
            run.Fail(e.Message);
            return (int)ExitCode.BadCall;
        }
    }

    private static int Refuse(ParseResult call, Invocation run)
    {
        if (call.CommandResult.Command is ToolCommand command)
        {
            foreach (var error in call.Errors)
            {
                run.Fail(
                    error.SymbolResult is ArgumentResult { Tokens: [], Parent: CommandResult }
                        ? "No file is given"
                        : error.Message);
            }

            run.Error.WriteLine($"See 'schemagen {command.Name} --help'.");
        }
        else
        {
            string problem = call.UnmatchedTokens is [var word, ..]
                ? $"'{word}' is no command"
                : "A command must come first";
            run.Fail(
                $"{problem}; expected one of "
                    + $"{string.Join(", ", call.CommandResult.Command.Subcommands.Select(known => known.Name))}");
        }

        return (int)ExitCode.BadCall;
    }
}
