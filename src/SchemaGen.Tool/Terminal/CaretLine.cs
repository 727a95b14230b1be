using System.Globalization;
using SchemaGen.Tool.Reports;
using Spectre.Console;

namespace SchemaGen.Tool.Terminal;

/// <summary>A source line as it is shown.</summary>
/// <param name="Text">Fits the width, and has no tabs or control characters.</param>
/// <param name="Caret">The number of terminal cells before the fault.</param>
internal readonly record struct CaretLine(string Text, int Caret)
{
    private const string Cut = "...", Tab = "    ";

    public static CaretLine Fit(Excerpt excerpt, int width)
    {
        var before = Glyphs(excerpt.Before);
        var after = Glyphs(excerpt.After);

        // What precedes the fault gets two thirds of the line, and whatever the rest leaves over.
        int room = Math.Max(width * 2 / 3, width - after.Sum(glyph => glyph.Cells) - 1);
        before.Reverse();
        before = Shorten(before, room, excerpt.IsCutBefore);
        before.Reverse();

        int caret = before.Sum(glyph => glyph.Cells);
        return new(
            string.Concat(before.Concat(Shorten(after, width - caret, excerpt.IsCutAfter)).Select(glyph => glyph.Text)),
            caret);
    }

    private static List<Glyph> Glyphs(string text)
    {
        var glyphs = new List<Glyph>();
        for (var elements = StringInfo.GetTextElementEnumerator(text); elements.MoveNext();)
        {
            string element = elements.GetTextElement() is not "\t" and var other ? Printer.Visible(other) : Tab;
            glyphs.Add(new Glyph(element, element.GetCellWidth()));
        }

        return glyphs;
    }

    private static List<Glyph> Shorten(List<Glyph> glyphs, int room, bool isCut)
    {
        if (!isCut && glyphs.Sum(glyph => glyph.Cells) <= room)
            return glyphs;

        // The outermost character of a cut text may be half a surrogate pair.
        int used = Cut.Length;
        return [.. glyphs.SkipLast(1).TakeWhile(glyph => (used += glyph.Cells) <= room), new Glyph(Cut, Cut.Length)];
    }

    private readonly record struct Glyph(string Text, int Cells);
}
