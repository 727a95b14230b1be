using System.Buffers;
using SchemaGen.Text;

namespace SchemaGen.Encodings;

/// <summary>
/// Converts one text, chunk by chunk, from an encoding to UTF-8 or the other way.
/// It may keep state, and serves one thread.
/// </summary>
public abstract class Transcoder
{
    /// <summary>Makes an encoder refuse the characters whose codes other readers take for something else.</summary>
    internal bool AvoidsDisputed { get; set; }

    /// <summary>
    /// Converts as many whole characters as there is room for. The caller offers again what was not consumed.
    /// </summary>
    /// <param name="input">The next bytes of the text.</param>
    /// <param name="output">Where the converted bytes go.</param>
    /// <param name="isFinal">
    /// True when nothing follows <paramref name="input"/>; an encoder then returns to its initial shift state.
    /// </param>
    /// <param name="consumed">The number of bytes taken from <paramref name="input"/>.</param>
    /// <param name="written">The number of bytes put into <paramref name="output"/>.</param>
    /// <returns>
    /// <c>Done</c> when all is converted; <c>DestinationTooSmall</c> when the next character does not fit;
    /// <c>NeedMoreData</c> when the input ends inside a character and is not final; <c>InvalidData</c> when the next
    /// bytes are no character, or one that the target lacks. All before that place has been written, and an encoder
    /// must be able to carry on with other input.
    /// </returns>
    public abstract OperationStatus Convert(
        ReadOnlySpan<byte> input, Span<byte> output, bool isFinal, out int consumed, out int written);

    /// <summary>
    /// After InvalidData: the byte that begins the bad sequence, which some decoders have taken from an earlier chunk.
    /// </summary>
    internal virtual byte FirstInvalid(ReadOnlySpan<byte> rest) => rest.IsEmpty ? default : rest[0];

    /// <summary>Reads the first character for an encoder.</summary>
    private protected static OperationStatus ReadCharacter(
        ReadOnlySpan<byte> utf8, bool isFinal, out int c, out int length)
    {
        var status = CodePoints.Decode(utf8, out c, out length);
        return status != OperationStatus.Done && isFinal ? OperationStatus.InvalidData : status;
    }
}
