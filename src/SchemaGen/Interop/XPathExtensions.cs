using System.Xml;
using System.Xml.XPath;
using SchemaGen.Diagnostics;
using SchemaGen.Tree;

namespace SchemaGen.Interop;

/// <summary>
/// XPath 1.0 and XSLT over the tree, by the framework's engine. An expression may use the prefixes in scope at the node
/// (for a document, at its root) and those that you pass. As always in XPath 1.0, a name without a prefix is in no
/// namespace.
/// </summary>
public static class XPathExtensions
{
    /// <summary>
    /// A read-only navigator on the node, for XPath and XSLT. Its UnderlyingObject is a <see cref="DomNode"/>.
    /// </summary>
    public static XPathNavigator CreateNavigator(this DomNode node) =>
        new DomNavigator(node ?? throw new ArgumentNullException(nameof(node)));

    /// <summary>
    /// The nodes that an expression selects, in document order.
    /// The list is complete, so you can edit the tree while you go through it.
    /// </summary>
    /// <exception cref="SchemaGenException">The expression is faulty, or selects no nodes but a value.</exception>
    public static IReadOnlyList<DomNode> SelectNodes(
        this DomNode node, string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
        Run(node, xpath, namespaces, result => NodesOf(result, xpath).ToList());

    /// <summary>The elements among what <see cref="SelectNodes"/> gives.</summary>
    public static IReadOnlyList<DomElement> SelectElements(
        this DomNode node, string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
        Run(node, xpath, namespaces, result => NodesOf(result, xpath).OfType<DomElement>().ToList());

    /// <summary>The first node that an expression selects, or null. It looks no further than it must.</summary>
    public static DomNode? SelectNode(
        this DomNode node, string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
        Run(node, xpath, namespaces, result => NodesOf(result, xpath).FirstOrDefault());

    /// <summary>The first element that an expression selects, or null.</summary>
    public static DomElement? SelectElement(
        this DomNode node, string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
        Run(node, xpath, namespaces, result => NodesOf(result, xpath).OfType<DomElement>().FirstOrDefault());

    /// <summary>The value of any expression: a bool, a double, a string or a list of nodes.</summary>
    /// <exception cref="SchemaGenException">The expression is faulty.</exception>
    public static object Evaluate(
        this DomNode node, string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
        Run(node, xpath, namespaces, result => result is XPathNodeIterator ? NodesOf(result, xpath).ToList() : result);

    /// <summary>Evaluates an expression and hands its result, which may be lazy, to <paramref name="read"/>.</summary>
    internal static T Evaluate<T>(
        DomNavigator navigator,
        string xpath,
        IEnumerable<KeyValuePair<string, string>> namespaces,
        Func<object, T> read)
    {
        var prefixes = new XmlNamespaceManager(navigator.NameTable);
        foreach (var (prefix, uri) in namespaces.Where(pair => pair.Key is not ("" or "xml" or "xmlns")))
            prefixes.AddNamespace(prefix, uri);
        try
        {
            return read(navigator.Evaluate(xpath, prefixes));
        }
        catch (XPathException e)
        {
            throw InteropErrors.XPath(xpath, e).ToException(cause: e);
        }
    }

    private static T Run<T>(
        DomNode node, string xpath, IReadOnlyDictionary<string, string>? namespaces, Func<object, T> read)
    {
        var navigator = (DomNavigator)node.CreateNavigator();
        var scope = node as DomElement ?? node.ParentElement ?? (node as DomContainer)?.FirstElement;
        var prefixes = new[] { scope?.NamespacesInScope(), namespaces }.SelectMany(map => map?.AsEnumerable() ?? []);
        return Evaluate(navigator, xpath ?? throw new ArgumentNullException(nameof(xpath)), prefixes, read);
    }

    private static IEnumerable<DomNode> NodesOf(object result, string xpath) =>
        (result as XPathNodeIterator ?? throw InteropErrors.NoNodes(xpath).ToException())
            .Cast<XPathNavigator>()
            .SelectMany(found =>
                XPathNodes.PartsOf(
                    found.UnderlyingObject as DomNode ?? throw InteropErrors.NoNodes(xpath).ToException()));
}
