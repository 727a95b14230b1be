using System.Buffers;
using System.Runtime.InteropServices;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Parsing.Input;
using SchemaGen.Text;

namespace SchemaGen.Parsing;

/// <summary>
/// A whole document in memory as UTF-8, and how it was encoded. Its characters are checked as it is read.
/// </summary>
internal sealed class SourceText
{
    /// <summary>A part of a document that has been read and checked, and that began at this place.</summary>
    public SourceText(byte[] utf8, XmlLocation start, InputDecoder decoder)
    {
        Segment = new ArraySegment<byte>(utf8);
        Original = utf8;
        Decoder = decoder;
        Lines = new LineMap(start.File, utf8, 0, isStable: true);
        Lines.BeginAt(start);
    }

    private SourceText(ReadOnlyMemory<byte> input, ReadOptions options, string? file)
    {
        WasGzipped = Gunzip.IsGzip(input.Span);
        Original = WasGzipped ? Decompress(input.Span, options.Limits) : input;
        Decoder = new InputDecoder(options.Encodings, options.Encoding, options.Role);
        Decoder.TryDetect(Original.Span, isFinal: true);
        IsTranscoded = !Decoder.IsUtf8;
        var utf8 = IsTranscoded ? Transcode(Original.Span) : Original.Slice(Decoder.PreambleLength);
        Segment = MemoryMarshal.TryGetArray(utf8, out var segment) && segment.Array is not null
            ? segment
            : new ArraySegment<byte>(utf8.ToArray());
        Lines = new LineMap(file ?? options.BaseUri, Segment.Array!, Segment.Offset, isStable: true);
    }

    /// <summary>The text, without a byte order mark. Offsets of tokens and attributes count from its start.</summary>
    public ReadOnlyMemory<byte> Utf8 => Segment;

    public ArraySegment<byte> Segment { get; }

    /// <summary>The bytes as they came, byte order mark included, after gzip is undone.</summary>
    public ReadOnlyMemory<byte> Original { get; }

    public EncodingHandler Encoding => Decoder.Handler;

    public bool HasByteOrderMark => Decoder.HasByteOrderMark;

    public bool IsTranscoded { get; }

    public bool WasGzipped { get; }

    public string? File => Lines.File;

    public InputDecoder Decoder { get; }

    public LineMap Lines { get; }

    /// <summary>Why the text stops short of the input's end. A reader throws it on getting there.</summary>
    public Fault? Fault { get; private set; }

    /// <summary>UTF-8 input is not copied, so it must stay unchanged.</summary>
    public static SourceText Load(ReadOnlyMemory<byte> input, ReadOptions? options, string? file) =>
        new(input, options ?? ReadOptions.Default, file);

    /// <summary>Safe between threads.</summary>
    public Bookmark MarkAt(int offset) => new(Lines, Segment.Offset + offset);

    private ReadOnlyMemory<byte> Decompress(ReadOnlySpan<byte> input, ReadLimits limits)
    {
        ByteQueue compressed = new(isPooled: false);
        ByteQueue plain = new(isPooled: false);
        compressed.Append(input);
        compressed.IsClosed = true;
        using var gunzip = new Gunzip(compressed, plain, limits);
        try
        {
            while (!plain.IsClosed && Fault is null)
            {
                gunzip.TryAdvance();
                Fault = plain.Length > limits.MaxTreeInput || plain.IsFull
                    ? LimitErrors.TreeInput(limits.MaxTreeInput)
                    : gunzip.Fault;
            }

            // What a bomb has produced so far is not worth parsing.
            return Fault?.Kind == LimitErrors.TooCompressed ? default : plain.ToMemory();
        }
        catch (OutOfMemoryException)
        {
            Fault = LimitErrors.TreeMemory(plain.Length, limits.MaxTreeInput);
            return default;
        }
    }

    private ReadOnlyMemory<byte> Transcode(ReadOnlySpan<byte> input)
    {
        var text = new ByteQueue(isPooled: false);
        OperationStatus status;
        do
        {
            status = Decoder.Decode(
                input, text.Reserve(input.Length + 16), isFinal: true, out int consumed, out int written);
            text.Commit(written);
            input = input.Slice(consumed);
        }
        while (status == OperationStatus.DestinationTooSmall && !text.IsFull);

        Fault ??= status == OperationStatus.DestinationTooSmall
            ? LimitErrors.TreeInput(ReadLimits.LargestTreeInput)
            : Decoder.Fault;
        return text.ToMemory();
    }
}
