using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Diagnostics;

namespace SchemaGen.Generators.Analyzers.Files;

/// <summary>
/// Widens the library's places, which are points, to the tag name, attribute, value or reference that starts there.
/// </summary>
internal sealed class MarkupText(string text)
{
    // No span is longer, and no search goes further, so that many faults in one huge line stay cheap.
    private const int Reach = 2000;
    private const string Name = @"[^\s<>/=""'&;%|,()\[\]?*+]+", Quoted = @"""[^""\r\n]*""|'[^'\r\n]*'";

    private static readonly Regex Markup = Starting($@"<![A-Z]+[ \t]+(?:%[ \t]+)?{Name}|<[/?]?{Name}|[&%]{Name};");
    private static readonly Regex InTag = Starting($@"{Name}[ \t]*=[ \t]*(?:{Quoted})|{Quoted}|{Name}");
    private static readonly Regex InContent = Starting(@"[^<&\r\n][^<\r\n]*");

    /// <summary>
    /// Where each line starts. XML ends lines only at CR and LF, while the compiler knows further line ends.
    /// </summary>
    private List<int> Lines => field ??=
        [
            0,
            .. Enumerable.Range(1, text.Length).Where(next =>
                text[next - 1] == '\n' || (text[next - 1] == '\r' && (next == text.Length || text[next] != '\n'))),
        ];

    /// <summary>The span lies within one line. It is empty only at the end of a line.</summary>
    public TextSpan SpanAt(XmlLocation location)
    {
        int line = Math.Min(Math.Max(location.Line, 1), Lines.Count) - 1;
        int start = Math.Min(
            Lines[line] + Math.Max(location.Column - 1, 0), line + 1 < Lines.Count ? Lines[line + 1] - 1 : text.Length);
        if (start == text.Length || text[start] is '\r' or '\n')
            return new TextSpan(start, 0);

        string rest = text.Substring(start, Math.Min(Reach, text.Length - start));
        string found = Markup.Match(rest) is { Success: true } markup ? markup.Value : Surrounding(start) switch
        {
            '<' => InTag.Match(rest).Value,
            '>' => InContent.Match(rest).Value.TrimEnd(),
            var quote => rest.Split([quote, '\r', '\n'], 2)[0],
        };
        return new TextSpan(start, Math.Max(found.Length, char.IsSurrogatePair(text, start) ? 2 : 1));
    }

    private static Regex Starting(string pattern) => new($@"\A(?:{pattern})", RegexOptions.CultureInvariant);

    /// <summary>The quote of the value that a place is in; else &lt; within a tag, and &gt; in content.</summary>
    private char Surrounding(int offset)
    {
        int tag = offset == 0 ? -1 : text.LastIndexOf('<', offset - 1, Math.Min(offset, Reach));
        char state = tag < 0 ? '>' : '<';
        for (int i = tag + 1; i < offset && state != '>'; i++)
        {
            if (state == '<' ? text[i] is '>' or '"' or '\'' : text[i] == state)
                state = state == '<' ? text[i] : '<';
        }

        return state;
    }
}
