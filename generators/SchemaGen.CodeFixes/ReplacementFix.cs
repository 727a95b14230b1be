using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SchemaGen.CodeFixes;

/// <summary>Turns a cast or a comparison into one by value. The analyzer says which expression to write.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ReplacementFix))]
[Shared]
public sealed class ReplacementFix : CodeFixProvider
{
    private const string EnumCast = "SG6040", Comparison = "SG6041";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(EnumCast, Comparison);

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics.Where(each => each.Properties.ContainsKey("Replacement")))
        {
            string title = diagnostic.Id == EnumCast ? "Convert by value" : "Compare by value";
            var action = CodeAction.Create(title, token => ReplaceAsync(context.Document, diagnostic, token), title);
            context.RegisterCodeFix(action, diagnostic);
        }

        return Task.CompletedTask;
    }

    private static async Task<Document> ReplaceAsync(
        Document document, Diagnostic diagnostic, CancellationToken cancellationToken)
    {
        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        var root = (CompilationUnitSyntax)await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        var old = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        if (old.Parent is ParenthesizedExpressionSyntax parentheses)
            old = parentheses;

        var replacement = SyntaxFactory.ParseExpression($"({diagnostic.Properties["Replacement"]})");
        root = root.ReplaceNode(old, Shortening.Marked(replacement).WithTriviaFrom(old));
        if (diagnostic.Properties["Import"] is { } import && !IsImported(import, model, old.SpanStart))
            root = WithUsing(root, import);
        return await Shortening.ApplyAsync(document, root, cancellationToken).ConfigureAwait(false);
    }

    private static bool IsImported(string name, SemanticModel model, int position) => model.GetImportScopes(position)
        .SelectMany(scope => scope.Imports)
        .Any(import => import.NamespaceOrType.ToDisplayString() == name);

    private static CompilationUnitSyntax WithUsing(CompilationUnitSyntax root, string name)
    {
        string lineEnd = root.ToFullString().Contains("\r\n") ? "\r\n" : "\n";
        var directive = SyntaxFactory.ParseCompilationUnit($"using {name};{lineEnd}").Usings[0];
        return root.AddUsings(directive);
    }
}
