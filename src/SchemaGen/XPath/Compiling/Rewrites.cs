using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath.Compiling;

/// <summary>Replaces idioms by cheaper expressions that have the same value.</summary>
internal static class Rewrites
{
    public static XPathSyntax Apply(XPathSyntax syntax, bool isXPath1) => syntax.Kind switch
    {
        XPathSyntaxKind.Some when !isXPath1 => AsComparison(syntax) ?? syntax,
        XPathSyntaxKind.Path => WithSharedStart(WithIndexedUnions(syntax)),
        _ => syntax,
    };

    private static XPathSyntax Path(params XPathSyntax[] parts) => new(XPathSyntaxKind.Path, parts);

    /// <summary><c>x//(a | b)</c> is <c>x/(.//a | .//b)</c>, which takes both from the index of names.</summary>
    private static XPathSyntax WithIndexedUnions(XPathSyntax path)
    {
        var parts = path.Children;
        for (int i = 1; i + 1 < parts.Length; i++)
        {
            var gap = parts[i];
            var union = parts[i + 1];
            if (!PathCompiler.IsAllBelow(gap) || union.Kind != XPathSyntaxKind.Union
                || !Array.TrueForAll(union.Children, IsDownward))
            {
                continue;
            }

            var branches =
                Array.ConvertAll(
                    union.Children, branch =>
                        Path([gap, .. branch.Kind == XPathSyntaxKind.Path ? branch.Children : [branch]]));
            return Path(
                [.. parts.AsSpan(0, i), new XPathSyntax(XPathSyntaxKind.Union, branches), .. parts.AsSpan(i + 2)]);
        }

        return path;
    }

    private static bool IsDownward(XPathSyntax syntax) =>
        (syntax.Kind == XPathSyntaxKind.Path ? syntax.Children[0] : syntax)
            is { Kind: XPathSyntaxKind.Step, Axis: Axis.Child or Axis.Attribute };

    /// <summary>
    /// <c>//a[p]/b[q]</c> is <c>(//a[p])/b[q]</c>. Many rules start with the same search of the document, and as an
    /// expression of its own it is done once for all of them.
    /// </summary>
    private static XPathSyntax WithSharedStart(XPathSyntax path)
    {
        var parts = path.Children;
        int search =
            Array.FindIndex(
                parts, part =>
                    part is { Kind: XPathSyntaxKind.Step, Children.Length: > 1 } or { Kind: XPathSyntaxKind.Union });
        return parts[0].Kind == XPathSyntaxKind.Root && search > 0 && search + 1 < parts.Length
            ? Path([Path([.. parts.AsSpan(0, search + 1)]), .. parts.AsSpan(search + 1)])
            : path;
    }

    /// <summary>
    /// <c>some $code in LIST satisfies X = $code</c> is <c>LIST = X</c>, which searches a long list as a set.
    /// </summary>
    private static XPathSyntax? AsComparison(XPathSyntax some)
    {
        var comparison = some.Children[1];
        if (comparison is not { Kind: XPathSyntaxKind.GeneralComparison, Children: [var left, var right] })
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
