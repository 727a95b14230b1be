using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Syntax;

/// <summary>
/// Reads text in content (production 14), together with the references in it that expand to text alone.
/// </summary>
internal static class CharacterData
{
    /// <summary>
    /// Reads up to a tag, the end, or a reference that needs tokens of its own. Text that had to be decoded is appended
    /// to <paramref name="target"/>, which the result then says with <see cref="TokenFlags.Copied"/>.
    /// </summary>
    public static TokenFlags Read(
        Cursor cursor, DocumentContext context, ByteBuffer target, TokenFlags flags = TokenFlags.None)
    {
        int pending = cursor.Position;
        for (char stop; (stop = cursor.SkipTo("<&]\r"u8)) is not ('<' or '\0');)
        {
            if (stop == '&')
            {
                cursor.AppendLines(cursor.Between(pending, cursor.Position), target);
                var found = TryAppendReference(cursor, context, target);
                pending = cursor.Position;
                if (found == TokenFlags.None)
                    break;
                flags |= found;
                continue;
            }

            if (cursor.Rest.StartsWith("]]>"u8))
                throw cursor.Fail(SyntaxErrors.CDataEndInText(), cursor.Position);
            if (stop == '\r')
                flags |= TokenFlags.Copied;
            cursor.Position++;
        }

        if ((flags & TokenFlags.Copied) != 0)
            cursor.AppendLines(cursor.Between(pending, cursor.Position), target);
        return flags;
    }

    private static TokenFlags TryAppendReference(Cursor cursor, DocumentContext context, ByteBuffer target)
    {
        const TokenFlags Expanded = TokenFlags.Copied | TokenFlags.References;
        int start = cursor.Position;
        var utf8 = Markup.ReadReference(cursor, target);
        if (utf8.IsEmpty)
            return Expanded | TokenFlags.CharacterReferences;
        if (Markup.Predefined(utf8) is not 0 and var character)
        {
            target.Append(character);
            return Expanded;
        }

        string name = Encoding.UTF8.GetString(utf8);
        var entities = context.Entities;
        if (!context.Options.ExpandEntities || !entities.IsPlain(name))
        {
            cursor.Position = start;
            return TokenFlags.None;
        }

        var flags = Read(entities.Open(entities.Find(name, cursor, start)!, cursor, start), context, target, Expanded);
        context.CheckLength(target.Length, cursor, start);
        return flags;
    }
}
