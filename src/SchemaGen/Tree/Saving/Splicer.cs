using System.Buffers;
using SchemaGen.Encodings;
using SchemaGen.Text;
using SchemaGen.Tree.Rows;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>
/// Saves an edited document in an encoding where decoding and encoding again need not give the same bytes: one with two
/// codes for a character, with a vendor's characters that are only read (Shift_JIS), or with shift sequences
/// (ISO-2022-JP). The original bytes are put in the place of all that was copied from the source.
/// </summary>
internal static class Splicer
{
    public static bool IsNeededFor(EncodingHandler handler) => handler switch
    {
        UnicodeHandler => false,
        SingleByteHandler table => !table.WritesWhatItReads,
        _ => true,
    };

    public static ReadOnlyMemory<byte> Save(RowTable table, bool isXml11, Action<SourceCopier> write)
    {
        var runs = new List<SourceRun>();
        using var stream = new MemoryStream();
        using (var output = new XmlOutput(stream, OutputEncoding.Utf8))
        {
            write(new SourceCopier(output, (from, start, end) =>
            {
                // The map from text to original bytes only goes forward, so what was moved back is encoded anew.
                if (from == table && (runs.Count == 0 || start >= runs[runs.Count - 1].End))
                    runs.Add(new SourceRun(start, end, stream.Length + output.BytesPending));
            }));
            output.Complete();
        }

        var text = stream.GetBuffer().AsSpan(0, (int)stream.Length);
        var handler = table.Source.Encoding;
        using var bytes = new MemoryStream();
        var encoder = new MarkupEncoder(handler, bytes, isXml11) { KeepsLineFeeds = true };
        if (TrySplice(table, text, runs, encoder, bytes))
            return bytes.ToArray();

        bytes.SetLength(0);
        new MarkupEncoder(handler, bytes, isXml11).Write(text, isFinal: true);
        return bytes.ToArray();
    }

    /// <summary>False when the original bytes rely on a shift state that the edit has taken away.</summary>
    private static bool TrySplice(
        RowTable table, ReadOnlySpan<byte> text, List<SourceRun> runs, MarkupEncoder encoder, MemoryStream target)
    {
        var handler = table.Source.Encoding;
        var map = new OffsetMap(handler);
        var meant = new ByteBuffer();
        int written = 0;
        foreach (var run in runs)
        {
            meant.Append(WriteFresh(text.Slice(written, (int)run.OutputStart - written)));
            int start = OriginalOffset(table, map, run.Start);
            target.Write(table.Source.Original.Span.Slice(start, OriginalOffset(table, map, run.End) - start));

            var copied = table.Slice(run.Start, run.End);
            encoder.Pass(copied);
            meant.Append(copied);
            written = (int)run.OutputStart + copied.Length;
        }

        meant.Append(WriteFresh(text.Slice(written)));
        return Decode(target.GetBuffer().AsSpan(0, (int)target.Length), handler).SequenceEqual(meant.Span);

        // Gives the text as it was written, with its character references.
        ReadOnlySpan<byte> WriteFresh(ReadOnlySpan<byte> fresh)
        {
            if (fresh.IsEmpty)
                return default;
            int from = (int)target.Length;
            encoder.Write(fresh, isFinal: true);
            return Decode(target.GetBuffer().AsSpan(from, (int)target.Length - from), handler);
        }
    }

    /// <summary>
    /// Where the text's ASCII character at the offset has its own byte, so that a shift back to
    /// ASCII stays with what is before it.
    /// </summary>
    private static int OriginalOffset(RowTable table, OffsetMap map, int offset)
    {
        var original = table.Source.Original.Span;
        if (offset == 0 || offset == table.Length)
            return offset == 0 ? 0 : original.Length;

        map.Advance(original.Slice((int)map.OriginalOffset), offset);
        int at = (int)map.OriginalOffset;
        var rest = original.Slice(at);
        return table.From(offset)[0] < 0x80 && rest is [0x1B, (byte)'(', _, ..] ? at + 3
            : rest is [0x0F, ..] ? at + 1
            : at;
    }

    /// <summary>Up to the first fault, if there is one.</summary>
    public static ReadOnlySpan<byte> Decode(ReadOnlySpan<byte> bytes, EncodingHandler handler)
    {
        var decoder = handler.CreateDecoder();
        var text = new ByteBuffer();
        for (var status = OperationStatus.DestinationTooSmall; status == OperationStatus.DestinationTooSmall;)
        {
            var room = text.Extend(bytes.Length + 16);
            status = decoder.Convert(bytes, room, isFinal: true, out int consumed, out int written);
            text.Length -= room.Length - written;
            bytes = bytes.Slice(consumed);
        }

        return text.Span;
    }
}
