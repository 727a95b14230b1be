using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Syntax;

/// <summary>Reads and normalises attribute values, in tags and as defaults (section 3.3.3).</summary>
internal static class AttributeValues
{
    /// <summary>On the opening quote: appends the normalised value and passes the closing quote.</summary>
    public static void Read(Cursor cursor, DocumentContext context, ByteBuffer target, bool isInExternalMarkup = false)
    {
        int open = cursor.Position;
        char quote = cursor.ReadQuote("a value in quotes");
        Append(cursor, quote, context, target, isInExternalMarkup);
        if (!cursor.TrySkip(quote))
            throw cursor.Fail(SyntaxErrors.Unterminated("value", "its closing quote"), open);
    }

    /// <summary>
    /// The further step for types other than CDATA: trims spaces and joins their runs, in place. Gives the new length.
    /// </summary>
    public static int Collapse(Span<byte> value)
    {
        int length = 0;
        foreach (byte b in value)
        {
            if (b != ' ' || (length > 0 && value[length - 1] != ' '))
                value[length++] = b;
        }

        return length > 0 && value[length - 1] == ' ' ? length - 1 : length;
    }

    // The quote is NUL for an entity's text, which only its end closes.
    private static void Append(
        Cursor cursor, char quote, DocumentContext context, ByteBuffer target, bool isInExternalMarkup)
    {
        while (true)
        {
            int start = cursor.Position;
            char stop;
            while ((stop = cursor.Next) is >= ' ' and not ('<' or '&') && stop != quote)
                cursor.Position++;
            target.Append(cursor.Between(start, cursor.Position));
            if (stop == quote || cursor.IsAtEnd)
                return;
            if (stop == '<')
                throw cursor.Fail(SyntaxErrors.LessThanInValue(), cursor.Position);

            if (stop == '&')
            {
                AppendReference(cursor, context, target, isInExternalMarkup);
                continue;
            }

            cursor.Position++;
            if (stop != '\r' || !cursor.HasRawLineEnds || cursor.Next != '\n')
                target.Append((byte)' ');
        }
    }

    private static void AppendReference(
        Cursor cursor, DocumentContext context, ByteBuffer target, bool isInExternalMarkup)
    {
        int start = cursor.Position;
        var name = Markup.ReadReference(cursor, target);
        if (name.IsEmpty)
            return;

        if (Markup.Predefined(name) is not 0 and var character)
        {
            target.Append(character);
        }
        else if (context.Entities.Find(
            Encoding.UTF8.GetString(name), cursor, start, isInExternalMarkup) is not { } entity)
        {
            // Invalid but well-formed: the reference stays as written.
            target.Append(cursor.Between(start, cursor.Position));
        }
        else if (entity.Value is null)
        {
            throw cursor.Fail(SyntaxErrors.ExternalInValue(entity.Name), start);
        }
        else
        {
            Append(context.Entities.Open(entity, cursor, start), '\0', context, target, isInExternalMarkup);
        }

        context.CheckLength(target.Length, cursor, start);
    }
}
