using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath.Compiling;

/// <summary>Replaces idioms by cheaper expressions that have the same value.</summary>
internal static class Rewrites
{
    public static XPathSyntax Apply(XPathSyntax syntax, bool isXPath1) =>
        syntax.Kind == XPathSyntaxKind.Some && !isXPath1 ? AsComparison(syntax) ?? syntax : syntax;

    /// <summary><c>some $code in LIST satisfies X = $code</c> is <c>LIST = X</c>, which searches a long list as a set.</summary>
    private static XPathSyntax? AsComparison(XPathSyntax some)
    {
        if (some.Children[1] is not { Kind: XPathSyntaxKind.GeneralComparison, Children: [var left, var right] } comparison)
            return null;
        var variable = new XPathSyntax(XPathSyntaxKind.Variable, 0, some.Text, some.Uri);
        var list = some.Children[0];
        var other = left.Equals(variable) ? right : right.Equals(variable) ? left : null;

        // The list comes first, so that the other operand is not evaluated when it is empty.
        return other is null || Mentions(other, variable) || comparison.Number != (int)Comparator.Equal
            ? null
            : new XPathSyntax(comparison.Kind, comparison.Number, null, null, list, other);
    }

    private static bool Mentions(XPathSyntax syntax, XPathSyntax variable) =>
        syntax.Equals(variable) || Array.Exists(syntax.Children, child => Mentions(child, variable));
}
