namespace SchemaGen.Writing;

/// <summary>
/// Many streams look at a token only before they begin to write, so a reader that stalls would
/// hold the caller for ever.
/// </summary>
internal static class StalledWrites
{
    /// <summary>
    /// Ends with the write, or when the token is cancelled. The write may then go on, so its buffer must not be pooled.
    /// </summary>
    public static Task OrCancelled(this Task write, CancellationToken cancellationToken) =>
        write.IsCompleted || !cancellationToken.CanBeCanceled ? write : WaitAsync(write, cancellationToken);

    private static async Task WaitAsync(Task write, CancellationToken cancellationToken)
    {
        var cancelled = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        using var registration = cancellationToken.Register(() => cancelled.TrySetCanceled(cancellationToken));
        var first = await Task.WhenAny(write, cancelled.Task).ConfigureAwait(false);
        await first.ConfigureAwait(false);
    }
}
