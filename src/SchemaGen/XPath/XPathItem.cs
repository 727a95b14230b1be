using SchemaGen.Tree;
using SchemaGen.XPath.Hosting;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath;

/// <summary>One item of the result of an <see cref="XPathQuery"/>: a node or an atomic value.</summary>
public sealed class XPathItem
{
    internal XPathItem(XdmValue item)
    {
        Item = item;
        if (item.IsNode && item.Tree.Host is null)
            Node = item.Tree.ToDomNode(item.NodeIndex);
    }

    /// <summary>
    /// The tree's own node, ready to edit; null for an atomic value and for a namespace node. Adjacent text, CDATA
    /// sections and entity references are one item, whose node is the first of them.
    /// </summary>
    public DomNode? Node { get; }

    /// <summary>
    /// The node, or the value as a .NET object: a <see cref="string"/>, <see cref="bool"/>, <see cref="long"/>,
    /// <see cref="decimal"/>, <see cref="float"/> or <see cref="double"/>, one of the <c>Xsd</c> structs for dates and
    /// durations, a byte array, or an <see cref="Text.ExpandedName"/>. An integer or decimal that is too large is a
    /// <see cref="System.Numerics.BigInteger"/> or an <see cref="Datatypes.XsdDecimal"/>.
    /// </summary>
    public object Value => Node ?? ClrValues.Export(Item);

    /// <summary>The type as XPath names it, such as <c>xs:decimal</c> or <c>element()</c>.</summary>
    public string TypeName => !Item.IsNode ? AtomicType.NameOf(Item) : Item.Tree.KindOf(Item.NodeIndex) switch
    {
        NodeKind.Document => "document-node()",
        NodeKind.Element => "element()",
        NodeKind.Attribute => "attribute()",
        NodeKind.Text => "text()",
        NodeKind.Comment => "comment()",
        NodeKind.ProcessingInstruction => "processing-instruction()",
        _ => "namespace-node()",
    };

    internal XdmValue Item { get; }

    /// <summary>
    /// The string value, as <c>string()</c> gives it. For a node it is the one at the time of the evaluation.
    /// </summary>
    public override string ToString() => Item.ToString();
}
