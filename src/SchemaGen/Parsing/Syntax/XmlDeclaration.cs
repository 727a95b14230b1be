using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Syntax;

/// <summary>
/// The XML declaration of a document (production 23), or the text declaration of an external entity (production 77).
/// </summary>
internal readonly record struct XmlDeclaration(string? Version, string? EncodingName, bool? Standalone)
{
    public static bool Begins(ReadOnlySpan<byte> text) =>
        text.StartsWith("<?xml"u8) && text.Length > 5 && text[5] is <= (byte)' ' or (byte)'?';

    public static XmlDeclaration Read(Cursor cursor, bool isDocument)
    {
        cursor.Position += "<?xml".Length;
        string? version = ReadPart(cursor, "version"u8, isDocument, IsVersion, "'1.0'");
        string? encoding = ReadPart(
            cursor, "encoding"u8, !isDocument, IsEncodingName, "the name of an encoding, such as 'UTF-8'");
        string? standalone = isDocument
            ? ReadPart(cursor, "standalone"u8, isRequired: false, value => value is "yes" or "no", "'yes' or 'no'")
            : null;
        cursor.SkipWhitespace();
        if (!cursor.TrySkip("?>"u8))
        {
            throw cursor.Unexpected(
                $"'?>' (the parts of this declaration are version, encoding{(isDocument ? " and standalone" : "")}, "
                    + "in that order)");
        }

        return new XmlDeclaration(version, encoding, standalone is null ? null : standalone == "yes");
    }

    // Section 2.8: any 1.x is read as 1.0.
    private static bool IsVersion(string value) =>
        value is ['1', '.', _, ..] && value.AsSpan(2).TrimStart("0123456789".AsSpan()).IsEmpty;

    private static bool IsEncodingName(string value)
    {
        foreach (char c in value)
        {
            if (c >= 0x80 || c == ':' || !XmlChars.IsName(c))
                return false;
        }

        return value.Length > 0 && char.IsLetter(value[0]);
    }

    private static string? ReadPart(
        Cursor cursor, ReadOnlySpan<byte> name, bool isRequired, Func<string, bool> isAllowed, string expected)
    {
        int start = cursor.Position;
        if (!cursor.SkipWhitespace() || !cursor.TrySkip(name))
        {
            if (isRequired)
                throw cursor.Unexpected($"{Wording.Quote(name)} in the declaration");
            cursor.Position = start;
            return null;
        }

        cursor.SkipWhitespace();
        cursor.Expect('=', "'='");
        cursor.SkipWhitespace();
        start = cursor.Position + 1;
        var literal = cursor.ReadLiteral("a value in quotes");
        string value = Encoding.UTF8.GetString(literal);
        return isAllowed(value)
            ? value
            : throw cursor.Fail(SyntaxErrors.DeclarationValue(Encoding.UTF8.GetString(name), literal, expected), start);
    }
}
