using System.Globalization;
using System.Text;

namespace SchemaGen.Generators.Emit;

/// <summary>Puts a schema's text into C# source so that it stays text, whatever it contains.</summary>
internal static class CSharpText
{
    /// <summary>A string literal on one line.</summary>
    public static string Literal(string text) => $"\"{Escape(text, inLiteral: true)}\"";

    /// <summary>A UTF-8 string literal, which takes no room among the assembly's limited user strings.</summary>
    public static string Utf8Literal(string text) => Literal(text) + "u8";

    /// <summary>Text for the rest of a <c>//</c> comment.</summary>
    public static string Comment(string text) => Escape(text, inLiteral: false).TrimEnd();

    /// <summary>Text for one line of a doc comment.</summary>
    public static string DocComment(string text) =>
        Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static string Escape(string text, bool inLiteral)
    {
        var result = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (inLiteral && (c is '"' or '\\'))
                result.Append('\\').Append(c);
            else if (char.IsSurrogatePair(text, i))
                result.Append(c).Append(text[++i]);
            else if (!IsUnseen(c))
                result.Append(c);
            else if (c is '\n' or '\r' or '\t')
                result.Append(!inLiteral ? " " : c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            else
                result.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
        }

        return result.ToString();
    }

    // Characters that end a line in C#, or change how the source looks to its reader.
    private static bool IsUnseen(char c) =>
        c >= '\uFFFE' || char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.Surrogate;
}
