using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Parsing.Syntax;

/// <summary>
/// A position in checked text that is all at hand: one token of the document, or the whole text of an entity.
/// </summary>
internal sealed class Cursor(byte[] buffer, int position, int end, ReadLimits limits)
{
    public byte[] Buffer = buffer;
    public int Position = position;
    public int End = end;

    /// <summary>Null for an internal entity, all of whose text is located at the reference to it.</summary>
    public LineMap? Lines { get; init; }

    /// <summary>
    /// True for the document. Entities were normalised before (section 2.11), so a carriage return in one is data.
    /// </summary>
    public bool HasRawLineEnds { get; init; }

    public EntityText? Entity { get; init; }

    /// <summary>The text that refers to this one, at <see cref="ReferenceStart"/>.</summary>
    public Cursor? Parent { get; init; }

    public int ReferenceStart { get; init; }

    public int Nesting { get; init; }

    /// <summary>Of an entity in content: the depth of elements at which it began, and must end.</summary>
    public int ElementDepth { get; set; }

    public bool IsAtEnd => Position >= End;

    /// <summary>The next byte, or NUL at the end: checked text holds none.</summary>
    public char Next => Position < End ? (char)Buffer[Position] : '\0';

    public ReadOnlySpan<byte> Rest => Between(Position, End);

    public int NextCodePoint
    {
        get
        {
            CodePoints.Decode(Rest, out int c, out _);
            return c;
        }
    }

    public ReadOnlySpan<byte> Between(int start, int stop) => new(Buffer, start, stop - start);

    public Bookmark MarkAt(int offset) => Lines?.MarkAt(offset) ?? Parent!.MarkAt(ReferenceStart);

    public bool TrySkip(char expected)
    {
        bool isThere = Next == expected;
        Position += isThere ? 1 : 0;
        return isThere;
    }

    public bool TrySkip(ReadOnlySpan<byte> expected)
    {
        bool isThere = Rest.StartsWith(expected);
        Position += isThere ? expected.Length : 0;
        return isThere;
    }

    public bool SkipWhitespace()
    {
        int start = Position;
        while (Position < End && Buffer[Position] <= ' ')
            Position++;
        return Position > start;
    }

    /// <summary>Moves to the first of some bytes, or to the end, and gives <see cref="Next"/>.</summary>
    public char SkipTo(ReadOnlySpan<byte> stops)
    {
        int index = Rest.IndexOfAny(stops);
        Position = index < 0 ? End : Position + index;
        return Next;
    }

    public void Expect(char expected, string description)
    {
        if (!TrySkip(expected))
            throw Unexpected(description);
    }

    public char ReadQuote(string description) =>
        Next is '"' or '\'' ? (char)Buffer[Position++] : throw Unexpected(description);

    /// <summary>A literal that holds no references, without its quotes.</summary>
    public ReadOnlySpan<byte> ReadLiteral(string description)
    {
        int open = Position;
        char quote = ReadQuote(description);
        if (SkipTo([(byte)quote]) != quote)
            throw Fail(SyntaxErrors.Unterminated("value", "its closing quote"), open);
        return Between(open + 1, Position++);
    }

    /// <summary>Empty when no name begins here.</summary>
    public ReadOnlySpan<byte> TryReadName() =>
        XmlChars.IsNameStart(Next < 0x80 ? Next : NextCodePoint) ? TryReadNmtoken() : default;

    public ReadOnlySpan<byte> TryReadNmtoken()
    {
        int start = Position;
        int at = start;
        while ((at += AsciiNames.Run(Between(at, End))) < End)
        {
            int c = Buffer[at];
            int length = 1;
            if (c >= 0x80)
                CodePoints.Decode(Between(at, End), out c, out length);
            if (c < 0x80 ? c != ':' : !XmlChars.IsName(c))
                break;
            at += length;
        }

        if (at - start > limits.MaxNameLength)
            throw Fail(LimitErrors.NameLength(limits.MaxNameLength), start);
        Position = at;
        return Between(start, at);
    }

    public ReadOnlySpan<byte> ReadName(string description) =>
        TryReadName() is { IsEmpty: false } name ? name : throw Unexpected(description);

    /// <summary>Appends text of this cursor with its line ends normalised.</summary>
    public void AppendLines(ReadOnlySpan<byte> text, ByteBuffer target)
    {
        for (int index; HasRawLineEnds && (index = text.IndexOf((byte)'\r')) >= 0; text = text.Slice(index + 1))
        {
            target.Append(text.Slice(0, index));
            if (text.Slice(index) is not [_, (byte)'\n', ..])
                target.Append((byte)'\n');
        }

        target.Append(text);
    }

    public SchemaGenException Fail(Fault fault, int offset) => fault.ToException(MarkAt(offset).Resolve());

    public SchemaGenException Unexpected(string expected) =>
        Fail(
            IsAtEnd
                ? SyntaxErrors.EndBefore(expected, Entity?.Declaration?.Name)
                : SyntaxErrors.Expected(expected, NextCodePoint),
            Position);
}
