using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SchemaGen.CodeFixes;

/// <summary>
/// Adds to an object initializer the required members that it leaves out. The analyzer, which has the schema, says what
/// to write.
/// </summary>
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
            var creation = CreationAt(root!, diagnostic.Location.SourceSpan.Start);
            diagnostic.Properties.TryGetValue("Assignments", out string? text);
            if (creation?.Initializer is not { } initializer || string.IsNullOrEmpty(text))
                continue;

            string[] assignments = text!.Split(["\n\n"], StringSplitOptions.None);
            var action =
                CodeAction.Create(Title, token => AddAsync(context.Document, initializer, assignments, token), Title);
            context.RegisterCodeFix(action, diagnostic);
        }
    }

    private static BaseObjectCreationExpressionSyntax? CreationAt(SyntaxNode root, int position) =>
        root.FindToken(position).Parent?.FirstAncestorOrSelf<BaseObjectCreationExpressionSyntax>();

    private static async Task<Document> AddAsync(
        Document document,
        InitializerExpressionSyntax initializer,
        string[] assignments,
        CancellationToken cancellationToken)
    {
        var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
        document = document.WithText(text.WithChanges(new InitializerLayout(text, initializer).Add(assignments)));

        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var creation = CreationAt(root, initializer.Parent!.SpanStart)!;
        var added = creation.Initializer!.Expressions.Skip(initializer.Expressions.Count);
        var marked = root.ReplaceNodes(added, (_, assignment) => Shortening.Marked(assignment));
        return await Shortening.ApplyAsync(document, marked, cancellationToken).ConfigureAwait(false);
    }
}
