namespace SchemaGen.Parsing.Input;

/// <summary>
/// Text that is all in memory. It is checked a little ahead of the tokenizer, so that both find it in the cache.
/// </summary>
internal sealed class MemoryInput(SourceText source, ReadOptions options)
    : TextInput(source.Decoder, source.Lines, source.Segment.Offset, options.IsScalar)
{
    private const int Stride = 24 * 1024;

    public override bool TryExtend()
    {
        int remaining = Origin + source.Segment.Count - End;
        return Sweep(End + Math.Min(remaining, Stride), remaining <= Stride, source.Fault);
    }

    public override long OriginalOffset(int offset) => Decoder.OriginalOffset(source.Original.Span, offset - Origin);
}
