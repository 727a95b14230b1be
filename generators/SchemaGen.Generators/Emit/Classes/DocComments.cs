using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Writes doc comments: the schema's own words where it has some, and what the thing is in XML.</summary>
internal static class DocComments
{
    private const int Width = 140;
    private const int Longest = 4000;

    public static string Code(string text) => $"<c>{CSharpText.DocComment(text)}</c>";

    /// <summary>Documents a shape. <paramref name="facts"/> is markup.</summary>
    public static void Doc(this CodeWriter code, NamedShape shape, string facts)
    {
        if (shape.Documentation is not { } prose)
        {
            code.Doc(facts);
            return;
        }

        code.Gap();
        var paragraphs = Shorten(prose).Split(["\n\n"], StringSplitOptions.RemoveEmptyEntries).Select(Wrap).ToList();
        if (paragraphs is [[var only]])
            code.Line($"/// <summary>{only}</summary>");
        else
            code.Line($"/// <summary>\n/// {string.Join("\n/// <para/>\n/// ", paragraphs.Select(lines => string.Join("\n/// ", lines)))}\n/// </summary>");
        code.Line($"/// <remarks>{facts}</remarks>");
    }

    public static void Doc(this CodeWriter code, string summary)
    {
        code.Gap();
        code.Line($"/// <summary>{summary}</summary>");
    }

    private static string Shorten(string prose) =>
        prose.Length <= Longest ? prose : prose.Substring(0, char.IsHighSurrogate(prose[Longest - 1]) ? Longest - 1 : Longest) + " ...";

    private static List<string> Wrap(string paragraph)
    {
        string text = string.Join(" ", paragraph.Split([' ', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries));
        var lines = new List<string>();
        for (int start = 0; start < text.Length;)
        {
            int end = start + Width < text.Length && text.IndexOf(' ', start + Width) is >= 0 and int space ? space : text.Length;
            lines.Add(CSharpText.DocComment(text.Substring(start, end - start)));
            start = end + 1;
        }

        return lines;
    }
}
