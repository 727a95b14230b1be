using SchemaGen.XPath.Syntax;

namespace SchemaGen.Validation.Schematron.Compiling;

/// <summary>
/// Finds the part of a context that depends on the node's name alone, as in <c>*:item</c> or <c>*[ends-with(name(),
/// 'Amount')]</c>.
/// That is then tested once for each name, and not on each node.
/// </summary>
internal static class NameFilter
{
    /// <summary>
    /// A condition that holds for every node that the pattern matches; null if it says nothing about names.
    /// </summary>
    public static XPathSyntax? Of(XPathSyntax pattern)
    {
        var last = pattern.Kind == XPathSyntaxKind.Path ? pattern.Children[pattern.Children.Length - 1] : pattern;
        if (last is not { Kind: XPathSyntaxKind.Step, Axis: Axis.Child or Axis.Attribute }
            || last.Children[0] is not { Kind: XPathSyntaxKind.NameTest } test)
        {
            return null;
        }

        var conditions = new List<XPathSyntax>();
        if (test.Text is null != test.Uri is null)
        {
            conditions.Add(
                test.Text is null ? Equality("namespace-uri", test.Uri!) : Equality("local-name", test.Text));
        }

        for (int i = 1; i < last.Children.Length; i++)
        {
            var predicate = last.Children[i];
            foreach (var part in predicate.Kind == XPathSyntaxKind.And ? predicate.Children : [predicate])
            {
                if (IsCondition(part) && ReadsOnlyName(part))
                    conditions.Add(part);
            }
        }

        return conditions.Count > 1
            ? new XPathSyntax(XPathSyntaxKind.And, [.. conditions])
            : conditions.FirstOrDefault();
    }

    private static XPathSyntax Equality(string function, string value) => new(
        XPathSyntaxKind.GeneralComparison,
        new XPathSyntax(XPathSyntaxKind.Call, 0, function, XPathSyntax.FunctionNamespace),
        new XPathSyntax(XPathSyntaxKind.StringLiteral, 0, value, null));

    // A number would select by position.
    private static bool IsCondition(XPathSyntax syntax) => syntax
        is { Kind: XPathSyntaxKind.And or XPathSyntaxKind.Or }
        or { Kind: XPathSyntaxKind.GeneralComparison or XPathSyntaxKind.ValueComparison }
        or { Kind: XPathSyntaxKind.Call, Text: "not" or "contains" or "starts-with" or "ends-with" or "matches" };

    private static bool ReadsOnlyName(XPathSyntax syntax) => syntax switch
    {
        { Kind: <= XPathSyntaxKind.DoubleLiteral } => true,
        { Kind: XPathSyntaxKind.Call, Uri: not XPathSyntax.FunctionNamespace } => false,
        { Kind: XPathSyntaxKind.Call, Text: "name" or "local-name" or "namespace-uri" } =>
            syntax.Children is [] or [{ Kind: XPathSyntaxKind.ContextItem }],
        _ => (IsCondition(syntax) || IsComputation(syntax))
            && syntax.Children.Length > 0
            && Array.TrueForAll(syntax.Children, ReadsOnlyName),
    };

    private static bool IsComputation(XPathSyntax syntax) => syntax
        is { Kind: XPathSyntaxKind.Sequence or XPathSyntaxKind.Arithmetic }
        or { Kind: XPathSyntaxKind.Call, Text: "concat" or "substring" or "string-length" }
        or { Kind: XPathSyntaxKind.Call, Text: "lower-case" or "upper-case" };
}
