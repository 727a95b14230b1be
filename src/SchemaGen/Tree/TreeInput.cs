using System.Buffers;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Input;
using SchemaGen.Text;

namespace SchemaGen.Tree;

/// <summary>Brings all of a tree's input into one array, within the limit on its size.</summary>
internal struct TreeInput
{
    private const int FirstGuess = 4096;

    private readonly long _most;
    private readonly string? _file;
    private byte[] _bytes;
    private int _length;

    private TreeInput(Stream stream, ReadOptions options, string? file)
    {
        _most = options.Limits.MaxTreeInput;
        _file = file ?? options.BaseUri;
        long known = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
        CheckSize(known, options, file);

        // One byte more than is known, so that the end shows without growing.
        _bytes = GC.AllocateUninitializedArray<byte>(known > 0 ? (int)known + 1 : FirstGuess);
    }

    private readonly ReadOnlyMemory<byte> Result =>
        _bytes.Length - _length > _length / 8 ? _bytes.AsSpan(0, _length).ToArray() : _bytes.AsMemory(0, _length);

    public static void CheckSize(long size, ReadOptions options, string? file)
    {
        if (size > options.Limits.MaxTreeInput)
            throw TooLarge(options.Limits.MaxTreeInput, file ?? options.BaseUri);
    }

    public static ReadOnlyMemory<byte> ReadFile(string path, ReadOptions options)
    {
        using var stream = InputFiles.Open(path);
        try
        {
            return Read(stream, options, path);
        }
        catch (IOException e)
        {
            throw ResourceErrors.Unopened(path, e);
        }
    }

    public static ReadOnlyMemory<byte> Read(Stream stream, ReadOptions options, string? file)
    {
        var input = new TreeInput(stream, options, file);
        for (int count; (count = stream.Read(input._bytes, input._length, input._bytes.Length - input._length)) > 0;)
            input.Advance(count);
        return input.Result;
    }

    public static async Task<ReadOnlyMemory<byte>> ReadAsync(
        Stream stream, ReadOptions options, CancellationToken cancellationToken)
    {
        var input = new TreeInput(stream, options, null);
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int count = await stream.ReadAsync(
                input._bytes, input._length, input._bytes.Length - input._length, cancellationToken)
                .ConfigureAwait(false);
            if (count == 0)
                return input.Result;
            input.Advance(count);
        }
    }

    /// <summary>
    /// A lone surrogate becomes the three bytes that spell it, so that the reader refuses it at its place.
    /// </summary>
    public static ReadOnlyMemory<byte> Encode(string text, ReadOptions options)
    {
        InputErrors.ThrowIfPath(text);

        // The framework's count would overflow for the very longest strings.
        CheckSize(
            text.Length < int.MaxValue / 3
                ? text.Length
                : text.Sum(c => c < 0x80 ? 1L : c < 0x800 || char.IsSurrogate(c) ? 2 : 3),
            options,
            null);
        byte[] bytes = new byte[Encoding.UTF8.GetByteCount(text)];
        if (CodePoints.FromUtf16(
            text.AsSpan(), bytes, isFinal: true, out int consumed, out int written) == OperationStatus.Done)
        {
            return bytes;
        }

        char lone = text[consumed];
        (bytes[written], bytes[written + 1], bytes[written + 2]) =
            (0xED, (byte)(0x80 | ((lone >> 6) & 0x3F)), (byte)(0x80 | (lone & 0x3F)));
        return bytes.AsMemory(0, written + 3);
    }

    private static SchemaGenException TooLarge(long most, string? file) =>
        LimitErrors.TreeInput(most).ToException(new XmlLocation(file, 0, 0));

    private void Advance(int count)
    {
        _length += count;
        if (_length > _most)
            throw TooLarge(_most, _file);
        if (_length == _bytes.Length)
            Array.Resize(ref _bytes, (int)Math.Min(2L * _length, _most + 1));
    }
}
