using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Parsing.Syntax;

/// <summary>
/// The productions that content and DTDs share. A range is a start and an end in the cursor's buffer.
/// </summary>
internal static class Markup
{
    /// <summary>After <c>&lt;!--</c>: the content of a comment (production 15).</summary>
    public static (int Start, int End) ReadComment(Cursor cursor)
    {
        var content = ReadUntil(cursor, "--"u8, cursor.Position - 4, "comment", "'-->'");
        if (!cursor.TrySkip('>'))
            throw cursor.IsAtEnd ? cursor.Unexpected("'>'") : cursor.Fail(SyntaxErrors.DashesInComment(), content.End);
        return content;
    }

    /// <summary>After <c>&lt;![CDATA[</c>: the content of the section (production 18).</summary>
    public static (int Start, int End) ReadCData(Cursor cursor) =>
        ReadUntil(cursor, "]]>"u8, cursor.Position - 9, "CDATA section", "']]>'");

    /// <summary>After <c>&lt;?</c>: the data of a processing instruction (production 16).</summary>
    public static (int Start, int End) ReadInstruction(Cursor cursor, bool hasNamespaces, out ReadOnlySpan<byte> target)
    {
        int open = cursor.Position - 2;
        target = ReadNCName(cursor, hasNamespaces, "the target of a processing instruction");
        if (Utf8Text.EqualsIgnoreAsciiCase(target, "xml"u8))
        {
            throw cursor.Fail(
                target.SequenceEqual("xml"u8)
                    ? SyntaxErrors.LateDeclaration()
                    : SyntaxErrors.ReservedTarget(Encoding.UTF8.GetString(target)),
                open);
        }

        if (!cursor.SkipWhitespace() && !cursor.Rest.StartsWith("?>"u8))
            throw cursor.Unexpected("a space or '?>' after the target");
        return ReadUntil(cursor, "?>"u8, open, "processing instruction", "'?>'");
    }

    /// <summary>
    /// The name of an entity, notation or target, in which section 7 of Namespaces in XML allows no colon.
    /// </summary>
    public static ReadOnlySpan<byte> ReadNCName(Cursor cursor, bool hasNamespaces, string description)
    {
        var name = cursor.ReadName(description);
        if (hasNamespaces && name.IndexOf((byte)':') >= 0)
            throw cursor.Fail(SyntaxErrors.NotNCName(Encoding.UTF8.GetString(name)), cursor.Position - name.Length);
        return name;
    }

    /// <summary>
    /// On <c>&amp;</c>: appends the character of a character reference and gives no name, or gives an entity's name.
    /// </summary>
    public static ReadOnlySpan<byte> ReadReference(Cursor cursor, ByteBuffer target)
    {
        int start = cursor.Position++;
        if (cursor.TrySkip('#'))
        {
            int c = ReadCharacter(cursor, start);
            CodePoints.Encode(c, target.Extend(CodePoints.Utf8Length(c)));
            return default;
        }

        var name = cursor.TryReadName();
        return !name.IsEmpty && cursor.TrySkip(';') ? name : throw cursor.Fail(SyntaxErrors.BareAmpersand(), start);
    }

    /// <summary>The character of one of the five entities that need no declaration (section 4.6), or 0.</summary>
    public static byte Predefined(ReadOnlySpan<byte> name) => (byte)(
        name.SequenceEqual("amp"u8) ? '&'
        : name.SequenceEqual("lt"u8) ? '<'
        : name.SequenceEqual("gt"u8) ? '>'
        : name.SequenceEqual("quot"u8) ? '"'
        : name.SequenceEqual("apos"u8) ? '\'' : '\0');

    /// <summary>
    /// The number between <c>&amp;#</c> and <c>;</c> (production 66), held to just past the last code point;
    /// -1 for what is no number.
    /// </summary>
    public static int CharacterOf(ReadOnlySpan<byte> number)
    {
        int radix = number is [(byte)'x', ..] ? 16 : 10;
        int value = 0;
        var digits = number.Slice(radix == 16 ? 1 : 0);
        foreach (byte b in digits)
        {
            int digit = b is >= (byte)'0' and <= (byte)'9' ? b - '0'
                : (b | 0x20) >= 'a' ? (b | 0x20) - 'a' + 10
                : radix;
            if (digit >= radix)
                return -1;
            value = Math.Min((value * radix) + digit, 0x110000);
        }

        return digits.IsEmpty ? -1 : value;
    }

    private static int ReadCharacter(Cursor cursor, int start)
    {
        var number = cursor.Rest.Slice(0, AsciiNames.Run(cursor.Rest));
        cursor.Position += number.Length;
        int value = CharacterOf(number);
        if (value < 0 || !cursor.TrySkip(';'))
            throw cursor.Fail(SyntaxErrors.BadCharacterReference(), start);
        if (!XmlChars.IsChar(value))
            throw cursor.Fail(SyntaxErrors.CharacterReference(cursor.Between(start, cursor.Position), value), start);
        return value;
    }

    private static (int Start, int End) ReadUntil(
        Cursor cursor, ReadOnlySpan<byte> closer, int open, string what, string expected)
    {
        int start = cursor.Position;
        int length = cursor.Rest.IndexOf(closer);
        if (length < 0)
            throw cursor.Fail(SyntaxErrors.Unterminated(what, expected), open);
        cursor.Position += length + closer.Length;
        return (start, start + length);
    }
}
