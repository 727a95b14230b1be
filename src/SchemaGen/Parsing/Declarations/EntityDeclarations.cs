using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Declarations;

/// <summary>
/// Reads entity and notation declarations, and their external identifiers (productions 9, 70 to 76, 82 and 83).
/// </summary>
internal static class EntityDeclarations
{
    private const string SystemLiteral = "a system identifier in quotes";

    public static DtdEntity ReadEntity(DtdScanner scanner, DeclarationPlace place)
    {
        scanner.RequireSpace("the name of an entity");
        bool isParameter = scanner.Cursor.TrySkip('%');
        if (isParameter)
            scanner.RequireSpace("the name of an entity");
        string name = scanner.ReadNCName("the name of an entity");
        scanner.RequireSpace("a value in quotes, SYSTEM or PUBLIC");

        string? value = scanner.Cursor.Next is '"' or '\'' ? ReadValue(scanner) : null;
        var (publicId, systemId) = value is null ? ReadExternalId(scanner) : default;
        string? notation = null;
        if (value is null && !isParameter && scanner.SkipSpace() && scanner.Cursor.TrySkip("NDATA"u8))
        {
            scanner.RequireSpace("the name of a notation");
            notation = scanner.ReadNCName("the name of a notation");
        }

        return new DtdEntity(name, isParameter, value, publicId, systemId, notation)
        {
            Location = place.Location,
            IsExternal = place.IsExternal,
        };
    }

    public static DtdNotation ReadNotation(DtdScanner scanner, DeclarationPlace place)
    {
        scanner.RequireSpace("the name of a notation");
        string name = scanner.ReadNCName("the name of a notation");
        scanner.RequireSpace("SYSTEM or PUBLIC");
        var (publicId, systemId) = ReadExternalId(scanner, isSystemOptional: true);
        return new DtdNotation(name, systemId, publicId) { Location = place.Location, IsExternal = place.IsExternal };
    }

    public static (string? PublicId, string? SystemId) ReadExternalId(DtdScanner scanner, bool isSystemOptional = false)
    {
        string? publicId = null;
        if (scanner.Cursor.TrySkip("PUBLIC"u8))
            publicId = ReadPublicId(scanner);
        else if (!scanner.Cursor.TrySkip("SYSTEM"u8))
            throw scanner.Cursor.Unexpected("SYSTEM or PUBLIC");

        bool isSpaced = scanner.SkipSpace();
        if (isSystemOptional && publicId is not null && scanner.Cursor.Next == '>')
            return (publicId, null);
        return isSpaced
            ? (publicId, scanner.TextOf(scanner.Cursor.ReadLiteral(SystemLiteral)))
            : throw scanner.Cursor.Unexpected($"a space and {SystemLiteral}");
    }

    private static string ReadPublicId(DtdScanner scanner)
    {
        scanner.RequireSpace("a public identifier in quotes");
        var cursor = scanner.Cursor;
        char quote = cursor.ReadQuote("a public identifier in quotes");
        var id = scanner.NewBuffer();
        for (; cursor.Next != quote && DtdText.IsPublicIdCharacter(cursor.Next); cursor.Position++)
            id.Append((byte)Math.Max(cursor.Next, ' '));
        cursor.Expect(quote, "a character that a public identifier allows, or the closing quote");
        return Encoding.UTF8.GetString(id.Span.Slice(0, AttributeValues.Collapse(id.Span)));
    }

    private static string ReadValue(DtdScanner scanner)
    {
        var cursor = scanner.Cursor;
        int open = cursor.Position;
        char quote = cursor.ReadQuote("a value in quotes");
        var value = scanner.NewBuffer();
        AppendValue(scanner, cursor, quote, value);
        return cursor.TrySkip(quote)
            ? Encoding.UTF8.GetString(value.Span)
            : throw cursor.Fail(SyntaxErrors.Unterminated("value", "its closing quote"), open);
    }

    // Section 4.5: character and parameter references are replaced now, and general ones only where the entity is used.
    private static void AppendValue(DtdScanner scanner, Cursor cursor, char quote, ByteBuffer value)
    {
        while (true)
        {
            int start = cursor.Position;
            char stop = cursor.SkipTo([(byte)'%', (byte)'&', (byte)quote]);
            cursor.AppendLines(cursor.Between(start, cursor.Position), value);
            start = cursor.Position;
            if (stop is not ('%' or '&'))
                return;

            if (stop == '%' && scanner.OpenInnerReference(cursor) is { } included)
                AppendValue(scanner, included, '\0', value);
            else if (stop == '&' && !Markup.ReadReference(cursor, value).IsEmpty)
                value.Append(cursor.Between(start, cursor.Position));
            scanner.Context.CheckLength(value.Length, cursor, start);
        }
    }
}
