using System.Buffers;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>Refuses, before anything is written, what XML or the target encoding cannot hold.</summary>
internal sealed class ContentChecker(EncodingHandler handler)
{
    private byte[] _scratch = [];

    public static void Require(Fault? fault)
    {
        if (fault is not null)
            throw fault.ToException();
    }

    public static ReadOnlySpan<byte> Text(ReadOnlySpan<byte> utf8)
    {
        Require(MarkupRules.CheckText(utf8));
        return utf8;
    }

    /// <summary>The text as UTF-8, good until the next call.</summary>
    public ReadOnlySpan<byte> Text(string text)
    {
        if (_scratch.Length < 3L * (text ?? throw new ArgumentNullException(nameof(text))).Length)
        {
            _scratch = new byte[text.Length < 1 << 16
                ? (6 * text.Length) + 256
                : Math.Max(Encoding.UTF8.GetByteCount(text), _scratch.Length)];
        }

        return CodePoints.FromUtf16(
            text.AsSpan(), _scratch, isFinal: true, out int consumed, out int written) == OperationStatus.Done
            ? Text(_scratch.AsSpan(0, written))
            : throw WritingErrors.ForbiddenCharacter(text[consumed]).ToException();
    }

    /// <summary>For a place where no character reference can stand in for what the encoding lacks.</summary>
    public void RequireEncodable(string text, string place)
    {
        if (handler is UnicodeHandler)
            return;

        var encoder = handler.CreateEncoder();
        Span<byte> ignored = stackalloc byte[256];
        ReadOnlySpan<byte> rest = Encoding.UTF8.GetBytes(text);
        OperationStatus status;
        do
        {
            status = encoder.Convert(rest, ignored, isFinal: true, out int consumed, out _);
            rest = rest.Slice(consumed);
        }
        while (status == OperationStatus.DestinationTooSmall);

        if (Utf8Text.TryDecode(rest, out int missing, out _))
            throw EncodingErrors.MissingInMarkup(missing, handler.Name, place).ToException();
    }
}
