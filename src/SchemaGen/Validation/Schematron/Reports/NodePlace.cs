using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Nodes;

namespace SchemaGen.Validation.Schematron.Reports;

/// <summary>The way from the root to a node. It keeps nothing of the document but names.</summary>
/// <param name="Parent">Null for the root.</param>
/// <param name="Kind">The node's kind.</param>
/// <param name="Name">Null for a node that has none.</param>
/// <param name="Position">Among the siblings of its kind and name, from 1.</param>
/// <param name="IsAlone">Whether there are no others.</param>
internal sealed record NodePlace(NodePlace? Parent, NodeKind Kind, NameEntry? Name, int Position, bool IsAlone)
{
    /// <summary>As <see cref="XmlDiagnostic.Path"/> has it.</summary>
    public string ToPath() => Spell(step => step.Name!.QualifiedName, numbersAll: false);

    /// <summary>An XPath expression that needs no prefixes, in the forms that SVRL reports commonly have.</summary>
    public string ToXPath(bool isXPath1) => Spell(step => NameTest(step.Name!, isXPath1), numbersAll: true);

    private static string NameTest(NameEntry name, bool isXPath1)
    {
        if (name.NamespaceUri.Length == 0)
            return name.LocalName;
        string uri = name.NamespaceUri.IndexOf('\'') < 0
            ? $"'{name.NamespaceUri}'"
            : $"concat('{name.NamespaceUri.Replace("'", "', \"'\", '")}')";
        return isXPath1
            ? $"*[local-name()='{name.LocalName}' and namespace-uri()={uri}]"
            : $"*:{name.LocalName}[namespace-uri()={uri}]";
    }

    private string Spell(Func<NodePlace, string> nameOf, bool numbersAll)
    {
        var steps = new Stack<NodePlace>();
        for (var step = this; step.Parent is not null; step = step.Parent)
            steps.Push(step);

        var path = new StringBuilder();
        foreach (var step in steps)
        {
            path.Append('/').Append(step.Kind switch
            {
                NodeKind.Element => nameOf(step),
                NodeKind.Attribute => "@" + nameOf(step),
                NodeKind.Text => "text()",
                NodeKind.Comment => "comment()",
                _ => $"processing-instruction('{step.Name!.LocalName}')",
            });
            if (step.Kind != NodeKind.Attribute && (numbersAll || !step.IsAlone))
                path.Append('[').Append(Wording.Number(step.Position)).Append(']');
        }

        return path.Length == 0 ? "/" : path.ToString();
    }
}
