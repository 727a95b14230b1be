using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.CodeFixes;

/// <summary>The analyzers write full names and many parentheses, of which only what a file needs is to stay.</summary>
internal static class Shortening
{
    public static T Marked<T>(T added)
        where T : SyntaxNode => added.ReplaceNodes(
            added.DescendantNodesAndSelf().OfType<ExpressionSyntax>().Where(IsShortened),
            (_, node) => node.WithAdditionalAnnotations(Simplifier.Annotation));

    /// <summary>
    /// The result is plain text, since an editor would lay out what the simplifier touched in its own way.
    /// </summary>
    public static async Task<Document> ApplyAsync(
        Document document, SyntaxNode marked, CancellationToken cancellationToken)
    {
        var full = document.WithSyntaxRoot(marked);
        var reduced = await Simplifier.ReduceAsync(full, Simplifier.Annotation, null, cancellationToken)
            .ConfigureAwait(false);
        var text = await reduced.GetTextAsync(cancellationToken).ConfigureAwait(false);
        return document.WithText(SourceText.From(text.ToString(), text.Encoding));
    }

    private static bool IsShortened(ExpressionSyntax node) =>
        node is QualifiedNameSyntax or MemberAccessExpressionSyntax
            or InvocationExpressionSyntax or ParenthesizedExpressionSyntax;
}
