using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>
/// Finds where the characters of a constant string are written, through concatenation,
/// interpolation, escapes and indentation.
/// </summary>
internal static class StringSource
{
    /// <summary>
    /// The source of a span of the value, cut at the end of the literal in which it starts.
    /// A named constant is shown whole.
    /// </summary>
    public static TextSpan Locate(IOperation constant, TextSpan span)
    {
        int start = span.Start;
        while (PartsOf(constant.Bare()) is [_, ..] parts
            && parts.Sum(part => ValueOf(part).Length) == ValueOf(constant).Length)
        {
            int index = 0;
            for (; index < parts.Count - 1 && start >= ValueOf(parts[index]).Length; index++)
                start -= ValueOf(parts[index]).Length;
            constant = parts[index];
        }

        if (Offsets(constant.Bare().Syntax, ValueOf(constant)) is not { } offsets)
            return constant.Syntax.Span;
        return TextSpan.FromBounds(offsets[start], offsets[Math.Min(start + span.Length, offsets.Length - 1)]);
    }

    private static string ValueOf(IOperation part) => part.ConstantValue.Value as string ?? "";

    private static List<IOperation>? PartsOf(IOperation constant) => constant switch
    {
        IBinaryOperation sum => [sum.LeftOperand, sum.RightOperand],
        IInterpolatedStringOperation text =>
            [
                .. text.Parts.Select(part =>
                    (part as IInterpolatedStringTextOperation)?.Text
                    ?? (part as IInterpolationOperation)?.Expression
                    ?? part),
            ],
        _ => null,
    };

    /// <summary>The position in the file of each character of the value, and of its end.</summary>
    private static int[]? Offsets(SyntaxNode syntax, string value)
    {
        if (syntax
            is InterpolatedStringTextSyntax { Parent: InterpolatedStringExpressionSyntax { StringStartToken.Text: var opening }, TextToken: var part })
        {
            return opening.EndsWith("\"\"\"", StringComparison.Ordinal)
                || opening.Contains("\n")
                || opening.Contains("\r")
                ? Raw(part, part.Text.Length, value)
                : Escaped(part, 0, value, hasBackslashes: !opening.Contains("@"), doubled: "\"{}");
        }

        var token = syntax is LiteralExpressionSyntax literal ? literal.Token : default;
        string text = token.Text;
        return token.ContainsDiagnostics ? null : token.Kind() switch
        {
            SyntaxKind.StringLiteralToken =>
                Escaped(token, text.IndexOf('"') + 1, value, hasBackslashes: text[0] != '@', doubled: "\""),
            SyntaxKind.SingleLineRawStringLiteralToken => Raw(token, text.TrimEnd('"').Length, value),
            SyntaxKind.MultiLineRawStringLiteralToken => Raw(token, EndOfLastLine(text), value),
            _ => null,
        };
    }

    private static int EndOfLastLine(string raw)
    {
        int end = raw.LastIndexOfAny(['\n', '\r', '\u0085', '\u2028', '\u2029']);
        return raw[end] == '\n' && raw[end - 1] == '\r' ? end - 1 : end;
    }

    // A raw string loses nothing but the indentation of its lines, so its value is found by matching from the end.
    private static int[]? Raw(SyntaxToken token, int end, string value)
    {
        int[] offsets = new int[value.Length + 1];
        offsets[value.Length] = token.SpanStart + end;
        for (int i = value.Length - 1; i >= 0; i--)
        {
            if (end == 0 || (end = token.Text.LastIndexOf(value[i], end - 1)) < 0)
                return null;
            offsets[i] = token.SpanStart + end;
        }

        return offsets;
    }

    private static int[]? Escaped(SyntaxToken token, int at, string value, bool hasBackslashes, string doubled)
    {
        string text = token.Text;
        int[] offsets = new int[value.Length + 1];
        for (int i = 0; i < value.Length; i++)
        {
            if (at >= text.Length)
                return null;
            offsets[i] = token.SpanStart + at;
            int length = hasBackslashes && text[at] == '\\' ? EscapeLength(text, at)
                : doubled.IndexOf(text[at]) >= 0 ? 2
                : 1;
            if (length == "\\U00010000".Length && char.IsSurrogatePair(value, i))
                offsets[++i] = token.SpanStart + at;
            at += length;
        }

        offsets[value.Length] = token.SpanStart + Math.Min(at, text.Length);
        return offsets;
    }

    private static int EscapeLength(string text, int at)
    {
        int most = text[Math.Min(at + 1, text.Length - 1)] switch { 'u' or 'x' => 4, 'U' => 8, _ => 0 };
        int digits = 0;
        while (digits < most && at + 2 + digits < text.Length && Uri.IsHexDigit(text[at + 2 + digits]))
            digits++;
        return 2 + digits;
    }
}
