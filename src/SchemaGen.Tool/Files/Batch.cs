using SchemaGen.Tool.Reports;

namespace SchemaGen.Tool.Files;

/// <summary>Works on many files at once, and gives their reports in the order of the call.</summary>
/// <param name="run">The command's surroundings.</param>
/// <param name="activity">What the progress line calls the work.</param>
/// <param name="paths">The files.</param>
internal sealed class Batch(Invocation run, string activity, IReadOnlyList<string> paths)
{
    private readonly long[] _read = new long[paths.Count];
    private long? _size;
    private int _taken = -1;
    private int _done;

    /// <summary>Shows no progress, because the work itself writes to the terminal.</summary>
    public bool IsSilent { get; init; }

    public IEnumerable<FileReport> Run(int jobs, Func<InputFile, FileReport> work)
    {
        var reports = paths.Select(_ => new TaskCompletionSource<FileReport>())
            .ToArray<TaskCompletionSource<FileReport>?>();
        for (int i = 0; i < Math.Min(jobs, paths.Count); i++)
            new Thread(Work) { IsBackground = true }.Start();

        bool isTyped = run.Shell.InIsTerminal && paths.Contains(run.Names.StandardInput);
        for (int i = 0; i < reports.Length; i++)
        {
            yield return run.Progress.Wait(reports[i]!.Task, IsSilent || isTyped ? null : Describe);
            reports[i] = null;
        }

        void Work()
        {
            for (int next; !run.Cancellation.IsCancellationRequested
                && (next = Interlocked.Increment(ref _taken)) < reports.Length;)
            {
                // The waiting thread throws it again, in this file's turn.
                try
                {
                    reports[next]!.SetResult(Process(next, work));
                }
                catch (Exception e)
                {
                    reports[next]!.SetException(e);
                }

                Interlocked.Increment(ref _done);
            }
        }
    }

    private FileReport Process(int index, Func<InputFile, FileReport> work)
    {
        string path = paths[index];
        InputFile? input = null;
        try
        {
            input = InputFile.Open(path, run);
            input.OnRead = position => _read[index] = Math.Max(_read[index], position);
            return work(input);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            var finding = input is null ? Finding.CannotOpen(path, run.Names, e) : ToolFindings.InputOutput(path, e);
            return new FileReport(path, Verdict.Unreadable, [finding]);
        }
        finally
        {
            input?.Dispose();
        }
    }

    private string Describe()
    {
        _size ??= paths.Select(path => new FileInfo(path)).Sum(file => file.Exists ? file.Length : 0);
        long read = _read.Sum();
        string files = paths.Count > 1 ? $"{_done} of {paths.Count} files, " : "";

        // A pipe has no size, and the work on a tree goes on after all is read.
        return read >= _size ? $"{activity}: {files}{read >> 20} MB read" : $"{activity}: {files}{read * 100 / _size}%";
    }
}
