using System.Runtime.CompilerServices;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Parsing;

/// <summary>
/// Reads the tokens that make up nearly all real documents: tags and text. It never reports a fault. Whatever it is
/// not sure of it declines, with the position unchanged, and the <see cref="Tokenizer"/> reads it. It reads without
/// bounds checks, only within <see cref="Margin"/> bytes of an offset that it has compared with
/// <see cref="ReaderState.FastEnd"/>.
/// </summary>
internal static class FastPath
{
    /// <summary>Only shorter names are taken.</summary>
    public const int LongestName = 64;

    public const int MostAttributes = 32;
    public const int Margin = LongestName + 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReaderState s)
    {
        int at = s.Position;
        if (at >= s.FastEnd)
            return false;
        if ((s.Flags & TokenFlags.EndPending) != 0)
        {
            s.CloseElement(at, at, TokenFlags.EmptyElement);
            return true;
        }

        byte[] buffer = s.Buffer;
        return Block.At(buffer, at) == '<' ? TryTag(s, buffer, at) : TryText(s, buffer, at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadSkippingWhitespace(ReaderState s)
    {
        int start = s.Position;
        if (start >= s.FastEnd)
            return false;
        if ((s.Flags & TokenFlags.EndPending) != 0)
        {
            s.CloseElement(start, start, TokenFlags.EmptyElement);
            return true;
        }

        byte[] buffer = s.Buffer;
        int at = SkipBlanks(s, buffer, start);
        if (at < 0)
            return false;
        return Block.At(buffer, at) == '<' ? TryTag(s, buffer, at) : TryText(s, buffer, start);
    }

    /// <summary>
    /// On a start tag that is not empty, below <see cref="ReaderState.FastEnd"/>: takes plain text and the end tag.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadLeaf(ReaderState s)
    {
        byte[] buffer = s.Buffer;
        int end = PlainTextEnd(s, buffer, s.Position);
        return end >= 0 && Block.At(buffer, end + 1) == '/' && TryEndTag(s, buffer, end);
    }

    /// <summary>
    /// The first offset from this one on that has no whitespace, or -1 if that is not below
    /// <see cref="ReaderState.FastEnd"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipBlanks(ReaderState s, byte[] buffer, int at)
    {
        int run = Block.Size;
        while (at < s.FastEnd)
        {
            if (run < Block.Size || Block.At(buffer, at) > ' ')
                return at;
            run = Block.BlankRun(ref Block.From(buffer, at));
            at += run;
        }

        return -1;
    }

    /// <summary>The offset of the <c>&lt;</c> that comes next, whitespace aside; or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NextTag(ReaderState s, byte[] buffer, int at)
    {
        at = SkipBlanks(s, buffer, at);
        return at >= 0 && Block.At(buffer, at) == '<' ? at : -1;
    }

    /// <summary>After a start tag: the offset of its end tag, if only plain text comes before that; or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LeafTextEnd(ReaderState s, byte[] buffer, int at, NameEntry name)
    {
        int end = at < s.FastEnd ? PlainTextEnd(s, buffer, at) : -1;
        return end >= 0 && Block.At(buffer, end + 1) == '/' && IsEndTag(name, buffer, end) ? end : -1;
    }

    /// <summary>On <c>&lt;/</c>: whether this name and <c>&gt;</c> follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsEndTag(NameEntry name, byte[] buffer, int at) =>
        name.Length < LongestName && name.IsAt(buffer, at + 2) && Block.At(buffer, at + 2 + name.Length) == '>';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AfterEndTag(int start, NameEntry name) => start + name.Length + "</>".Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryTag(ReaderState s, byte[] buffer, int at) =>
        Block.At(buffer, at + 1) == '/' ? TryEndTag(s, buffer, at) : FastStartTag.TryRead(s, buffer, at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryEndTag(ReaderState s, byte[] buffer, int at)
    {
        NameEntry name = Block.At(s.Open, s.Depth).Name;
        if (!IsEndTag(name, buffer, at))
            return false;
        s.CloseElement(at, AfterEndTag(at, name), TokenFlags.None);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryText(ReaderState s, byte[] buffer, int at)
    {
        // Indentation in a CR LF file needs no copy: its value begins after the CR.
        int start = at;
        if (Block.At(buffer, at) == '\r' && Block.At(buffer, at + 1) == '\n')
            start++;
        int end = PlainTextEnd(s, buffer, start);
        if (end < 0)
            return FastText.TryRead(s, at);
        s.Kind = XmlTokenKind.Text;
        s.Flags = TokenFlags.None;
        s.TokenStart = at;
        s.Position = end;
        s.ValueStart = start;
        s.ValueLength = end - start;
        return true;
    }

    // The offset of the next '<', or -1 if something else comes first.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PlainTextEnd(ReaderState s, byte[] buffer, int at)
    {
        int run;
        do
        {
            run = Block.TextRun(ref Block.From(buffer, at));
            at += run;
            if (at >= s.FastEnd)
                return -1;
        }
        while (run == Block.Size);

        return Block.At(buffer, at) == '<' ? at : -1;
    }
}
