using System.Text.Json;
using System.Xml.Linq;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Conformance.Tests.XPath;

/// <summary>Checks the outcome of a case against what the suite expects (ASSERTIONS.md in the corpus).</summary>
internal sealed class XPathAssertions(XPathCase test, XdmValue result, XmlDiagnostic error)
{
    public bool Holds(JsonElement assertion)
    {
        string kind = assertion.GetProperty("kind").GetString();
        string value = assertion.TryGetProperty("value", out var given) ? given.ToString() : null;
        return kind switch
        {
            "any-of" => assertion.GetProperty("of").EnumerateArray().Any(Holds),
            "all-of" => assertion.GetProperty("of").EnumerateArray().All(Holds),
            "error" => error is not null && (value == "*" || value == error.Rule),
            _ when error is not null => false,
            "assert-true" or "assert-false" =>
                result.Kind == ValueKind.Boolean && result.AsBoolean == (kind == "assert-true"),
            "assert-empty" => result.IsEmpty,
            "assert-count" => $"{result.Count}" == value,
            "assert-eq" => result.Kind < ValueKind.Node && IsTrue($"deep-equal($result, ({value}))"),
            "assert-deep-eq" => IsTrue($"deep-equal($result, ({value}))"),
            "assert-permutation" => IsTrue($"""
                count($result) eq count(({value})) and (every $item in $result
                satisfies count($result[deep-equal(., $item)]) eq count(({value})[deep-equal(., $item)]))
                """),
            "assert-string-value" => assertion.TryGetProperty("normalize-space", out var flag) && flag.GetBoolean()
                ? Normalize(StringValue()) == Normalize(value)
                : StringValue() == value,
            "assert-type" => IsTrue($"$result instance of {value}"),
            "assert" => IsTrue(value),
            "assert-xml" => XNode.DeepEquals(
                WithoutDeclarations(XElement.Parse($"<r>{value}</r>", LoadOptions.PreserveWhitespace)), Serialize()),
            _ => throw new InvalidDataException($"Unknown assertion {kind}"),
        };
    }

    public override string ToString() =>
        error is null ? $"{AtomicType.Describe(result)} {StringValue()}" : $"{error.Rule} {error.Message}";

    private static string Normalize(string text) =>
        string.Join(' ', text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));

    private static XElement WithoutDeclarations(XElement root)
    {
        root.Descendants().Attributes().Where(attribute => attribute.IsNamespaceDeclaration).Remove();

        // DeepEquals tells <a/> from <a></a>.
        foreach (var element in root.DescendantsAndSelf().Where(element => element.IsEmpty))
            element.Value = "";
        return root;
    }

    private static void Copy(NodeTree tree, int node, XElement target)
    {
        string text = XdmValue.Node(tree, node).ToString();
        var name = tree.NameIdOf(node) == 0
            ? null
            : XName.Get(tree.NameOf(node).LocalName, tree.NameOf(node).NamespaceUri);
        object copy = tree.KindOf(node) switch
        {
            NodeKind.Element => new XElement(name, ""),
            NodeKind.Attribute => new XAttribute(name, text),
            NodeKind.Text => text,
            NodeKind.Comment => new XComment(text),
            NodeKind.ProcessingInstruction => new XProcessingInstruction(name.LocalName, text),
            _ => null,
        };
        target.Add(copy);
        for (int child = node + 1; child < tree.EndOf(node); child = tree.EndOf(child))
            Copy(tree, child, copy as XElement ?? target);
    }

    private bool IsTrue(string expression)
    {
        try
        {
            return test.Evaluate(expression, new() { ["result"] = result }).ToBoolean();
        }
        catch (SchemaGenException)
        {
            return false;
        }
    }

    private string StringValue() =>
        string.Join(' ', Enumerable.Range(0, result.Count).Select(i => result[i].ToString()));

    private XElement Serialize()
    {
        var root = new XElement("r", "");
        for (int i = 0; i < result.Count; i++)
        {
            if (result[i].IsNode)
                Copy(result[i].Tree, result[i].NodeIndex, root);
            else
                root.Add((i > 0 && !result[i - 1].IsNode ? " " : "") + result[i]);
        }

        return root;
    }
}
