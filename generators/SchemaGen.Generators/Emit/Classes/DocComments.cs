using System.Text;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Writes doc comments: the schema's own words where it has some, and what the thing is in XML.</summary>
internal static class DocComments
{
    private const int Width = 108;
    private const int Longest = 4000;

    public static string Code(string text) => $"<c>{CSharpText.DocComment(text)}</c>";

    /// <summary>Documents a shape. <paramref name="facts"/> is markup, and may have several lines.</summary>
    public static void Doc(this CodeWriter code, NamedShape shape, string facts)
    {
        if (shape.Documentation is not { } prose)
        {
            code.Doc(facts);
            return;
        }

        var paragraphs = Shorten(prose, Longest).Split(["\n\n"], StringSplitOptions.RemoveEmptyEntries);
        code.Doc(string.Join("\n<para/>\n", paragraphs.Select(Wrap)));
        WriteElement(code, "remarks", facts);
    }

    public static void Doc(this CodeWriter code, string summary)
    {
        code.Gap();
        WriteElement(code, "summary", summary);
    }

    public static string Shorten(string text, int most) =>
        text.Length <= most ? text : text.Substring(0, char.IsHighSurrogate(text[most - 1]) ? most - 1 : most) + " ...";

    private static void WriteElement(CodeWriter code, string name, string markup)
    {
        string oneLine = $"/// <{name}>{markup}</{name}>";
        code.Line(code.Fits(oneLine) ? oneLine : $"/// <{name}>\n/// {markup.Replace("\n", "\n/// ")}\n/// </{name}>");
    }

    public static string Wrap(string paragraph)
    {
        var text = new StringBuilder();
        int lineStart = 0;
        foreach (string word in paragraph.Split([' ', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries))
        {
            string markup = CSharpText.DocComment(word);
            if (text.Length > 0 && text.Length - lineStart + markup.Length >= Width)
                lineStart = text.Append('\n').Length;
            else if (text.Length > 0)
                text.Append(' ');
            text.Append(markup);
        }

        return text.ToString();
    }
}
