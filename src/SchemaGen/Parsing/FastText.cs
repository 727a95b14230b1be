using System.Runtime.CompilerServices;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Parsing;

/// <summary>
/// The less plain text of the <see cref="FastPath"/>:
/// line ends, references that need no DTD, comments and CDATA sections.
/// </summary>
internal static class FastText
{
    private const int LongestReference = 10;
    private const int CloserLength = 3;

    /// <summary>Reads text that holds a <c>]</c>, a carriage return or a reference.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryRead(ReaderState s, int start)
    {
        byte[] buffer = s.Buffer;
        var flags = TokenFlags.None;
        int at = start;
        int pending = start;
        s.Scratch.Clear();
        while (at < s.FastEnd && buffer[at] != '<')
        {
            if (buffer[at] is (byte)'&' or (byte)'\r')
            {
                s.Scratch.Append(buffer.AsSpan(pending, at - pending));
                flags |= TokenFlags.Copied;
                if (buffer[at] == '&')
                {
                    flags |= buffer[at + 1] == '#'
                        ? TokenFlags.References | TokenFlags.CharacterReferences
                        : TokenFlags.References;
                }

                pending = at = Decode(buffer, at, (byte)'\n', s.Scratch);
                if (at < 0)
                    return false;
            }
            else if (buffer[at] == ']' && buffer[at + 1] == ']' && buffer[at + 2] == '>')
            {
                return false;
            }
            else
            {
                at += 1 + Block.TextRun(ref Block.From(buffer, at + 1));
            }
        }

        if (at >= s.FastEnd)
            return false;
        if (flags != TokenFlags.None)
            s.Scratch.Append(buffer.AsSpan(pending, at - pending));
        s.Kind = XmlTokenKind.Text;
        s.Flags = flags;
        s.TokenStart = start;
        s.Position = at;
        s.ValueStart = start;
        s.ValueLength = at - start;
        return true;
    }

    /// <summary>
    /// Reads the value of an attribute that holds the other quote, a line end, a tab or a reference.
    /// Gives its end, or -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int ReadValue(ReaderState s, int index)
    {
        byte[] buffer = s.Buffer;
        var copies = s.Attributes.Copies;
        copies.Length = EndOfCopies(s.Attributes, index);
        ref var row = ref s.Attributes.Rows[index];
        int at = row.ValueStart;
        int pending = at;
        byte quote = buffer[at - 1];
        row.CopyStart = copies.Length;
        while (at < s.FastEnd && buffer[at] != quote)
        {
            if (buffer[at] is (byte)'&' or < (byte)' ')
            {
                copies.Append(buffer.AsSpan(pending, at - pending));
                pending = at = Decode(buffer, at, (byte)' ', copies);
            }
            else
            {
                at = buffer[at] == '<' ? -1 : at + 1 + Block.ValueRun(ref Block.From(buffer, at + 1));
            }

            if (at < 0)
                return -1;
        }

        if (at >= s.FastEnd)
            return -1;
        if (pending > row.ValueStart)
        {
            copies.Append(buffer.AsSpan(pending, at - pending));
            row.CopyLength = copies.Length - row.CopyStart;
            row.Flags = AttributeList.RowFlags.Copied;
        }

        return at;
    }

    /// <summary>On <c>&lt;!</c>: reads a comment or CDATA section that has no carriage return.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryReadSection(ReaderState s, int start)
    {
        // Whitespace is skipped only before a tag.
        if (start != s.Position)
            return TryRead(s, s.Position);

        bool isComment = s.Buffer[start + 2] == '-';
        int end = isComment ? CommentEnd(s, start) : SectionEnd(s, start, "<![CDATA["u8, "]]>"u8);
        if (end < 0)
            return false;

        int valueStart = start + (isComment ? "<!--".Length : "<![CDATA[".Length);
        s.Kind = isComment ? XmlTokenKind.Comment : XmlTokenKind.CData;
        s.Flags = TokenFlags.None;
        s.TokenStart = start;
        s.Position = end;
        (s.ValueStart, s.ValueLength) = (valueStart, end - CloserLength - valueStart);
        return true;
    }

    /// <summary>The offset after the comment that starts here, if it has no carriage return; or -1.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int CommentEnd(ReaderState s, int start) => SectionEnd(s, start, "<!--"u8, "--"u8);

    // A comment must end at its first two hyphens.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SectionEnd(ReaderState s, int start, ReadOnlySpan<byte> opener, ReadOnlySpan<byte> closer)
    {
        var rest = s.Buffer.AsSpan(start, s.FastEnd - start);
        if (!rest.StartsWith(opener))
            return -1;

        rest = rest.Slice(opener.Length);
        int length = rest.IndexOf(closer);
        int end = start + opener.Length + length + CloserLength;
        return length < 0 || s.Buffer[end - 1] != '>' || rest.Slice(0, length).IndexOf((byte)'\r') >= 0 ? -1 : end;
    }

    private static int EndOfCopies(AttributeList list, int count)
    {
        while (--count >= 0)
        {
            if (list.Rows[count].Flags != AttributeList.RowFlags.None)
                return list.Rows[count].CopyStart + list.Rows[count].CopyLength;
        }

        return 0;
    }

    // Appends what a reference or a line end stands for, and gives the offset after it, or -1.
    private static int Decode(byte[] buffer, int at, byte lineEnd, ByteBuffer target)
    {
        if (buffer[at] != '&')
        {
            target.Append(lineEnd);
            return buffer[at] == '\r' && buffer[at + 1] == '\n' ? at + 2 : at + 1;
        }

        var name = buffer.AsSpan(at + 1, LongestReference);
        name = name.Slice(0, Math.Max(name.IndexOf((byte)';'), 0));
        int c = name is [(byte)'#', .. var digits] ? Markup.CharacterOf(digits) : Markup.Predefined(name);
        if (!XmlChars.IsChar(c))
            return -1;
        CodePoints.Encode(c, target.Extend(CodePoints.Utf8Length(c)));
        return at + name.Length + 2;
    }
}
