using System.Diagnostics;

namespace SchemaGen.Tool.Terminal;

/// <summary>
/// Waits for work on other threads, and meanwhile keeps one line on a terminal up to date.
/// Only the waiting thread prints, and the line is gone when it goes on, so progress never mixes with results.
/// </summary>
internal sealed class ProgressLine(Printer printer, CancellationToken cancellation)
{
    private const string Spinner = @"-\|/";
    private const int FrameMilliseconds = 100;

    // Short work shows nothing.
    private const int QuietMilliseconds = 700;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private int _shown;

    /// <summary>Does work that cannot be cancelled. After Ctrl+C it is left behind, to end with the process.</summary>
    public T While<T>(string activity, Func<T> work) => Wait(Task.Run(work, cancellation), () => activity);

    public T Wait<T>(Task<T> work, Func<string>? describe)
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            while (!work.IsCompleted)
            {
                long now = _clock.ElapsedMilliseconds;
                if (describe is not null && printer.IsTerminal && now >= QuietMilliseconds)
                    Show($"{Spinner[(int)(now / FrameMilliseconds % Spinner.Length)]} {describe()}");
                Task.WaitAny([work], FrameMilliseconds, cancellation);
            }

            return work.GetAwaiter().GetResult();
        }
        finally
        {
            if (_shown > 0)
                Show("");
        }
    }

    private void Show(string text)
    {
        text = text[..Math.Min(text.Length, printer.Width - 1)];
        printer.Writer.Write($"\r{text.PadRight(_shown)}\r");
        printer.Writer.Flush();
        _shown = text.Length;
    }
}
