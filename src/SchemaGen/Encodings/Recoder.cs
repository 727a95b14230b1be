using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using SchemaGen.Diagnostics;

namespace SchemaGen.Encodings;

/// <summary>
/// Converts text from one encoding to another. It knows nothing of XML, and leaves a declaration as it is. A byte order
/// mark at the start of "UTF-8", "UTF-16" or "UTF-32" is dropped. A recoder is immutable and can be shared; each
/// conversion has its own <see cref="RecodeSession"/>.
/// </summary>
public sealed class Recoder
{
    private const int BlockSize = 32 * 1024;

    /// <summary>Prepares conversions between the encodings with these names.</summary>
    /// <exception cref="SchemaGenException">A name is not known.</exception>
    public Recoder(string from, string to, RecodeOptions? options = null)
    {
        Options = options ?? new RecodeOptions();
        var encodings = Options.Encodings ?? EncodingRegistry.Default;
        From = encodings.Get(from);
        To = encodings.Get(to);
        if (Options.ByteOrderMark == true && To is not UnicodeHandler)
            throw new ArgumentException($"{To.Name} has no byte order mark.", nameof(options));
    }

    /// <summary>The encoding of the input.</summary>
    public EncodingHandler From { get; }

    /// <summary>The encoding of the output.</summary>
    public EncodingHandler To { get; }

    internal RecodeOptions Options { get; }

    /// <summary>Begins a conversion in chunks, which reports by status and never throws on bad input.</summary>
    public RecodeSession Start() => new(this);

    /// <summary>Converts a whole text.</summary>
    /// <exception cref="SchemaGenException">The input is invalid, or the target lacks a character.</exception>
    public byte[] Convert(ReadOnlySpan<byte> input) =>
        TryConvert(input, out byte[] output, out var error) ? output : throw new SchemaGenException([error]);

    /// <summary>
    /// Converts a whole text. After a failure <paramref name="output"/> holds all that came before the fault.
    /// </summary>
    public bool TryConvert(ReadOnlySpan<byte> input, out byte[] output, [NotNullWhen(false)] out XmlDiagnostic? error)
    {
        var session = Start();
        output = new byte[input.Length + 16];
        int length = 0;
        while (true)
        {
            var status = session.Convert(
                input, output.AsSpan(length), isFinal: true, out int consumed, out int written);
            input = input.Slice(consumed);
            length += written;
            if (status != OperationStatus.DestinationTooSmall)
                break;
            Array.Resize(ref output, checked(output.Length + (output.Length / 2)));
        }

        Array.Resize(ref output, length);
        error = session.Error;
        return error is null;
    }

    /// <summary>Converts all of one stream into another, in constant memory. Neither is closed.</summary>
    /// <exception cref="SchemaGenException">
    /// The input is invalid, or the target lacks a character. What came before has been written.
    /// </exception>
    public void Convert(Stream input, Stream output)
    {
        var pump = new Pump(Start());
        do
        {
            pump.Offer(input.Read(pump.Input, 0, BlockSize));
            while (pump.Next() is > 0 and int length)
                output.Write(pump.Output, 0, length);
        }
        while (!pump.IsFinal);
    }

    /// <inheritdoc cref="Convert(Stream, Stream)"/>
    public async Task ConvertAsync(Stream input, Stream output, CancellationToken cancellationToken = default)
    {
        var pump = new Pump(Start());
        do
        {
            pump.Offer(await input.ReadAsync(pump.Input, 0, BlockSize, cancellationToken).ConfigureAwait(false));
            while (pump.Next() is > 0 and int length)
                await output.WriteAsync(pump.Output, 0, length, cancellationToken).ConfigureAwait(false);
        }
        while (!pump.IsFinal);
    }

    /// <summary>What the two stream loops share.</summary>
    private sealed class Pump(RecodeSession session)
    {
        private int _start;
        private int _end;

        public byte[] Input { get; } = new byte[BlockSize];

        public byte[] Output { get; } = new byte[BlockSize];

        public bool IsFinal => _end == 0;

        public void Offer(int count)
        {
            _start = 0;
            _end = count;
        }

        public int Next()
        {
            session.Convert(Input.AsSpan(_start, _end - _start), Output, IsFinal, out int consumed, out int written);
            _start += consumed;
            return written == 0 && session.Error is { } error ? throw new SchemaGenException([error]) : written;
        }
    }
}
