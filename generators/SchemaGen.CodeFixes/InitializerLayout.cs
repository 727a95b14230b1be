using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.CodeFixes;

/// <summary>
/// Lays out the assignments that are added to an initializer, one to a line. A few plain ones stay on the line of an
/// initializer that has only one. The indentation, line ends, comments and a trailing comma or its absence are kept.
/// </summary>
internal sealed class InitializerLayout(SourceText text, InitializerExpressionSyntax initializer)
{
    private const int LongestLine = 120;

    private readonly SyntaxToken _last = initializer.CloseBraceToken.GetPreviousToken();
    private readonly TextLine _closingLine = text.Lines.GetLineFromPosition(initializer.CloseBraceToken.SpanStart);
    private readonly string _lineEnd = text.ToString().Contains("\r\n") ? "\r\n" : "\n";

    private bool HasTrailingComma => _last.IsKind(SyntaxKind.CommaToken);

    private bool NeedsComma => initializer.Expressions.Count > 0 && !HasTrailingComma;

    private string OuterIndent => IndentAt(initializer.SpanStart);

    /// <summary>The lines of an assignment are parted by line feeds, and indented by one tab for each level.</summary>
    public IEnumerable<TextChange> Add(string[] assignments)
    {
        if (_last.Span.End < _closingLine.Start)
            return AddLines(assignments);

        string inLine = string.Join(", ", assignments);
        bool fits = !inLine.Contains("\n") && _closingLine.Span.Length + inLine.Length <= LongestLine;
        return fits ? [AddInLine(inLine)] : Unfold(assignments);
    }

    private static TextChange Insert(int position, string inserted) => new(new TextSpan(position, 0), inserted);

    private static string LevelLike(string indent) => indent.Contains("\t") ? "\t" : "    ";

    private TextChange AddInLine(string assignments)
    {
        bool isTight = initializer.Expressions.Count == 0 && _last.Span.End == initializer.CloseBraceToken.SpanStart;
        string end = HasTrailingComma ? "," : isTight ? " " : "";
        return Insert(_last.Span.End, $"{(NeedsComma ? "," : "")} {assignments}{end}");
    }

    // They go right before the closing brace, and so after any comment or directive.
    private IEnumerable<TextChange> AddLines(string[] assignments)
    {
        int brace = initializer.CloseBraceToken.SpanStart;
        string outer = IndentAt(brace);
        string inner = initializer.Expressions.LastOrDefault() is { } previous
            ? IndentAt(previous.SpanStart)
            : outer + LevelLike(outer);
        string before = text.ToString(TextSpan.FromBounds(_closingLine.Start, brace));
        string first = inner.StartsWith(before, StringComparison.Ordinal)
            ? inner.Substring(before.Length)
            : _lineEnd + inner;

        yield return Insert(_last.Span.End, NeedsComma ? "," : "");
        yield return Insert(brace, first + Lines(assignments, inner) + (NeedsComma ? "" : ",") + _lineEnd + outer);
    }

    private IEnumerable<TextChange> Unfold(string[] assignments)
    {
        string inner = OuterIndent + LevelLike(OuterIndent);
        yield return StartLine(initializer.SpanStart, OuterIndent);
        foreach (var existing in initializer.Expressions)
            yield return StartLine(existing.SpanStart, inner);
        if (NeedsComma)
            yield return Insert(_last.Span.End, ",");
        yield return StartLine(
            initializer.CloseBraceToken.SpanStart, $"{inner}{Lines(assignments, inner)},{_lineEnd}{OuterIndent}");
    }

    /// <summary>Replaces the blanks before a position by a new line that begins as given.</summary>
    private TextChange StartLine(int position, string beginning)
    {
        int lineStart = text.Lines.GetLineFromPosition(position).Start;
        int start = position;
        while (start > lineStart && char.IsWhiteSpace(text[start - 1]))
            start--;
        return new TextChange(
            TextSpan.FromBounds(start, position), start == lineStart ? beginning : _lineEnd + beginning);
    }

    private string Lines(string[] assignments, string indent) =>
        string.Join(",\n", assignments).Replace("\t", LevelLike(indent)).Replace("\n", _lineEnd + indent);

    private string IndentAt(int position) =>
        new([.. text.Lines.GetLineFromPosition(position).ToString().TakeWhile(char.IsWhiteSpace)]);
}
