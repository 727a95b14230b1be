using System.Text;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace SchemaGen.Tool.Terminal;

/// <summary>A part of a line, and how a terminal shows it.</summary>
internal readonly record struct Words(string Text, Style Style);

/// <summary>
/// Writes lines in UTF-8, in colour on a terminal.
/// It parses no markup, and no text can break its line or steer the terminal.
/// </summary>
internal sealed class Printer(Channel channel)
{
    public TextWriter Writer { get; } = new StreamWriter(channel.Stream, new UTF8Encoding(false), leaveOpen: true);

    public bool IsTerminal => channel.IsTerminal;

    public int Width => channel.Width;

    // Made on first use: piped output does not pay for loading it.
    private IAnsiConsole Console => field ??= AnsiConsole.Create(new AnsiConsoleSettings
    {
        Out = new TerminalOutput(Writer, Width),
        Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
    });

    /// <summary>
    /// The text with each control or direction character replaced by one visible character, so that columns stay.
    /// </summary>
    public static string Visible(string text) => string.Create(text.Length, text, static (result, source) =>
    {
        for (int i = 0; i < source.Length; i++)
        {
            result[i] = source[i] switch
            {
                < ' ' and var control => (char)('\u2400' + control),
                (>= '\u007F' and <= '\u009F') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') =>
                    '\uFFFD',
                var other => other,
            };
        }
    });

    public void WriteLine(string text = "") => Writer.WriteLine(Visible(text));

    public void WriteLine(params Words[] line)
    {
        if (IsTerminal)
            Console.Write(new Unwrapped(line));
        else
            Writer.Write(Visible(string.Concat(line.Select(words => words.Text))));
        Writer.WriteLine();
    }

    // Spectre's own text breaks lines, which would cut a path in two for whoever clicks or copies it.
    private sealed class Unwrapped(Words[] line) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
            line.Select(words => new Segment(Visible(words.Text), words.Style));
    }

    private sealed record TerminalOutput(TextWriter Writer, int Width) : IAnsiConsoleOutput
    {
        public bool IsTerminal => true;

        public int Height => 24;

        public void SetEncoding(Encoding encoding) => throw new NotSupportedException("The output is always UTF-8.");
    }
}
