using System.Buffers;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Encodings;

/// <summary>
/// Finds the encoding of one document or external entity (XML 1.0, 4.3.3 and appendix F) and turns its bytes into
/// UTF-8. It does no I/O. A byte order mark comes first, then the caller's override, then the declaration. Faults are
/// worded alike however the input is cut into chunks.
/// </summary>
internal sealed class InputDecoder(
    EncodingRegistry? encodings, string? overrideName, InputRole role = InputRole.Document)
{
    private readonly EncodingRegistry _encodings = encodings ?? EncodingRegistry.Default;
    private EncodingDeclaration? _declaration;
    private Evidence _evidence;
    private Transcoder? _decoder;
    private OffsetMap? _offsets;
    private bool _tracksOffsets;

    private enum Evidence
    {
        Pending,
        None,
        FirstBytes,
        Declaration,
        Override,
    }

    /// <summary>
    /// The encoding, with its byte order settled. Meaningful once <see cref="TryDetect"/> has answered true.
    /// </summary>
    public EncodingHandler Handler { get; private set; } = UnicodeHandler.Utf8;

    /// <summary>
    /// The bytes after the preamble can be read as they are.
    /// The reader then checks them, and asks <see cref="ExplainBadUtf8"/>.
    /// </summary>
    public bool IsUtf8 => Fault is null && Handler == UnicodeHandler.Utf8;

    /// <summary>The length of the byte order mark, or 0.</summary>
    public int PreambleLength { get; private set; }

    public bool HasByteOrderMark => PreambleLength > 0;

    /// <summary>Whether the caller named an encoding, so that the declaration was not looked at.</summary>
    public bool IsOverridden => overrideName is not null;

    /// <summary>
    /// Why <see cref="Decode"/> answers InvalidData. Detection sets it for an unknown or contradicted name.
    /// </summary>
    public Fault? Fault { get; private set => field = value is null ? null : Advised(value); }

    private string Claim => _evidence switch
    {
        Evidence.Declaration => $"declared {Handler.Name}",
        Evidence.Override => $"read as {Handler.Name} at the caller's request",
        Evidence.FirstBytes => $"{Handler.Name} by its first bytes",
        _ => "read as UTF-8 because it declares no encoding",
    };

    /// <summary>Whether a declaration of this name would lead to <see cref="Handler"/>.</summary>
    public bool IsCalled(string name) =>
        _encodings.Find(name) is { } named && (named == Handler || Agree(named, Handler));

    /// <summary>
    /// False when more input is needed; <paramref name="head"/> always begins at the first byte.
    /// A fault is an answer too.
    /// </summary>
    public bool TryDetect(ReadOnlySpan<byte> head, bool isFinal)
    {
        if (_evidence != Evidence.Pending)
            return true;
        if (head.Length < 4 && !isFinal)
            return false;

        var detected = EncodingHandler.Detect(head, out int mark);
        PreambleLength = mark;
        Handler = detected ?? UnicodeHandler.Utf8;
        if (overrideName is not null)
        {
            Override(overrideName, detected);
            return true;
        }

        var declaration = _declaration ?? new EncodingDeclaration(detected);
        bool isRead = declaration.TryRead(head.Slice(mark), isFinal, out string? declared);
        _declaration = declaration;
        if (!isRead)
            return false;

        _evidence = declared is not null ? Evidence.Declaration
            : detected is null ? Evidence.None
            : Evidence.FirstBytes;
        if (declared is not null)
            Fault = Declare(declared, detected, head);
        else if (detected is SingleByteHandler)
            Fault = EncodingErrors.EbcdicUndeclared();
        return true;
    }

    /// <summary>
    /// Decodes the next chunk; the first begins at the first byte, mark included.
    /// The caller offers again what was not consumed. On InvalidData all good text before the fault has been written.
    /// </summary>
    public OperationStatus Decode(
        ReadOnlySpan<byte> input, Span<byte> utf8, bool isFinal, out int consumed, out int written)
    {
        consumed = 0;
        written = 0;
        if (!TryDetect(input, isFinal))
            return OperationStatus.NeedMoreData;
        if (Fault is not null)
            return OperationStatus.InvalidData;

        int skipped = _decoder is null ? PreambleLength : 0;
        _decoder ??= Handler.CreateDecoder();
        var status = _decoder.Convert(input.Slice(skipped), utf8, isFinal, out int converted, out written);
        consumed = skipped + converted;
        if (_tracksOffsets && Handler != UnicodeHandler.Utf8)
            (_offsets ??= new OffsetMap(Handler)).Retain(input.Slice(skipped, converted));
        if (status != OperationStatus.InvalidData && (status != OperationStatus.NeedMoreData || !isFinal))
            return status;

        var rest = input.Slice(consumed);
        byte first = _decoder.FirstInvalid(rest);
        Fault = Handler switch
        {
            UnicodeHandler { UnitSize: 1 } => ExplainBadUtf8(rest),
            UnicodeHandler => EncodingErrors.BadBytes(Claim, EncodingErrors.BrokenUnit()),
            { IsPartial: true } => EncodingErrors.BadBytes(Claim, EncodingErrors.NotInOurTable(first)),
            _ => EncodingErrors.BadBytes(Claim, EncodingErrors.NotInCodePage(first)),
        };
        return OperationStatus.InvalidData;
    }

    /// <summary>
    /// Words the likely cause of bad UTF-8.
    /// <paramref name="rest"/> begins at the bad sequence, and ends inside it only if the input does.
    /// </summary>
    public Fault ExplainBadUtf8(ReadOnlySpan<byte> rest)
    {
        byte first = rest.IsEmpty ? default : rest[0];
        if (CodePoints.Decode(rest, out _, out _) == OperationStatus.NeedMoreData)
            return Advised(EncodingErrors.BadBytes(Claim, EncodingErrors.CutShort(first)));
        if (rest is [0xED, >= 0xA0 and <= 0xBF, ..])
            return EncodingErrors.BadBytes(Claim, EncodingErrors.EncodedSurrogate());

        char legacy = BuiltInEncodings.ByCodePage(1252) is SingleByteHandler table ? table.Characters[first] : default;
        string? shown = char.IsControl(legacy) || legacy == SingleByteHandler.Undefined ? null : legacy.ToString();
        return Advised(EncodingErrors.BadBytes(Claim, EncodingErrors.LooksLegacy(first, shown)));
    }

    /// <summary>
    /// For a stream: from now on <see cref="Decode"/> retains what it consumes, until
    /// <see cref="OriginalOffset(long)"/> has passed it.
    /// </summary>
    public void TrackOffsets() => _tracksOffsets = true;

    /// <summary>
    /// For a stream: the offset in the input, mark included, of an offset in the decoded text.
    /// Offsets must not decrease.
    /// </summary>
    public long OriginalOffset(long utf8Offset)
    {
        _offsets?.Advance(utf8Offset);
        return PreambleLength + (_offsets?.OriginalOffset ?? utf8Offset);
    }

    /// <summary>The same for input that is all in memory. Going back starts again from the beginning.</summary>
    public long OriginalOffset(ReadOnlySpan<byte> original, long utf8Offset)
    {
        if (Handler == UnicodeHandler.Utf8)
            return PreambleLength + utf8Offset;
        if (_offsets is null || _offsets.Utf8Offset > utf8Offset)
            _offsets = new OffsetMap(Handler);
        _offsets.Advance(original.Slice(PreambleLength + (int)_offsets.OriginalOffset), utf8Offset);
        return PreambleLength + _offsets.OriginalOffset;
    }

    private static bool ReadsDeclaration(EncodingHandler handler, ReadOnlySpan<byte> head)
    {
        Span<byte> start = stackalloc byte[5];
        handler.CreateDecoder().Convert(head, start, isFinal: false, out _, out int written);
        return start.Slice(0, written).SequenceEqual("<?xml"u8);
    }

    private static bool Agree(EncodingHandler named, EncodingHandler? detected) =>
        detected is UnicodeHandler unicode && (named == unicode || named == unicode.Family);

    private Fault Advised(Fault fault) => role == InputRole.Document ? fault : EncodingErrors.WithoutOverride(fault);

    private void Override(string name, EncodingHandler? detected)
    {
        _evidence = HasByteOrderMark ? Evidence.FirstBytes : Evidence.Override;
        if (_encodings.Find(name) is not { } named)
            Fault = _encodings.Unknown(name);
        else if (!HasByteOrderMark && !Agree(named, detected))
            Handler = named;
    }

    private Fault? Declare(string name, EncodingHandler? detected, ReadOnlySpan<byte> head)
    {
        if (_encodings.Find(name) is not { } named)
            return _encodings.Unknown(name);
        if (Agree(named, detected ?? UnicodeHandler.Utf8))
            return null;
        if (role == InputRole.Schema
            && Handler is UnicodeHandler
            && (HasByteOrderMark || !ReadsDeclaration(named, head)))
        {
            _evidence = Evidence.FirstBytes;
            return null;
        }

        if (HasByteOrderMark)
            return EncodingErrors.ContradictsMark(name, Handler.Name);
        if (!ReadsDeclaration(named, head))
        {
            return EncodingErrors.ContradictsBytes(
                name,
                detected switch { null => "UTF-8 or a code page", UnicodeHandler => detected.Name, _ => "EBCDIC" });
        }

        Handler = named;
        return null;
    }
}
