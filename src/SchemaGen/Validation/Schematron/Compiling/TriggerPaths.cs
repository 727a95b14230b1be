using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Validation.Schematron.Compiling;

/// <summary>A child or attribute step with one name.</summary>
internal sealed record NamedStep(ExpandedName Name, bool IsAttribute, NamedStep? Previous);

/// <summary>
/// Finds the paths of which one must exist before an assertion can fire. Published rules have hundreds that only forbid
/// or limit
/// a path, such as <c>not(a/b)</c> and <c>count(a/b) &lt;= 1</c>.
/// </summary>
internal static class TriggerPaths
{
    private const int MostPaths = 16;
    private const int MostSteps = 16;

    /// <summary>The last step of each path; null for an assertion that may fire without any.</summary>
    public static List<NamedStep?>? Of(SchematronAssertion assertion) =>
        UnlessPresent(assertion.Test.Syntax, outcome: !assertion.IsReport);

    /// <summary>
    /// Paths without which the test has this outcome. Only a first operand counts, so that no error of an earlier one
    /// is lost.
    /// </summary>
    private static List<NamedStep?>? UnlessPresent(XPathSyntax test, bool outcome)
    {
        if (test.IsCall("not", 1))
            return UnlessPresent(test.Children[0], !outcome);
        if (test.Kind == (outcome ? XPathSyntaxKind.Or : XPathSyntaxKind.And))
            return UnlessPresent(test.Children[0], outcome);
        if (test.IsCall(outcome ? "empty" : "exists", 1))
            return PathsOf(test.Children[0]);
        if (test.Kind is XPathSyntaxKind.GeneralComparison or XPathSyntaxKind.ValueComparison)
            return OutcomeOfNone(test) == outcome ? PathsOf(test.Children[0].Children[0]) : null;
        return outcome ? null : PathsOf(test);
    }

    /// <summary>The value of <c>count(...) op N</c> for a count of zero; null for another comparison.</summary>
    private static bool? OutcomeOfNone(XPathSyntax comparison)
    {
        if (!comparison.Children[0].IsCall("count", 1)
            || comparison.Children[1] is not { Kind: XPathSyntaxKind.IntegerLiteral, Text: { } digits })
        {
            return null;
        }

        bool isZero = digits.TrimStart('0').Length == 0;
        return (Comparator)comparison.Number switch
        {
            Comparator.Equal or Comparator.GreaterOrEqual => isZero,
            Comparator.NotEqual or Comparator.Less => !isZero,
            Comparator.LessOrEqual => true,
            _ => false,
        };
    }

    /// <summary>
    /// The leading named steps of a path, without their predicates. Where those find nothing, the path is empty.
    /// </summary>
    private static List<NamedStep?>? PathsOf(XPathSyntax path)
    {
        if (path.Kind == XPathSyntaxKind.Union)
        {
            var alternatives = Array.ConvertAll(path.Children, PathsOf);
            return alternatives.Contains(null) ? null : [.. alternatives.SelectMany(paths => paths!)];
        }

        List<NamedStep?> paths = [null];
        var parts = path.Kind == XPathSyntaxKind.Path ? path.Children : [path];
        for (int i = 0; i < Math.Min(parts.Length, MostSteps); i++)
        {
            var choices = parts[i].Kind == XPathSyntaxKind.Union ? parts[i].Children : [parts[i]];
            if (!Array.TrueForAll(choices, IsNamedStep) || paths.Count * choices.Length > MostPaths)
                break;

            var longer = new List<NamedStep?>();
            foreach (var previous in paths)
            {
                foreach (var step in choices)
                    longer.Add(new NamedStep(step.Children[0].Name, step.Axis == Axis.Attribute, previous));
            }

            paths = longer;
        }

        return paths[0] is null ? null : paths;
    }

    private static bool IsNamedStep(
        XPathSyntax step) => step is { Kind: XPathSyntaxKind.Step, Axis: Axis.Child or Axis.Attribute }
        && step.Children[0] is { Kind: XPathSyntaxKind.NameTest, Text: not null, Uri: not null };
}
