using System.Xml;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Interop;

/// <summary>What an <see cref="XmlReader"/> shows at one step.</summary>
internal readonly record struct ReaderNode(
    XmlNodeType Type, DomNode? Source, string Prefix = "", string LocalName = "", string Uri = "", string? Text = null)
{
    public static ReaderNode None => new(XmlNodeType.None, null);

    public string Name => XmlNames.Join(Prefix, LocalName);

    public string Value => Text ?? (Source is null or DomContainer or DomEntityReference ? "" : Source.Value);

    public static ReaderNode Of(DomNode node) => node switch
    {
        DomElement element => new(XmlNodeType.Element, node, element.Prefix, element.LocalName, element.NamespaceUri),
        DomAttribute attribute =>
            new(XmlNodeType.Attribute, node, attribute.Prefix, attribute.LocalName, attribute.NamespaceUri),
        DomCData => new(XmlNodeType.CDATA, node),
        DomText { IsWhitespace: true } =>
            new(node.PreservesSpace ? XmlNodeType.SignificantWhitespace : XmlNodeType.Whitespace, node),
        DomComment => new(XmlNodeType.Comment, node),
        DomProcessingInstruction instruction =>
            new(XmlNodeType.ProcessingInstruction, node, LocalName: instruction.Target),
        DomDocumentType doctype =>
            new(XmlNodeType.DocumentType, node, LocalName: doctype.Name, Text: InternalSubset(doctype.ToXml())),
        DomEntityReference reference => new(XmlNodeType.EntityReference, node, LocalName: reference.Name),
        _ => new(XmlNodeType.Text, node),
    };

    public static ReaderNode Declaration(DomElement element, string prefix, string uri) => prefix.Length == 0
        ? new(XmlNodeType.Attribute, element, "", "xmlns", XmlNamespaces.Xmlns, uri)
        : new(XmlNodeType.Attribute, element, "xmlns", prefix, XmlNamespaces.Xmlns, uri);

    private static string InternalSubset(string doctype)
    {
        for (int i = 0; i < doctype.Length; i++)
        {
            if (doctype[i] is '"' or '\'')
                i = doctype.IndexOf(doctype[i], i + 1);
            else if (doctype[i] == '[')
                return doctype.Substring(i + 1, doctype.LastIndexOf(']') - i - 1);
        }

        return "";
    }
}
