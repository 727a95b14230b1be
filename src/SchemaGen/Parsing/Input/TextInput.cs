using System.Buffers;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Parsing.Input;

/// <summary>
/// A window on a document as UTF-8.
/// Up to <see cref="End"/> it holds whole characters that XML allows, and nothing else.
/// </summary>
internal abstract class TextInput(InputDecoder decoder, LineMap lines, int origin, bool isScalar)
{
    public byte[] Buffer => lines.Buffer;

    public LineMap Lines => lines;

    public InputDecoder Decoder => decoder;

    /// <summary>The offset in <see cref="Buffer"/> of the first byte that is kept.</summary>
    public int Origin { get; } = origin;

    public int End { get; protected set; } = origin;

    /// <summary>The bytes of text that lay before <see cref="Origin"/>.</summary>
    public long Discarded { get; protected set; }

    /// <summary>The document ends at <see cref="End"/>.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>What is wrong at <see cref="End"/>, which will move no further.</summary>
    public Fault? Fault { get; private set; }

    /// <summary>
    /// Moves <see cref="End"/> on, or finds the end or a fault; false when more bytes must be supplied first.
    /// </summary>
    public abstract bool TryExtend();

    /// <summary>
    /// Where an offset of <see cref="Buffer"/> lies in the bytes as they were encoded.
    /// A stream's offsets must not decrease.
    /// </summary>
    public abstract long OriginalOffset(int offset);

    /// <summary>Checks the buffer up to <paramref name="limit"/>; false when nothing came of it.</summary>
    /// <param name="limit">The end of the bytes at hand.</param>
    /// <param name="isFinal">No bytes will follow them.</param>
    /// <param name="cause">Why none will follow, if that is a fault.</param>
    protected bool Sweep(int limit, bool isFinal, Fault? cause)
    {
        var fresh = Buffer.AsSpan(End, limit - End);
        int good = isScalar ? CharacterSweep.ScalarGoodLength(fresh) : CharacterSweep.GoodLength(fresh);
        End += good;

        var rest = fresh.Slice(good);
        var status = CodePoints.Decode(rest, out int forbidden, out _);
        if (status == OperationStatus.Done)
            Fault = SyntaxErrors.Character(forbidden);
        else if (status == OperationStatus.InvalidData)
            Fault = decoder.ExplainBadUtf8(rest);
        else if (isFinal)
            Fault = cause ?? (rest.IsEmpty ? null : decoder.ExplainBadUtf8(rest));
        IsComplete = isFinal && Fault is null;
        return good > 0 || IsComplete || Fault is not null;
    }
}
