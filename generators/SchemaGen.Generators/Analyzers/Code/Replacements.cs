using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>Tells the code fix which expression to write in place of the one that a diagnostic marks.</summary>
internal static class Replacements
{
    /// <summary>The properties of the diagnostic; null when there is no fix.</summary>
    public static ImmutableDictionary<string, string?>? Of(string? expression, string? import = null) =>
        expression is null
            ? null
            : ImmutableDictionary<string, string?>.Empty.Add("Replacement", expression).Add("Import", import);

    public static string FullName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>The source of an operand. The operation's own syntax leaves out parentheses and <c>!</c>.</summary>
    public static string TextOf(IOperation operand)
    {
        var syntax = operand.Syntax;
        while (syntax.Parent is { } outer && IsWrapper(outer))
            syntax = outer;
        return syntax.ToString();
    }

    private static bool IsWrapper(SyntaxNode node) =>
        node is ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" };
}
