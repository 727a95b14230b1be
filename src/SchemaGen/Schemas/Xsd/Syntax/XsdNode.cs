using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>
/// An attribute that the schema for schemas allows, with a well-spelled value, collapsed unless it is a string.
/// </summary>
internal readonly record struct XsdAttribute(string Name, string Value, Bookmark Mark);

/// <summary>
/// An element of a schema document. Attributes and children that break the schema for schemas have been reported and
/// left out, so whatever is here has its right form, but required parts may be absent.
/// </summary>
internal sealed class XsdNode(
    string tag, XsdNode? parent, SchemaDocument document, IPrefixResolver scope, XmlLocation location)
{
    private List<XsdNode>? _children;

    /// <summary>The local name, such as <c>complexType</c>.</summary>
    public string Tag => tag;

    public XsdNode? Parent => parent;

    public SchemaDocument Document => document;

    public IPrefixResolver Scope => scope;

    public XmlLocation Location => location;

    public XsdAttribute[] Attributes { get; set; } = [];

    /// <summary>Without annotations.</summary>
    public IReadOnlyList<XsdNode> Children => _children ?? (IReadOnlyList<XsdNode>)[];

    public string? Documentation { get; set; }

    /// <summary>Some part of it was reported and left out.</summary>
    public bool IsBroken { get; private set; }

    public bool IsTopLevel => parent?.Tag is "schema" or "redefine" or "override";

    public bool IsReferenceToFile => tag is "include" or "import" or "redefine" or "override";

    /// <summary>
    /// The <c>xs:schema</c> whose defaults apply: its file's, or that of the file in which it overrides a definition.
    /// </summary>
    public XsdNode Schema { get => field ?? document.Root; set; }

    /// <summary>The namespace of the element names that have no prefix in its XPath (Structures 1.1, 3.13.2).</summary>
    public string XPathDefaultNamespace => (this["xpathDefaultNamespace"] ?? Schema["xpathDefaultNamespace"]) switch
    {
        null or "##local" => "",
        "##targetNamespace" => document.TargetNamespace,
        "##defaultNamespace" => scope.LookupNamespace("") ?? "",
        var uri => uri,
    };

    /// <summary>The name of a top-level definition or identity constraint.</summary>
    public ExpandedName GlobalName => new(document.TargetNamespace, this["name"] ?? "");

    public string? this[string attribute] => IndexOf(attribute) is >= 0 and var index ? Attributes[index].Value : null;

    public void Add(XsdNode child) => (_children ??= []).Add(child);

    public void RemoveChildren() => _children = null;

    /// <summary>
    /// An element's declaration stays sound when only its anonymous type or one of its keys is broken.
    /// </summary>
    public void MarkBroken()
    {
        for (var node = this; node is { IsBroken: false }; node = node.Parent?.Tag == "element" ? null : node.Parent)
            node.IsBroken = true;
    }

    public bool IsTrue(string attribute) => this[attribute] is "true" or "1";

    public XmlLocation LocationOf(string attribute) =>
        IndexOf(attribute) is >= 0 and var index ? Attributes[index].Mark.Resolve() : location;

    public XsdNode? Child(params ReadOnlySpan<string> tags)
    {
        for (int i = 0; i < _children?.Count; i++)
        {
            if (tags.IndexOf(_children[i].Tag) >= 0)
                return _children[i];
        }

        return null;
    }

    /// <summary>This node and all below it, in document order.</summary>
    public IEnumerable<XsdNode> Subtree()
    {
        var pending = new Stack<XsdNode>([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            for (int i = node.Children.Count - 1; i >= 0; i--)
                pending.Push(node.Children[i]);
        }
    }

    /// <summary>
    /// Expands a QName of one of its attributes.
    /// In a chameleon include, no namespace means the includer's (src-include.3.2).
    /// </summary>
    public ExpandedName Expand(string qualifiedName)
    {
        int colon = qualifiedName.IndexOf(':');
        string? uri = scope.LookupNamespace(colon < 0 ? "" : qualifiedName.Substring(0, colon));
        return new ExpandedName(document.Adopt(uri ?? ""), qualifiedName.Substring(colon + 1));
    }

    /// <summary>
    /// The name of a local element or attribute, by its <c>targetNamespace</c>, its <c>form</c>
    /// or the schema's default.
    /// </summary>
    public ExpandedName LocalName(string formDefault) =>
        (this["form"] ?? Schema[formDefault]) == "qualified" && this["targetNamespace"] is null
            ? GlobalName
            : new ExpandedName(this["targetNamespace"], this["name"] ?? "");

    /// <summary>Its own name, or that of the nearest named node around it.</summary>
    public string DisplayName()
    {
        var node = this;
        while (node.Parent is not null && node["name"] is null)
            node = node.Parent;
        return node["name"] ?? "";
    }

    private int IndexOf(string attribute)
    {
        for (int i = 0; i < Attributes.Length; i++)
        {
            if (Attributes[i].Name == attribute)
                return i;
        }

        return -1;
    }
}
