using System.Buffers;
using SchemaGen.Encodings;
using SchemaGen.Text;
using SchemaGen.Tree.Rows;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>
/// Saves an edited document in an encoding where decoding and encoding again need not give the same bytes: one with two codes for a
/// character (Shift_JIS) or with shift sequences (ISO-2022-JP). The original bytes are put in the place of all that was copied from the source.
/// </summary>
internal static class Splicer
{
    public static bool IsNeededFor(EncodingHandler handler) => handler switch
    {
        UnicodeHandler => false,
        SingleByteHandler table => table.Characters.Where(c => c != '\uFFFD').GroupBy(c => c).Any(codes => codes.Count() > 1),
        _ => true,
    };

    public static ReadOnlyMemory<byte> Save(RowTable table, OutputEncoding encoding, Action<SourceCopier> write)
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
        using MemoryStream plain = new(), spliced = new();
        Encode(text, encoding, plain);
        Splice(table, text, runs, encoding, spliced);

        // Original bytes can rely on a shift state that the edit has taken away. Then the plain encoding is the right one.
        var (plainBytes, splicedBytes) = (plain.ToArray(), spliced.ToArray());
        return Decode(splicedBytes, encoding.Handler).SequenceEqual(Decode(plainBytes, encoding.Handler)) ? splicedBytes : plainBytes;
    }

    private static void Splice(RowTable table, ReadOnlySpan<byte> text, List<SourceRun> runs, OutputEncoding encoding, MemoryStream target)
    {
        var original = table.Source.Original.Span;
        var map = new OffsetMap(encoding.Handler);
        int written = 0;
        foreach (var run in runs)
        {
            Encode(text.Slice(written, (int)run.OutputStart - written), encoding, target);
            int start = OriginalOffset(table, map, run.Start);
            target.Write(original.Slice(start, OriginalOffset(table, map, run.End) - start));
            written = (int)run.OutputStart + run.End - run.Start;
        }

        Encode(text.Slice(written), encoding, target);
    }

    /// <summary>Where the text's ASCII character at the offset has its own byte, so that a shift back to ASCII stays with what is before it.</summary>
    private static int OriginalOffset(RowTable table, OffsetMap map, int offset)
    {
        var original = table.Source.Original.Span;
        if (offset == 0 || offset == table.Length)
            return offset == 0 ? 0 : original.Length;

        map.Advance(original.Slice((int)map.OriginalOffset), offset);
        int at = (int)map.OriginalOffset;
        var rest = original.Slice(at);
        return table.From(offset)[0] < 0x80 && rest is [0x1B, (byte)'(', _, ..] ? at + 3 : rest is [0x0F, ..] ? at + 1 : at;
    }

    private static void Encode(ReadOnlySpan<byte> utf8, OutputEncoding encoding, Stream target)
    {
        if (utf8.IsEmpty)
            return;
        using var output = new XmlOutput(target, encoding);
        output.Write(utf8);
        output.Complete();
    }

    /// <summary>Up to the first fault, if there is one.</summary>
    private static ReadOnlySpan<byte> Decode(ReadOnlySpan<byte> bytes, EncodingHandler handler)
    {
        var (decoder, text) = (handler.CreateDecoder(), new ByteBuffer());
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
