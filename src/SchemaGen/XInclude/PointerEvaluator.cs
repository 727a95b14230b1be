using System.Globalization;
using System.Xml.XPath;
using SchemaGen.Diagnostics;
using SchemaGen.Interop;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.XInclude;

/// <summary>
/// Finds what XPointers select in one tree: shorthand, element(), xmlns(), and xpointer() as far as XPath 1.0 goes.
/// </summary>
internal sealed class PointerEvaluator(DomContainer root, InclusionBudget budget)
{
    // Good only while the tree does not change.
    private readonly Dictionary<DomContainer, DomElement[]> _children = [];
    private readonly Dictionary<string, string> _namespaces = [];

    // Why the last part selected nothing.
    private string? _hint;

    /// <summary>
    /// The nodes of the first part that selects any.
    /// Otherwise null, and a resource error, from which a fallback recovers.
    /// </summary>
    public List<DomNode>? Select(IncludeDirective directive, out Fault? fault)
    {
        string pointer = directive.Pointer!;
        fault = null;
        _hint = null;
        _namespaces.Clear();
        if (XPointer.Parse(pointer, out string problem) is not { } parts)
        {
            fault = XIncludeErrors.PointerSyntax(pointer, problem);
            return null;
        }

        foreach (var part in parts)
        {
            if (Select(part, directive) is { Count: > 0 } nodes)
                return nodes;
        }

        fault = XIncludeErrors.NoMatch(pointer, _hint);
        return null;
    }

    private List<DomNode>? Select(PointerPart part, IncludeDirective directive) => part.Scheme switch
    {
        "element" => SelectElement(part.Data.Split('/')),
        "xmlns" => Bind(part.Data.Split(['='], 2)),
        "xpointer" => SelectByXPath(part.Data, directive),
        _ => Fail($"the scheme {Wording.Quote(part.Scheme)} is not supported, only element(), xmlns() and xpointer()"),
    };

    private List<DomNode>? Fail(string hint)
    {
        _hint = hint;
        return null;
    }

    private List<DomNode>? Bind(string[] binding)
    {
        if (binding.Length == 2 && binding[0].Trim() is var prefix && binding[1].TrimStart() is var uri
            && XmlNames.IsNCName(prefix) && MarkupRules.CheckBinding(prefix, uri) is null)
        {
            _namespaces[prefix] = uri;
        }

        return null;
    }

    private List<DomNode>? SelectElement(string[] steps)
    {
        if (steps is [""]
            || (steps[0].Length > 0 && !XmlNames.IsNCName(steps[0]))
            || steps.Skip(1).Any(step => step is not [>= '1' and <= '9', ..]))
        {
            return Fail("element() takes an ID, child numbers such as /1/2, or both");
        }

        DomContainer? at = steps[0].Length == 0 ? root : FindId(steps[0]);
        if (at is null)
        {
            return Fail(
                $"no element has the ID {Wording.Quote(steps[0])}, "
                    + "as xml:id or in an attribute that a DTD declares as ID");
        }

        // An element that has no parent stands for the only child of a document.
        bool isAboveRoot = steps[0].Length == 0 && root is DomElement;
        foreach (string step in steps.Skip(1))
        {
            DomElement[] children = isAboveRoot ? [(DomElement)at] : ChildrenOf(at);
            at = int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                ? children.ElementAtOrDefault(number - 1)
                : null;
            if (at is null)
                return Fail($"there is no child element {Wording.Quote(step)}");
            isAboveRoot = false;
        }

        return [at];
    }

    private DomElement? FindId(string id) =>
        root is DomDocument document
            ? document.GetElementById(id)
            : root.Descendants().FirstOrDefault(e => e.GetAttribute("xml:id") == id);

    private DomElement[] ChildrenOf(DomContainer parent) =>
        _children.TryGetValue(parent, out var children) ? children : _children[parent] = [.. parent.Elements()];

    private List<DomNode>? SelectByXPath(string xpath, IncludeDirective directive)
    {
        // A step of the navigator may run any part of the expression.
        int weight = 1 + (xpath.Length / 256);
        var navigator = new DomNavigator(root, steps => budget.ChargeSteps((long)steps * weight, directive));
        try
        {
            return XPathExtensions.Evaluate(navigator, xpath, _namespaces, result => result is XPathNodeIterator nodes
                ? [.. nodes.Cast<DomNavigator>().SelectMany(found => Includable(found, directive))]
                : Fail("xpointer() must give nodes, not a value"));
        }
        catch (SchemaGenException e) when (e.InnerException is XPathException)
        {
            return Fail(
                "xpointer() is supported as far as XPath 1.0 goes, without points and ranges. "
                    + $"{e.Diagnostics[0].Message}");
        }
    }

    private static IEnumerable<DomNode> Includable(DomNavigator found, IncludeDirective directive) =>
        found.NodeType is XPathNodeType.Attribute or XPathNodeType.Namespace
            ? throw IncludeDirective.Refuse(directive.Element, XIncludeErrors.SelectsAttribute(directive.Pointer!))
            : XPathNodes.PartsOf(found.Node);
}
