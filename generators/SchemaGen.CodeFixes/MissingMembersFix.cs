using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.CodeFixes;

/// <summary>Adds to an object initializer the required members that it leaves out. The analyzer, which has the schema, says what to write.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MissingMembersFix))]
[Shared]
public sealed class MissingMembersFix : CodeFixProvider
{
    private const string Title = "Add the required members";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("SG6002");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var creation = root?.FindToken(diagnostic.Location.SourceSpan.Start).Parent?.FirstAncestorOrSelf<BaseObjectCreationExpressionSyntax>();
            if (creation?.Initializer is { } initializer && diagnostic.Properties.TryGetValue("Assignments", out string? lines) && lines is { Length: > 0 })
                context.RegisterCodeFix(CodeAction.Create(Title, token => AddAsync(context.Document, initializer, lines.Split('\n'), token), Title), diagnostic);
        }
    }

    private static async Task<Document> AddAsync(Document document, InitializerExpressionSyntax initializer, string[] assignments, CancellationToken cancellationToken)
    {
        var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
        document = document.WithText(text.WithChanges(Insertions(text, initializer, assignments)));

        // The new types are written in full, and shortened to what the file's usings allow.
        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var added = ((InitializerExpressionSyntax)root.FindToken(initializer.SpanStart).Parent!).Expressions.Skip(initializer.Expressions.Count);
        var names = added.SelectMany(assignment => assignment.DescendantNodes()).Where(node => node is QualifiedNameSyntax or MemberAccessExpressionSyntax);
        return document.WithSyntaxRoot(root.ReplaceNodes(names, (_, node) => node.WithAdditionalAnnotations(Simplifier.Annotation)));
    }

    // The layout is kept: one line or a line each, the indentation, the line ends, comments, and a trailing comma or none.
    private static IEnumerable<TextChange> Insertions(SourceText text, InitializerExpressionSyntax initializer, string[] assignments)
    {
        var last = initializer.CloseBraceToken.GetPreviousToken();
        var (lastLine, closingLine) = (text.Lines.GetLineFromPosition(last.Span.End), text.Lines.GetLineFromPosition(initializer.CloseBraceToken.SpanStart));
        bool lacksComma = initializer.Expressions.Count > 0 && !last.IsKind(SyntaxKind.CommaToken);
        string comma = lacksComma ? "," : "", trailing = last.IsKind(SyntaxKind.CommaToken) ? "," : "";
        if (lastLine.LineNumber == closingLine.LineNumber)
        {
            string gap = last.Span.End == initializer.CloseBraceToken.SpanStart && initializer.Expressions.Count == 0 ? " " : "";
            return [Insert(last.Span.End, $"{comma} {string.Join(", ", assignments)}{trailing}{gap}")];
        }

        string lineEnd = text.ToString(TextSpan.FromBounds(lastLine.End, lastLine.EndIncludingLineBreak));
        string indent = initializer.Expressions.LastOrDefault() is { } previous
            ? IndentOf(text.Lines.GetLineFromPosition(previous.SpanStart))
            : IndentOf(closingLine) + (IndentOf(closingLine).Contains("\t") ? "\t" : "    ");
        return [Insert(last.Span.End, comma), Insert(initializer.CloseBraceToken.SpanStart, Lines())];

        // Inserted right before the brace, and so after any comment or directive.
        string Lines()
        {
            string before = text.ToString(TextSpan.FromBounds(closingLine.Start, initializer.CloseBraceToken.SpanStart));
            string first = indent.StartsWith(before, StringComparison.Ordinal) ? indent.Substring(before.Length) : lineEnd + indent;
            return first + string.Join("," + lineEnd + indent, assignments) + (lacksComma ? "" : ",") + lineEnd + IndentOf(closingLine);
        }
    }

    private static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    private static string IndentOf(TextLine line) => new([.. line.ToString().TakeWhile(char.IsWhiteSpace)]);
}
