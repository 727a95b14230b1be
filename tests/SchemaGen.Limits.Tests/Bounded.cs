using System.Runtime.ExceptionServices;

namespace SchemaGen.Testing;

/// <summary>Builds extreme input, and runs it on the smallest stack that platforms give a thread by default.</summary>
public static class Bounded
{
    public const int Megabyte = 1024 * 1024;

    // It tells a hang from a busy machine, and measures nothing: no case needs more than a few seconds.
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(90);

    public static T Run<T>(Func<T> work)
    {
        // The collector gives free memory back only gradually, and what an earlier case left would count against a limited heap.
        if (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes <= 256 * Megabyte)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);

        T result = default;
        ExceptionDispatchInfo failure = null;
        var thread = new Thread(Work, Megabyte) { IsBackground = true };
        thread.Start();
        Assert.True(thread.Join(Deadline), "The work hangs.");
        failure?.Throw();
        return result;

        void Work()
        {
            try
            {
                result = work();
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e);
            }
        }
    }

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static string Numbered(int count, Func<int, string> item, string separator = "") => string.Join(separator, Enumerable.Range(0, count).Select(item));
}
