using System.Runtime.CompilerServices;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Parsing;

[Flags]
internal enum TokenFlags : byte
{
    None = 0,
    EmptyElement = 1,

    /// <summary>The next token is the end of this empty element.</summary>
    EndPending = 2,

    /// <summary>The value lies in <see cref="ReaderState.Scratch"/>, not in the input.</summary>
    Copied = 4,
    References = 8,
    CharacterReferences = 16,
    FromEntity = 32,
}

/// <summary>
/// Where a reader stands: the data that the fast path and the general tokenizer both move on. Offsets are into
/// <see cref="Buffer"/>, which is always the document's own text. A token costs only stores of numbers, since each
/// store of a reference has a write barrier.
/// </summary>
internal sealed class ReaderState(NameTable names, bool hasNamespaces, LineMap lines)
{
    public readonly bool HasNamespaces = hasNamespaces;
    public readonly LineMap Lines = lines;
    public readonly AttributeList Attributes = new() { Lines = lines };
    public readonly ByteBuffer Scratch = new();
    public NameTable Names = names;
    public byte[] Buffer = [];

    /// <summary>The end of the current token, and the start of the next.</summary>
    public int Position;

    /// <summary>
    /// From any offset below this, <see cref="FastPath.Margin"/> bytes are checked and readable.
    /// Zero turns the fast path off.
    /// </summary>
    public int FastEnd;

    public XmlTokenKind Kind;
    public TokenFlags Flags;
    public int TokenStart;
    public int ValueStart;
    public int ValueLength;
    public int LeafTextStart;

    /// <summary>The place of a token that has <see cref="TokenFlags.FromEntity"/>.</summary>
    public Bookmark EntityMark;

    /// <summary>
    /// The root is at 1. The slot above <see cref="Depth"/> names the element that last ended
    /// there, or the current token.
    /// </summary>
    public OpenElement[] Open = new OpenElement[16];

    public int Depth;

    /// <summary>
    /// The depth up to which elements can be opened without growing <see cref="Open"/> or passing the limit.
    /// </summary>
    public int DepthRoom;

    /// <summary>
    /// The end of an element at this depth needs the general tokenizer afterwards:
    /// it is the root, or it binds a prefix.
    /// </summary>
    public int ScopeDepth = 1;

    /// <summary>The last tag was a start tag.</summary>
    public bool IsAfterStart;

    /// <summary>
    /// Set when the DTD declares attributes; the tags that it may change are left to the general tokenizer.
    /// </summary>
    public AttributeRules? Rules;

    private Bookmark[] _openMarks = [];

    public NamespaceScope Scope => field ??= new NamespaceScope(this);

    /// <summary>
    /// Whether a loop of its own may take tags from here on, by the rules of the
    /// <see cref="FastPath"/> and without making tokens.
    /// </summary>
    public bool AllowsReadingAhead => Position < FastEnd && (Flags & TokenFlags.EndPending) == 0;

    /// <summary>
    /// The depth of the element that is being cut out of a stream, or 0. Its names must stay in one table.
    /// </summary>
    public int ExcerptDepth { get; set; }

    /// <summary>The end of the root is left to the general tokenizer, and that of an excerpt is a token too.</summary>
    public bool CanCloseWithoutToken => Depth > 1 && Depth > ExcerptDepth;

    public NameEntry CurrentName
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Block.At(Open, Kind == XmlTokenKind.StartElement ? Depth : Depth + 1).Name;
    }

    public ReadOnlySpan<byte> Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Flags & TokenFlags.Copied) == 0
            ? new ReadOnlySpan<byte>(Buffer, ValueStart, ValueLength)
            : Scratch.Span;
    }

    public Bookmark OpenMark(int depth) => Open[depth].Start < 0 ? _openMarks[depth] : Lines.MarkAt(Open[depth].Start);

    /// <summary>Gives an open element a place that does not depend on the buffer.</summary>
    public void PinOpenMark(int depth, Bookmark mark)
    {
        if (_openMarks.Length <= depth)
            Array.Resize(ref _openMarks, Open.Length);
        (_openMarks[depth], Open[depth].Start) = (mark, -1);
    }

    /// <summary>Makes the current token a start tag, whose attributes are in the list already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OpenElementAt(NameEntry name, int start, int end, bool isEmpty)
    {
        Kind = XmlTokenKind.StartElement;
        Flags = isEmpty ? TokenFlags.EmptyElement | TokenFlags.EndPending : TokenFlags.None;
        TokenStart = start;
        Position = end;
        ValueLength = 0;
        OpenWithoutToken(name, start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OpenWithoutToken(NameEntry name, int start)
    {
        ref var slot = ref Block.At(Open, ++Depth);
        slot.Start = start;
        if (slot.Name != name)
            slot.Name = name;
        IsAfterStart = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseWithoutToken()
    {
        Depth--;
        IsAfterStart = false;
        EndDeeperBindings();
    }

    /// <summary>Ends the bindings of a child element that was read without tokens, and is not open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndDeeperBindings()
    {
        if (ScopeDepth > Depth)
            Scope.Leave(Depth);
    }

    /// <summary>Makes the current token the end of the innermost element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseElement(int start, int end, TokenFlags flags)
    {
        Kind = XmlTokenKind.EndElement;
        Flags = flags;
        IsAfterStart = false;
        TokenStart = start;
        Position = end;
        ValueLength = 0;
        if (Depth-- <= ScopeDepth)
            FastEnd = 0;
    }

    public struct OpenElement
    {
        public NameEntry Name;

        /// <summary>The offset of the start tag, or -1 once its place is pinned.</summary>
        public int Start;
    }
}
