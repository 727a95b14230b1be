namespace SchemaGen.Writing;

/// <summary>
/// One save, written in steps, so that an asynchronous one can hand each block to its stream before it makes the next.
/// </summary>
internal abstract class SteppedSave
{
    /// <summary>
    /// Whether the output may meet a character that it cannot write.
    /// The stream must then get nothing until all is written.
    /// </summary>
    protected abstract bool CanFail { get; }

    public void WriteTo(OutputSink sink)
    {
        using var output = Open(sink);
        WriteAll(Write(output));
        output.Complete();
    }

    public async Task WriteAsync(Stream stream, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var sink = new OutputSink(stream, null) { HoldsOutput = true, IsPaced = !CanFail };
        using var output = Open(sink);
        foreach (var _ in Write(output))
            await sink.ReleaseAsync(cancellationToken).ConfigureAwait(false);
        await output.CompleteAsync(cancellationToken).ConfigureAwait(false);
    }

    protected static void WriteAll(IEnumerable<Pause> steps)
    {
        foreach (var _ in steps)
            continue;
    }

    protected abstract XmlOutput Open(OutputSink sink);

    /// <summary>Writes all, and pauses whenever the output <see cref="XmlOutput.IsDue"/>.</summary>
    protected abstract IEnumerable<Pause> Write(XmlOutput output);
}

/// <summary>A point between two steps of a save.</summary>
internal readonly struct Pause;
