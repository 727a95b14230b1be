using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>The accessors and the functions on nodes (Functions and Operators, 2, 14 and 15.5).</summary>
internal static class NodeFunctions
{
    private static StaticType Uri => StaticType.Of(ValueKind.AnyUri);

    public static Expr? Bind(CallSite call) => (call.Name, call.Arity) switch
    {
        ("name", <= 1) =>
            call.OrFocus().Of(StaticType.String, (_, node) => XdmValue.String(NameOf(node)?.Utf8 ?? []), OptionalNode),
        ("local-name", <= 1) => call.OrFocus().Of(StaticType.String, LocalName, OptionalNode),
        ("namespace-uri", <= 1) => call.OrFocus().Of(Uri, NamespaceUri, OptionalNode),
        ("node-name", 1) => call.Lifted(StaticType.Of(ValueKind.QName), NodeName, OptionalNode),
        ("nilled", 1) => call.Lifted(StaticType.Boolean, Nilled, OptionalNode),
        ("root", <= 1) => call.OrFocus().Lifted(StaticType.Node, Root, OptionalNode),
        ("base-uri", <= 1) => call.OrFocus().Of(Uri.Optional, BaseUri, OptionalNode),
        ("document-uri", 1) => call.Of(Uri.Optional, DocumentUri, OptionalNode),
        ("lang", 1 or 2) => call.OrFocus(2).Of(StaticType.Boolean, Lang, OptionalString, OneNode),
        ("id" or "element-with-id", 1 or 2) => BindId(call),
        ("idref", 1 or 2) => call.OrFocus(2).Of(StaticType.Nodes, IdRef, Any(ValueKind.String), OneNode),
        _ => null,
    };

    private static Expr BindId(CallSite call)
    {
        bool wantsParent = call.Name == "element-with-id";
        return call.OrFocus(2).Of(StaticType.Nodes, Find, Any(ValueKind.String), OneNode);

        XdmValue Find(DynamicContext context, XdmValue ids, XdmValue node) => Id(context, ids, node, wantsParent);
    }

    private static NameEntry? NameOf(XdmValue node) =>
        node.IsEmpty || node.Tree.NameIdOf(node.NodeIndex) == 0 ? null : node.Tree.NameOf(node.NodeIndex);

    private static XdmValue LocalName(DynamicContext context, XdmValue node) => NameOf(node) is { } name
        ? XdmValue.String(name.Utf8).SliceText(name.Utf8.Length - name.LocalNameUtf8.Length, name.LocalNameUtf8.Length)
        : XdmValue.EmptyString;

    private static XdmValue NamespaceUri(DynamicContext context, XdmValue node) =>
        XdmValue.String(NameOf(node)?.Namespace.Utf8 ?? []).AsText(ValueKind.AnyUri);

    private static XdmValue NodeName(XdmValue node) =>
        NameOf(node) is { } name ? XdmValue.Of(new QualifiedName(name.Prefix, name.Expanded)) : default;

    private static XdmValue Nilled(XdmValue node) => node.Tree.KindOf(node.NodeIndex) == NodeKind.Element
        ? XdmValue.Boolean(node.Tree.AnnotationOf(node.NodeIndex) is { IsNilled: true })
        : default;

    private static XdmValue Root(XdmValue node) => XdmValue.Node(node.Tree.Host ?? node.Tree, 0);

    private static XdmValue UriValue(DynamicContext context, string? uri)
    {
        context.Spend(200);
        return uri is null ? default : TextBuilder.Of(context, uri).AsText(ValueKind.AnyUri);
    }

    private static XdmValue DocumentUri(DynamicContext context, XdmValue node) =>
        !node.IsEmpty && node.Tree.KindOf(node.NodeIndex) == NodeKind.Document
            ? UriValue(context, node.Tree.DocumentUri)
            : default;

    /// <summary>
    /// The values of an attribute such as <c>xml:lang</c> on a node and its ancestors, the nearest first.
    /// </summary>
    private static IEnumerable<string> Inherited(DynamicContext context, XdmValue node, string name)
    {
        var (tree, start) = node.Tree.Host is { } host ? (host, node.Tree.HostElement) : (node.Tree, node.NodeIndex);
        for (int at = start; at >= 0; at = tree.ParentOf(at))
        {
            int end = tree.FirstChildOf(at);
            context.Spend(4L * (end - at));
            for (int attribute = at + 1; attribute < end; attribute++)
            {
                if (tree.NameOf(attribute).QualifiedName == name)
                    yield return context.Read(context.StringOf(XdmValue.Node(tree, attribute))).ToString();
            }
        }
    }

    private static XdmValue BaseUri(DynamicContext context, XdmValue node)
    {
        if (node.IsEmpty || node.Tree.Host is not null)
            return XdmValue.Empty;
        string? uri = node.Tree.DocumentUri;
        foreach (string reference in new Stack<string>(Inherited(context, node, "xml:base")))
        {
            uri = uri is null ? reference : UriReferences.Combine(uri, reference);
            context.Spend(uri.Length);
        }

        return UriValue(context, uri);
    }

    private static XdmValue Lang(DynamicContext context, XdmValue wanted, XdmValue node)
    {
        string? language = Inherited(context, node, "xml:lang").FirstOrDefault();
        return XdmValue.Boolean(
            language is not null && (language + "-").StartsWith(wanted + "-", StringComparison.OrdinalIgnoreCase));
    }

    private static NodeTree DocumentOf(XdmValue node) =>
        Root(node).Tree is var tree && tree.KindOf(0) == NodeKind.Document
        ? tree
        : throw XPathFunctionErrors.IdOutsideDocument().ToException();

    private static XdmValue Id(DynamicContext context, XdmValue lists, XdmValue node, bool wantsParent)
    {
        var tree = DocumentOf(node);
        var elements = new SequenceBuilder(context);
        foreach (var list in lists)
        {
            context.Spend(1 + (2L * list.Text.Length));
            foreach (var id in new ListItems(list.Text))
            {
                int holder = tree.Ids.Find(CodePoints.GetString(id));
                if (holder >= 0 && (wantsParent || tree.KindOf(holder) != NodeKind.Element))
                    holder = tree.ParentOf(holder);
                if (holder >= 0)
                    elements.Add(XdmValue.Node(tree, holder));
            }
        }

        return elements.ToDocumentOrder();
    }

    private static XdmValue IdRef(DynamicContext context, XdmValue ids, XdmValue node)
    {
        var tree = DocumentOf(node);
        var nodes = new SequenceBuilder(context);
        foreach (var id in ids)
        {
            context.Spend(8 + id.Text.Length);
            foreach (int reference in tree.Ids.ReferencesTo(CodePoints.GetString(XmlChars.Trim(id.Text))))
                nodes.Add(XdmValue.Node(tree, reference));
        }

        return nodes.ToDocumentOrder();
    }
}
