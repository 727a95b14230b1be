using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Tree;

/// <summary>
/// Spells a node's place in its tree. A step has a position when the node has a sibling of the same name or kind.
/// </summary>
internal static class NodePaths
{
    public static string Of(DomNode node)
    {
        var path = new StringBuilder();
        var scope = new TagScope();
        foreach (var step in node.Ancestors().Reverse().Append(node))
        {
            if (step is DomElement element)
            {
                scope.Enter(element);
                path.Append('/').Append(scope.Name.QualifiedName).Append(PositionOf(element));
            }
            else if (step is DomAttribute attribute)
            {
                path.Append("/@").Append(attribute.QualifiedName);
            }
            else if (TestFor(step) is { } test)
            {
                var alike = step.Parent?.Nodes().Where(sibling => TestFor(sibling) == test).ToList() ?? [];
                path.Append('/').Append(test).Append(Position(alike.IndexOf(step) + 1, alike.Count));
            }
        }

        return path.Length == 0 ? "/" : path.ToString();
    }

    private static string PositionOf(DomElement element)
    {
        if (element.Parent is not { } parent)
            return "";
        int position = 0;
        int count = 0;
        for (var cursor = new ElementCursor(parent); (position == 0 || count < 2) && cursor.MoveNext(element.Name);)
        {
            count++;
            if (cursor.Element == element)
                position = count;
        }

        return Position(position, count);
    }

    private static string Position(int position, int count) => count > 1 ? $"[{Wording.Number(position)}]" : "";

    private static string? TestFor(DomNode node) => node switch
    {
        DomText or DomEntityReference => "text()",
        DomComment => "comment()",
        DomProcessingInstruction instruction => $"processing-instruction('{instruction.Target}')",
        _ => null,
    };
}
